package org.lmaxsolver.solve;

import java.util.List;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.Engine;
import org.lmaxsolver.engine.assignment.AssignmentEngine;
import org.lmaxsolver.engine.sequence.SequenceEngine;
import org.lmaxsolver.engine.weighted.WeightedEngine;

/** Picks the engine for an instance. */
public final class Engines {
    /** The most specialised comes first. */
    private static final List<Engine> ALL = List.of(
            new AssignmentEngine(),
            new SequenceEngine(),
            new WeightedEngine(new AssignmentEngine()),
            new WeightedEngine(new SequenceEngine()));

    private Engines() {}

    public static Engine of(Instance instance) {
        for (Engine engine : ALL) {
            if (engine.handles(instance)) {
                return engine;
            }
        }
        throw new IllegalArgumentException("no engine handles all the features of " + instance);
    }
}
