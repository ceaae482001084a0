package org.lmaxsolver.engine.assignment;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.assignment.branch.Dive;
import org.lmaxsolver.engine.assignment.search.Annealer;
import org.lmaxsolver.engine.assignment.table.KnapsackTable;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** Looks for a schedule of one prefix that meets one target: by annealing, which is quick if there is slack, then by dives. */
final class ScheduleFinder {
    /** Once the dives have begun, annealing gets this much for each tick of theirs. */
    private static final double ANNEALING_SHARE = 0.12;

    private final Prefix prefix;
    private final long target;
    private final Supplier<KnapsackTable> table;
    private final SplitMix rng;
    private final WorkMeter meter;
    private @Nullable Annealer annealer;
    private @Nullable Dive dive;
    private long annealingDue;
    private int @Nullable [] solution;

    ScheduleFinder(Prefix prefix, long target, Supplier<KnapsackTable> table, SplitMix rng, WorkMeter meter) {
        this.prefix = prefix;
        this.target = target;
        this.table = table;
        this.rng = rng;
        this.meter = meter;
    }

    /** Without this call, it only dives. */
    void annealFrom(int[] start) {
        annealer = new Annealer(prefix.problem, prefix.prices, start, rng, meter);
        annealer.aim(target, target + 1);
        // A small part of what a dive costs.
        annealingDue = start.length * (4_000 + 20L * start.length);
    }

    /** Works until the deadline, or until there is news. */
    void advance(long deadline) {
        long before = meter.spent();
        if (annealingDue > 0 && annealer != null) {
            if (annealer.run(Math.min(deadline, before + annealingDue))) {
                solution = annealer.machines();
            }
            annealingDue -= meter.spent() - before;
            return;
        }
        if (dive == null) {
            dive = new Dive(prefix.problem, target, Dive.widthFor(prefix.problem), prefix.start, table, rng, meter);
        }
        while (meter.spent() < deadline && dive.solution() == null && !dive.isHopeless()) {
            dive.step();
        }
        solution = dive.solution();
        annealingDue += (long) (ANNEALING_SHARE * (meter.spent() - before));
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
