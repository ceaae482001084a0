package org.lmaxsolver.search;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.internal.LookupTables;
import org.lmaxsolver.internal.TimedPlan;
import org.lmaxsolver.internal.TimedSequence;
import org.lmaxsolver.replan.WarmStart;

/** Draws the position on a machine to which a job might well go. */
final class Places {
    private static final double NEAR = 2.5;
    private static final double NEAR_ON_OWN_MACHINE = 5;
    private static final int REACH = 6;

    private final TimedPlan plan;
    private final LookupTables tables;
    private final SplitMix random;

    Places(TimedPlan plan, SplitMix random) {
        this.plan = plan;
        this.random = random;
        tables = plan.tables();
    }

    /** Near in time to the job at a position, on either side. */
    int near(TimedSequence source, int at, TimedSequence target) {
        boolean isOwn = source.machine() == target.machine();
        int place = isOwn ? at : target.countEndingBy(source.endBefore(at));
        int distance = (int) ((isOwn ? NEAR_ON_OWN_MACHINE : NEAR) * random.exponential());
        // All ones or all zeros, which spares a branch that no processor could predict.
        int isEarlier = -random.below(2);
        int later = distance + (isOwn ? 2 : 1);
        int earlier = -distance - (isOwn ? 1 : 0);
        return clamped(target, place + (earlier & isEarlier) + (later & ~isEarlier));
    }

    /** Shortly before the job's due date. */
    int beforeDueDate(int job, TimedSequence target) {
        long due = tables.instance().due(job);
        return clamped(target, target.countEndingBy(due) - (int) (NEAR * random.exponential()));
    }

    int anywhere(TimedSequence target) {
        return random.below(target.size() + 1);
    }

    private static int clamped(TimedSequence target, int place) {
        return Math.max(0, Math.min(target.size(), place));
    }

    /** Of the places around the given one, that in which the run {@code from} up to {@code to} adds the least setup. */
    int withLeastSetup(TimedSequence source, int from, int to, TimedSequence target, int around) {
        int machine = target.machine();
        int head = source.job(from);
        int tail = source.job(to - 1);
        if (tables.time(head, machine) == Instance.CANNOT_RUN || tables.time(tail, machine) == Instance.CANNOT_RUN) {
            return -1;
        }
        boolean isOwn = source.machine() == machine;
        int best = -1;
        long least = Long.MAX_VALUE;
        for (int place = Math.max(0, around - REACH); place <= Math.min(target.size(), around + REACH); place++) {
            if (isOwn && place >= from && place <= to) {
                continue;
            }
            long added = tables.setup(machine, place == 0 ? LookupTables.NONE : target.job(place - 1), head)
                    + (place == target.size()
                            ? 0
                            : tables.setup(machine, tail, target.job(place)) - target.setup(place));
            if (added < least || (added == least && place <= around)) {
                least = added;
                best = place;
            }
        }
        return best;
    }

    /** Just behind the nearest of the job's earlier predecessors that is still at home. */
    int atHome(WarmStart start, int job, TimedSequence home) {
        for (int rank = start.rank(job) - 1; rank >= 0; rank--) {
            int before = start.jobAtHome(home.machine(), rank);
            if (plan.of(before).machine() == home.machine()) {
                return plan.positionOf(before) + 1;
            }
        }
        return 0;
    }
}
