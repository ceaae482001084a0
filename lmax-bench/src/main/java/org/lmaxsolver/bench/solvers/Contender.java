package org.lmaxsolver.bench.solvers;

import java.time.Duration;
import org.lmaxsolver.core.Instance;

/** A solver that can be benchmarked. */
public interface Contender {
    String name();

    Answer solve(Instance instance, Duration limit);
}
