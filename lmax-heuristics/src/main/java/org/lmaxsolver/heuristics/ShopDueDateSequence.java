package org.lmaxsolver.heuristics;

import java.util.Arrays;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.ScheduleBuilder;

/** One machine's jobs in due-date order, timed with releases, setups and breaks. Every job has a due date. */
final class ShopDueDateSequence {
    private static final long NEVER_LATE = Long.MIN_VALUE;

    private final Instance instance;
    private final int machine;
    private int size;
    private int[] jobs = {};

    // By position, with an entry for the end too.
    private long[] freeBefore;
    private long[] latenessBefore = {NEVER_LATE};
    private long[] latenessFrom = {NEVER_LATE};

    ShopDueDateSequence(Instance instance, int machine) {
        this.instance = instance;
        this.machine = machine;
        freeBefore = new long[] {instance.readyTime(machine)};
    }

    int size() {
        return size;
    }

    /** The maximum lateness with one more job. Once that is known to reach the cap, some value that does. */
    long latenessWith(int job, long cap) {
        int place = placeOf(job);
        long worst = latenessBefore[place];
        if (worst >= cap) {
            return worst;
        }
        long end = ScheduleBuilder.endAfter(instance, job, machine, jobBefore(place), freeBefore[place]);
        worst = Math.max(worst, end - instance.due(job));
        for (int at = place; at < size && worst < cap; at++) {
            end = ScheduleBuilder.endAfter(instance, jobs[at], machine, at == place ? job : jobs[at - 1], end);
            if (end == freeBefore[at + 1]) {
                return Math.max(worst, latenessFrom[at]);
            }
            worst = Math.max(worst, end - instance.due(jobs[at]));
        }
        return worst;
    }

    void insert(int job) {
        if (size == jobs.length) {
            jobs = Arrays.copyOf(jobs, 2 * size + 2);
            freeBefore = Arrays.copyOf(freeBefore, jobs.length + 1);
            latenessBefore = Arrays.copyOf(latenessBefore, jobs.length + 1);
            latenessFrom = new long[jobs.length + 1];
        }
        int place = placeOf(job);
        System.arraycopy(jobs, place, jobs, place + 1, size++ - place);
        jobs[place] = job;
        for (int at = place; at < size; at++) {
            freeBefore[at + 1] = ScheduleBuilder.endAfter(instance, jobs[at], machine, jobBefore(at), freeBefore[at]);
            latenessBefore[at + 1] = Math.max(latenessBefore[at], lateness(at));
        }
        latenessFrom[size] = NEVER_LATE;
        for (int at = size - 1; at >= 0; at--) {
            latenessFrom[at] = Math.max(latenessFrom[at + 1], lateness(at));
        }
    }

    private long lateness(int at) {
        return freeBefore[at + 1] - instance.due(jobs[at]);
    }

    private int jobBefore(int at) {
        return at == 0 ? -1 : jobs[at - 1];
    }

    /** Ties go by index. */
    private int placeOf(int job) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            int other = jobs[middle];
            if (instance.due(other) < instance.due(job) || (instance.due(other) == instance.due(job) && other < job)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
