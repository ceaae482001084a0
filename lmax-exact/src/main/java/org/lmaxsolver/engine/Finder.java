package org.lmaxsolver.engine;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.model.Rng;
import org.lmaxsolver.engine.search.Annealer;
import org.lmaxsolver.engine.table.KnapsackTable;
import org.lmaxsolver.engine.tree.Dive;

/** Looks for a schedule of one rung that meets one target: by annealing, which is quick if there is slack, then by dives. */
final class Finder {
    /** Once the dives have begun, annealing gets this much for each tick of theirs. */
    private static final double ANNEALING_SHARE = 0.12;

    private final Rung rung;
    private final long target;
    private final Supplier<KnapsackTable> table;
    private final Rng rng;
    private final Pace pace;
    private @Nullable Annealer annealer;
    private @Nullable Dive dive;
    private long annealingDue;
    private int @Nullable [] solution;

    Finder(Rung rung, long target, Supplier<KnapsackTable> table, Rng rng, Pace pace) {
        this.rung = rung;
        this.target = target;
        this.table = table;
        this.rng = rng;
        this.pace = pace;
    }

    /** Without this call, it only dives. */
    void annealFrom(int[] start) {
        annealer = new Annealer(rung.problem, rung.prices, start, rng, pace);
        annealer.aim(target, target + 1);
        // A small part of what a dive costs.
        annealingDue = start.length * (4_000 + 20L * start.length);
    }

    /** Works until the deadline, or until there is news. */
    void advance(long deadline) {
        long before = pace.spent();
        if (annealingDue > 0 && annealer != null) {
            if (annealer.run(Math.min(deadline, before + annealingDue))) {
                solution = annealer.machines();
            }
            annealingDue -= pace.spent() - before;
            return;
        }
        if (dive == null) {
            dive = new Dive(rung.problem, target, rung.start, table, rng, pace);
        }
        while (pace.spent() < deadline && dive.solution() == null && !dive.isHopeless()) {
            dive.step();
        }
        solution = dive.solution();
        annealingDue += (long) (ANNEALING_SHARE * (pace.spent() - before));
    }

    /** Whether the first, short annealing has failed. */
    boolean isHard() {
        return dive != null;
    }

    boolean isHopeless() {
        return dive != null && dive.isHopeless();
    }

    int deadEnds() {
        return dive == null ? 0 : dive.deadEnds();
    }

    int @Nullable [] solution() {
        return solution;
    }
}
