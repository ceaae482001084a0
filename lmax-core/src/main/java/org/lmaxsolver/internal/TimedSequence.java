package org.lmaxsolver.internal;

import java.util.Arrays;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.WorkingTime;

/**
 * One machine's jobs in any order, with releases, setups and breaks, and two ways to price a change before making it.
 *
 * <p>The <em>overrun</em> is the most working time by which a job misses its deadline for a target. Maxima kept from
 * both ends give it in constant time. Above 0 the target is missed. Otherwise it is met, unless a job of zero length
 * waits in a break behind another, which the machine's clock does not show. {@link #retime} is exact, and takes time in
 * proportion to the jobs that shift. All lateness and tardiness here is weighted.
 */
public final class TimedSequence {
    /** In place of a job. */
    public static final int NONE = -1;

    /** Below any lateness or overrun, and safe to add a time to. */
    public static final long NEVER_LATE = -2 * Instance.MAX_VALUE;

    private final Instance instance;
    private final int machine;
    private final WorkingTime clock;
    private final long ready;
    private long target;
    private int size;

    // By position. Releases and deadlines are readings of the machine's clock.
    private int[] jobs;
    private long[] time;
    private long[] release;
    private long[] deadline;

    // By position, worked out when they are needed. Those "before" a position have an entry for the end too.
    private long[] setup = {};
    private long[] workBefore = {};
    private long[] overrunBefore = {};
    /** The overrun from this job on is the greater of its start plus the tail, and the floor that releases set. */
    private long[] tail = {};

    private long[] floor = {};
    private long[] endBefore = {};
    private long[] latenessBefore = {};
    private long[] latenessFrom = {};
    private boolean workKnown;
    private boolean endsKnown;

    // The job that was priced last, as it is mostly tried in many places.
    private int entrant = NONE;
    private long entrantTime;
    private long entrantRelease;
    private long entrantDeadline;

    private double tardinessChange;
    private long setupChange;
    private int retimedJobs;
    private boolean endsLater;

    public TimedSequence(Instance instance, int machine, int[] order, long target) {
        this.instance = instance;
        this.machine = machine;
        this.target = target;
        clock = instance.workingTime(machine);
        ready = instance.readyTime(machine);
        jobs = new int[order.length];
        time = new long[order.length];
        release = new long[order.length];
        deadline = new long[order.length];
        replace(0, 0, order, order.length);
    }

    public int size() {
        return size;
    }

    public int job(int at) {
        return jobs[at];
    }

    public int[] toArray() {
        return Arrays.copyOf(jobs, size);
    }

    /** The job's position, found in linear time. It must be here. */
    public int positionOf(int job) {
        int at = 0;
        while (jobs[at] != job) {
            at++;
        }
        return at;
    }

    public void setTarget(long newTarget) {
        if (newTarget != target) {
            target = newTarget;
            entrant = NONE;
            workKnown = false;
            for (int at = 0; at < size; at++) {
                deadline[at] = deadlineOf(jobs[at]);
            }
        }
    }

    private long deadlineOf(int job) {
        if (!instance.hasDue(job)) {
            return Instance.MAX_VALUE;
        }
        long moment = Math.min(instance.due(job) + Weights.allowance(instance.weight(job), target), Instance.MAX_VALUE);
        long reading = moment < 0 ? moment : clock.before(moment);
        long earliest = Math.max(ready, instance.release(job));
        // In a break the clock shows the same at both moments, yet the job is late.
        return moment < earliest ? Math.min(reading, clock.before(earliest) - 1) : reading;
    }

    private void load(int job) {
        if (job != entrant) {
            entrant = job;
            entrantTime = instance.time(job, machine);
            entrantRelease = clock.before(instance.release(job));
            entrantDeadline = deadlineOf(job);
        }
    }

    public void insert(int at, int job) {
        resize(at, at, 1);
        put(at, job);
    }

    public void remove(int at) {
        resize(at, at + 1, 0);
    }

