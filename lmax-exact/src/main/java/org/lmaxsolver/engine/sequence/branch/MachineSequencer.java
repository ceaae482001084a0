package org.lmaxsolver.engine.sequence.branch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import org.lmaxsolver.core.ScheduleBuilder;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.LivePairs;
import org.lmaxsolver.engine.sequence.model.ShopModel;
import org.lmaxsolver.engine.sequence.model.ShopPairs;
import org.lmaxsolver.engine.sequence.model.TimeWindows;

/**
 * Decides in real time whether one machine can run its jobs by the target, by trying every order. It gives up on an
 * order once the jobs that are left cannot be on time even without setups, or once the same jobs and last job have
 * failed from an end that was no later.
 */
final class MachineSequencer {
    enum Answer {
        FOUND,
        IMPOSSIBLE,
        UNDECIDED
    }

    private static final int MOST_REMEMBERED = 1 << 18;
    private static final int BITS_FOR_LAST_JOB = 6;

    private final TimeWindows windows;
    private final ShopModel shop;
    private final int machine;
    private final WorkMeter meter;
    /** By due date. */
    private final int[] jobs;

    private final boolean[] placed;
    private final IntArrayList sequence = new IntArrayList();
    private final Long2LongOpenHashMap failedFrom = new Long2LongOpenHashMap();
    private long deadline;

    MachineSequencer(LivePairs live, int machine, WorkMeter meter) {
        windows = live.windows();
        shop = windows.pairs().shop();
        this.machine = machine;
        this.meter = meter;
        jobs = Arrays.stream(shop.instance().jobsByDueDate())
                .filter(job -> live.isLive(job, machine))
                .toArray();
        placed = new boolean[jobs.length];
        failedFrom.defaultReturnValue(Long.MAX_VALUE);
    }

    /** Searches from the start for about so many ticks. What has failed before is remembered. */
    Answer search(long ticks) {
        deadline = meter.spent() + ticks;
        sequence.clear();
        Arrays.fill(placed, false);
        int required = (int)
                Arrays.stream(jobs).filter(job -> !windows.isOptional(job)).count();
        return extend(-1, shop.instance().readyTime(machine), 0, required);
    }

    /** Once found. It may leave out optional jobs. */
    int[] sequence() {
        return sequence.toIntArray();
    }

    private Answer extend(int last, long free, long set, int required) {
        if (required == 0) {
            return Answer.FOUND;
        }
        meter.spend(Cost.MOVE + Cost.TRIAL * jobs.length);
        boolean remembers = jobs.length <= Long.SIZE - BITS_FOR_LAST_JOB;
        long key = (set << BITS_FOR_LAST_JOB) + last + 1;
        if ((remembers && failedFrom.get(key) <= free) || !restMayFit(free)) {
            return Answer.IMPOSSIBLE;
        }
        if (meter.spent() > deadline) {
            return Answer.UNDECIDED;
        }
        for (int k = 0; k < jobs.length; k++) {
            int job = jobs[k];
            long end = placed[k]
                    ? 0
                    : ScheduleBuilder.endAfter(shop.instance(), job, machine, last < 0 ? -1 : jobs[last], free);
            if (placed[k]
                    || (shop.instance().hasDue(job) && end - shop.instance().due(job) > windows.target())) {
                continue;
            }
            placed[k] = true;
            sequence.add(job);
            Answer answer = extend(k, end, set | 1L << k, required - (windows.isOptional(job) ? 0 : 1));
            if (answer != Answer.IMPOSSIBLE) {
                return answer;
            }
            sequence.popInt();
            placed[k] = false;
        }
        if (remembers && failedFrom.size() < MOST_REMEMBERED) {
            failedFrom.put(key, free);
        }
        return Answer.IMPOSSIBLE;
    }

    private boolean restMayFit(long free) {
        ShopPairs pairs = windows.pairs();
        long end = shop.clocks().reading(machine, free);
        for (int k = 0; k < jobs.length; k++) {
            int pair = pairs.pair(jobs[k], machine);
            if (!placed[k] && !windows.isOptional(jobs[k])) {
                end += pairs.time(pair);
                if (end > windows.deadline(pair)) {
                    return false;
                }
            }
        }
        return true;
    }
}
