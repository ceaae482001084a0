package org.lmaxsolver.heuristics;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.internal.PartialSchedule;

/**
 * A growing assignment, and the paper's rule for extending it: a job goes where it would finish first. On a shop that
 * is when it would end behind the machine's jobs so far, with its release, its setup and the breaks.
 */
final class Placement {
    static final int NO_MACHINE = -1;

    /** Up to this many looks at a machine, finishing by the exact rule is quick enough even after a stop. */
    private static final long AFFORDABLE_LOOKS = 1L << 24;

    private static final int LOOKS_PER_SHOP_LOOK = 16;
    private static final int HURRIED_LOOKS_PER_JOB = 24;
    private static final int CACHED_JOBS = 10_000;
    private static final int FETCH_BATCH = 32;

    private final Instance instance;
    private final long[] load;
    private final int[] machineOfJob;
    private final long[] timeOfJob;
    private final SpeedClasses classes;
    /** Null unless the instance is a shop. */
    private final @Nullable PartialSchedule timed;

    private long foundFinish;

    @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping the reads in fetch
    private long fetched;

    Placement(Instance instance) {
        this.instance = instance;
        load = new long[instance.machineCount()];
        machineOfJob = new int[instance.jobCount()];
        timeOfJob = new long[instance.jobCount()];
        timed = !Feature.endsAreSums(instance) ? new PartialSchedule(instance) : null;
        classes = new SpeedClasses(timed == null ? SpeedClasses.worthUsing(instance) : new int[0][], load);
        clear();
    }

    /** Places every job in the given order, in a hurry once stopped. */
    static Placement inOrder(Instance instance, int[] order, StopSignal stop) {
        var placement = new Placement(instance);
        if (!placement.placeUntilStopped(order, stop)) {
            placement.finishQuickly(order);
        }
        return placement;
    }

    /** Runs each machine of a complete placement in due-date order. */
    Schedule byDueDate() {
        return Schedule.of(instance, machineOfJob);
    }

    /** The jobs of a shop in the order of placing. */
    PartialSchedule timed() {
        return Objects.requireNonNull(timed);
    }

    void clear() {
        for (int machine = 0; machine < load.length; machine++) {
            load[machine] = instance.readyTime(machine);
        }
        Arrays.fill(machineOfJob, NO_MACHINE);
        classes.allLoadsChanged();
        if (timed != null) {
            timed.clear();
        }
    }

    void copyFrom(Placement other) {
        System.arraycopy(other.load, 0, load, 0, load.length);
        System.arraycopy(other.machineOfJob, 0, machineOfJob, 0, machineOfJob.length);
        System.arraycopy(other.timeOfJob, 0, timeOfJob, 0, timeOfJob.length);
        classes.allLoadsChanged();
        if (timed != null) {
            timed.copyFrom(other.timed());
        }
    }

    /** Whether the job can run anywhere, in the same time. False may also mean that this is not known cheaply. */
    boolean isIndifferent(int job) {
        return classes.count() == 1 && usesClasses(job);
    }

    boolean isPlaced(int job) {
        return machineOfJob[job] != NO_MACHINE;
    }

    /** How many machines {@link #firstToFinish} looks at. */
    int looksFor(int job) {
        return usesClasses(job) ? classes.count() : instance.eligibleCount(job);
    }

    /** The machine, other than the excepted one, that would finish the job first; the lowest on a tie. */
    int firstToFinish(int job, int exceptMachine) {
        if (usesClasses(job)) {
            return firstAmongClasses(job, exceptMachine);
        }
        return firstAmongEligible(job, 0, instance.eligibleCount(job), exceptMachine);
    }

    /** When the job would finish on the machine that {@link #firstToFinish} found last. */
    long foundFinish() {
        return foundFinish;
    }

    void place(int job) {
        int machine = firstToFinish(job, NO_MACHINE);
        assign(job, machine, foundFinish - load[machine]);
    }

    /** A shop works out the time itself. */
    void assign(int job, int machine, long time) {
        machineOfJob[job] = machine;
        if (timed != null) {
            timed.append(job, machine);
            return;
        }
        timeOfJob[job] = time;
        load[machine] += time;
        classes.loadChanged(machine);
    }