    /** Puts the first {@code count} of these jobs in place of those {@code from} up to {@code to}. */
    public void replace(int from, int to, int[] middle, int count) {
        resize(from, to, count);
        for (int index = 0; index < count; index++) {
            put(from + index, middle[index]);
        }
    }

    private void resize(int from, int to, int count) {
        int newSize = size - (to - from) + count;
        if (newSize > jobs.length) {
            int capacity = newSize + newSize / 2 + 2;
            jobs = Arrays.copyOf(jobs, capacity);
            time = Arrays.copyOf(time, capacity);
            release = Arrays.copyOf(release, capacity);
            deadline = Arrays.copyOf(deadline, capacity);
        }
        System.arraycopy(jobs, to, jobs, from + count, size - to);
        System.arraycopy(time, to, time, from + count, size - to);
        System.arraycopy(release, to, release, from + count, size - to);
        System.arraycopy(deadline, to, deadline, from + count, size - to);
        size = newSize;
        workKnown = false;
        endsKnown = false;
    }

    private void put(int at, int job) {
        load(job);
        jobs[at] = job;
        time[at] = entrantTime;
        release[at] = entrantRelease;
        deadline[at] = entrantDeadline;
    }

    private int jobBefore(int at) {
        return at == 0 ? NONE : jobs[at - 1];
    }

    private long setupBetween(int previous, int job) {
        return instance.hasSetups() ? instance.setupTime(machine, previous, job) : 0;
    }

    private void knowWork() {
        if (workKnown) {
            return;
        }
        workKnown = true;
        if (setup.length <= size) {
            setup = new long[jobs.length + 1];
            workBefore = new long[setup.length];
            overrunBefore = new long[setup.length];
            tail = new long[setup.length];
            floor = new long[setup.length];
            workBefore[0] = clock.before(ready);
            overrunBefore[0] = NEVER_LATE;
        }
        for (int at = 0; at < size; at++) {
            setup[at] = setupBetween(jobBefore(at), jobs[at]);
            workBefore[at + 1] = Math.max(workBefore[at] + setup[at], release[at]) + time[at];
            overrunBefore[at + 1] = Math.max(overrunBefore[at], workBefore[at + 1] - deadline[at]);
        }
        setup[size] = 0;
        tail[size] = NEVER_LATE;
        floor[size] = NEVER_LATE;
        for (int at = size - 1; at >= 0; at--) {
            tail[at] = time[at] + Math.max(-deadline[at], setup[at + 1] + tail[at + 1]);
            floor[at] = Math.max(floor[at + 1], release[at] + tail[at]);
        }
    }

    private void knowEnds() {
        knowWork();
        if (endsKnown) {
            return;
        }
        endsKnown = true;
        if (endBefore.length <= size) {
            endBefore = new long[jobs.length + 1];
            latenessBefore = new long[endBefore.length];
            latenessFrom = new long[endBefore.length];
            endBefore[0] = ready;
            latenessBefore[0] = NEVER_LATE;
        }
        for (int at = 0; at < size; at++) {
            endBefore[at + 1] = endOf(jobs[at], endBefore[at], workBefore[at + 1]);
            latenessBefore[at + 1] = Math.max(latenessBefore[at], latenessOf(jobs[at], endBefore[at + 1]));
        }
        latenessFrom[size] = NEVER_LATE;
        for (int at = size - 1; at >= 0; at--) {
            latenessFrom[at] = Math.max(latenessFrom[at + 1], latenessOf(jobs[at], endBefore[at + 1]));
        }
    }

    private long endOf(int job, long free, long worked) {
        return instance.hasBreaks() ? Math.max(Math.max(free, instance.release(job)), clock.endOf(worked)) : worked;
    }

    private long latenessOf(int job, long end) {
        return instance.hasDue(job) ? Weights.weighted(instance.weight(job), end - instance.due(job)) : NEVER_LATE;
    }

    public long overrun() {
        knowWork();
        return overrunBefore[size];
    }

