package org.lmaxsolver.cli;

import java.time.Duration;
import org.lmaxsolver.Cancellation;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.heuristics.Combined;
import org.lmaxsolver.heuristics.DeMortonA;
import org.lmaxsolver.heuristics.DeMortonB;
import org.lmaxsolver.heuristics.DeMortonC;
import org.lmaxsolver.heuristics.EarliestDueDate;
import org.lmaxsolver.heuristics.EarliestDueReleased;
import org.lmaxsolver.heuristics.FamilyBatching;
import org.lmaxsolver.heuristics.Heuristic;
import org.lmaxsolver.heuristics.LongestProcessingTime;
import org.lmaxsolver.heuristics.OpportunityCost;

/** The heuristics by the names that the command line knows them by. */
enum NamedHeuristic {
    EDD,
    EDD_R,
    BATCH,
    LPT,
    A,
    B,
    C,
    S,
    SA;

    /** One run; {@code cutShort} if the limit or Ctrl-C stopped the heuristic before its own end. */
    record Run(Schedule schedule, Duration elapsed, boolean cutShort) {}

    Run run(Instance instance, Duration limit, Cancellation cancellation) {
        Heuristic heuristic = create();
        long limitNanos = limit.toNanos();
        long began = System.nanoTime();
        boolean[] stopped = {false};
        Schedule schedule = heuristic.schedule(instance, () -> {
            stopped[0] |= cancellation.isCancelled() || System.nanoTime() - began > limitNanos;
            return stopped[0];
        });
        return new Run(schedule, Duration.ofNanos(System.nanoTime() - began), stopped[0]);
    }

    /** Tells whether the heuristic has anything of its own to do on an instance. */
    boolean suits(Instance instance) {
        return switch (this) {
            case EDD_R -> instance.hasReleases();
            case BATCH -> instance.hasSetups();
            default -> true;
        };
    }

    @Override
    public String toString() {
        return name().replace('_', '-');
    }

    private Heuristic create() {
        return switch (this) {
            case EDD -> new EarliestDueDate();
            case EDD_R -> new EarliestDueReleased();
            case BATCH -> new FamilyBatching();
            case LPT -> new LongestProcessingTime();
            case A -> new DeMortonA();
            case B -> new DeMortonB();
            case C -> new DeMortonC();
            case S -> new OpportunityCost();
            case SA -> new Combined();
        };
    }
}