    /** Places the unplaced jobs in the given order; false if stopped first. */
    boolean placeUntilStopped(int[] order, StopSignal stop) {
        for (int position = 0; position < order.length; position++) {
            int job = fetch(order, position);
            if (!isPlaced(job)) {
                if (stop.raisedAfter(looksFor(job))) {
                    return false;
                }
                place(job);
            }
        }
        return true;
    }

    /** Places the unplaced jobs in O(n): if there are very many pairs, each job sees only a window of its machines. */
    void finishQuickly(int[] order) {
        long looks = 0;
        for (int job = 0; job < machineOfJob.length; job++) {
            looks += isPlaced(job) ? 0 : looksFor(job);
        }
        looks *= timed == null ? 1 : LOOKS_PER_SHOP_LOOK;
        long windowStart = 0;
        for (int position = 0; position < order.length; position++) {
            int job = fetch(order, position);
            if (isPlaced(job)) {
                continue;
            }
            if (looks <= AFFORDABLE_LOOKS || looksFor(job) <= HURRIED_LOOKS_PER_JOB) {
                place(job);
            } else {
                int count = instance.eligibleCount(job);
                int from = (int) (windowStart % count);
                int to = Math.min(count, from + HURRIED_LOOKS_PER_JOB);
                // A window cut short by the last machine reaches back instead.
                int machine = firstAmongEligible(job, to - HURRIED_LOOKS_PER_JOB, to, NO_MACHINE);
                assign(job, machine, foundFinish - load[machine]);
                windowStart += to - from;
            }
        }
    }

    /** The maximum lateness of a complete placement with each machine in due-date order, unless it is a shop's. */
    long maxLateness(int[] jobsByDueDate) {
        long[] end = new long[load.length];
        for (int machine = 0; machine < end.length; machine++) {
            end[machine] = instance.readyTime(machine);
        }
        long worst = Long.MIN_VALUE;
        for (int job : jobsByDueDate) {
            long due = instance.due(job);
            if (due == Instance.NO_DUE_DATE) {
                break;
            }
            end[machineOfJob[job]] += timeOfJob[job];
            worst = Math.max(worst, end[machineOfJob[job]] - due);
        }
        return worst;
    }

    void copyAssignmentTo(int[] target) {
        System.arraycopy(machineOfJob, 0, target, 0, target.length);
    }

    /**
     * The job at a position. On a large instance nearly every job is a cache miss; touching a batch of them first lets
     * the processor wait for all at once.
     */
    private int fetch(int[] order, int position) {
        if (position % FETCH_BATCH == 0 && order.length > CACHED_JOBS) {
            for (int ahead = position; ahead < Math.min(order.length, position + FETCH_BATCH); ahead++) {
                int job = order[ahead];
                fetched += instance.eligibleTime(job, 0)
                        + instance.eligibleTime(job, instance.eligibleCount(job) - 1)
                        + machineOfJob[job]
                        + timeOfJob[job];
            }
        }
        return order[position];
    }

    private boolean usesClasses(int job) {
        return classes.count() > 0 && instance.eligibleCount(job) == load.length;
    }

    private int firstAmongEligible(int job, int from, int to, int exceptMachine) {
        if (timed != null) {
            int first = timed.firstToEnd(job, from, to, exceptMachine);
            foundFinish = timed.foundEnd();
            return first;
        }
        int best = NO_MACHINE;
        long bestFinish = Long.MAX_VALUE;
        boolean runsAnywhere = instance.eligibleCount(job) == load.length;
        for (int k = from; k < to; k++) {
            int machine = runsAnywhere ? k : instance.eligibleMachine(job, k);
            long finish = load[machine] + instance.eligibleTime(job, k);
            if (finish < bestFinish && machine != exceptMachine) {
                best = machine;
                bestFinish = finish;
            }
        }
        foundFinish = bestFinish;
        return best;
    }

    private int firstAmongClasses(int job, int exceptMachine) {
        int best = NO_MACHINE;
        long bestFinish = Long.MAX_VALUE;
        for (int group = 0; group < classes.count(); group++) {
            int machine = classes.lightest(group, exceptMachine);
            if (machine != NO_MACHINE) {
                long finish = load[machine] + instance.eligibleTime(job, machine);
                if (finish < bestFinish || (finish == bestFinish && machine < best)) {
                    best = machine;
                    bestFinish = finish;
                }
            }
        }
        foundFinish = bestFinish;
        return best;
    }
}