    /** The overrun of the jobs ahead of a position. */
    public long overrunBefore(int at) {
        knowWork();
        return overrunBefore[at];
    }

    /** The overrun if one job, or {@link #NONE}, took the place of those {@code from} up to {@code to}. */
    public long overrunWith(int from, int to, int job) {
        knowWork();
        int previous = jobBefore(from);
        long worked = workBefore[from];
        long worst = overrunBefore[from];
        if (job != NONE) {
            load(job);
            worked = Math.max(worked + setupBetween(previous, job), entrantRelease) + entrantTime;
            worst = Math.max(worst, worked - entrantDeadline);
            previous = job;
        }
        return to == size
                ? worst
                : Math.max(Math.max(worst, floor[to]), worked + setupBetween(previous, jobs[to]) + tail[to]);
    }

    /** How much longer the machine would work, setups included, with the job inserted at a position. */
    public long addedWork(int at, int job) {
        knowWork();
        load(job);
        long added = setupBetween(jobBefore(at), job) + entrantTime;
        return at == size ? added : added + setupBetween(job, jobs[at]) - setup[at];
    }

    /** When the machine is free for the job at a position, or for one after the last. */
    public long endBefore(int at) {
        knowEnds();
        return endBefore[at];
    }

    /** How many jobs end by this moment. */
    public int countEndingBy(long moment) {
        knowEnds();
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (endBefore[middle + 1] <= moment) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The objective of the jobs from a position on, or {@link #NEVER_LATE}. */
    public long objectiveFrom(int at) {
        knowEnds();
        return latenessFrom[at];
    }

    public long objective() {
        return objectiveFrom(0);
    }

    /**
     * The objective after {@link #replace} with the same arguments. Once that is known to be above the cap, it
     * returns some value above the cap instead.
     */
    public long retime(int from, int to, int[] middle, int count, long cap) {
        knowEnds();
        tardinessChange = 0;
        setupChange = 0;
        retimedJobs = 0;
        endsLater = false;
        int previous = jobBefore(from);
        long worked = workBefore[from];
        long end = endBefore[from];
        long worst = latenessBefore[from];
        for (int index = 0; index < count && worst <= cap; index++, retimedJobs++) {
            int job = middle[index];
            long before = setupBetween(previous, job);
            long released = instance.release(job) > end ? clock.before(instance.release(job)) : 0;
            worked = Math.max(worked + before, released) + instance.time(job, machine);
            end = endOf(job, end, worked);
            worst = Math.max(worst, latenessOf(job, end));
            tardinessChange += (double) Math.max(0, latenessOf(job, end));
            setupChange += before;
            previous = job;
        }
        for (int at = from; at < size && worst <= cap; at++, retimedJobs++) {
            long oldTardiness = Math.max(0, latenessOf(jobs[at], endBefore[at + 1]));
            if (at < to) {
                tardinessChange -= (double) oldTardiness;
                setupChange -= setup[at];
                continue;
            }
            long before = at == to ? setupBetween(previous, jobs[at]) : setup[at];
            worked = Math.max(worked + before, release[at]) + time[at];
            end = endOf(jobs[at], end, worked);
            setupChange += before - setup[at];
            if (end == endBefore[at + 1]) {
                return Math.max(worst, latenessFrom[at]);
            }
            worst = Math.max(worst, latenessOf(jobs[at], end));
            tardinessChange += (double) (Math.max(0, latenessOf(jobs[at], end)) - oldTardiness);
        }
        endsLater = end > endBefore[size];
        return worst;
    }

    /** What the last {@link #retime} within its cap added to the total tardiness, which may not fit a long. */
    public double tardinessChange() {
        return tardinessChange;
    }

    /** What the last {@link #retime} within its cap added to the time in setups. */
    public long setupChange() {
        return setupChange;
    }

    /** Whether the machine would end later after the last {@link #retime} within its cap. */
    public boolean endsLater() {
        return endsLater;
    }

    /** How many jobs the last {@link #retime} looked at. */
    public int retimedJobs() {
        return retimedJobs;
    }
}
