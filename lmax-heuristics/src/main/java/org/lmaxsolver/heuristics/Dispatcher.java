package org.lmaxsolver.heuristics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.WorkingTime;
import org.lmaxsolver.internal.PartialSchedule;

/**
 * Steps through time on a shop, and lets each machine that comes free call up one of the released jobs: the work of
 * {@link EarliestDueReleased} and {@link FamilyBatching}.
 *
 * <p>Released jobs wait in due-date order: in a queue for each machine, or in one for all if they can run anywhere, and in
 * one for their family.
 */
final class Dispatcher {
    /** The window with which a machine always calls up the most urgent job. */
    static final long NO_BATCHES = -1;

    private static final int NONE = -1;
    private static final long IDLE = Long.MAX_VALUE;
    private static final int NO_RANK = Integer.MAX_VALUE;
    private static final int WINDOWS = 6;
    private static final int LOOKS_IN_FAMILY = 8;

    private final Instance instance;
    private final int @Nullable [] fixedMachine;
    private final StopSignal stop;
    private final Placement placement;
    private final PartialSchedule schedule;
    private final int[] byDueDate;
    private final int[] rankOfJob;
    private final int[] byRelease;
    private final int[] familyOfJob;
    private final int[] familyOfMachine;
    private final int openMachines;
    /** Each job's least time on any of its machines, or {@link #NONE} until it is needed. */
    private final long[] leastTime;

    private final WaitingJobs waiting;

    /** When each machine next calls up a job, or {@link #IDLE} while no released job can run on it. */
    private final long[] callsAt;

    private final Tournament nextToCall;
    private int idleMachines;

    /** With {@code fixedMachine}, every job stays on that machine and only the order is chosen. */
    Dispatcher(Instance instance, int @Nullable [] fixedMachine, StopSignal stop) {
        this.instance = instance;
        this.fixedMachine = fixedMachine;
        this.stop = stop;
        placement = new Placement(instance);
        schedule = placement.timed();
        byDueDate = instance.jobsByDueDate();
        rankOfJob = new int[byDueDate.length];
        leastTime = new long[byDueDate.length];
        Arrays.fill(leastTime, NONE);
        familyOfJob = new int[byDueDate.length];
        long[] releases = new long[byDueDate.length];
        Map<String, Integer> families = new HashMap<>();
        for (int job = 0; job < byDueDate.length && !stop.raisedAfter(1); job++) {
            rankOfJob[byDueDate[job]] = job;
            releases[job] = instance.release(job);
            familyOfJob[job] = number(instance.family(job), families);
        }
        byRelease = byDueDate.clone();
        if (!stop.raisedNow()) {
            StableSort.byKey(byRelease, releases);
        }

        familyOfMachine = new int[instance.machineCount()];
        int open = 0;
        for (int machine = 0; machine < familyOfMachine.length; machine++) {
            familyOfMachine[machine] = number(instance.machineFamily(machine), families);
            open += instance.workingTime(machine).isNeverOpen() ? 0 : 1;
        }
        openMachines = open;
        waiting = new WaitingJobs(byDueDate, queueOfFamily(families.size()), this::queuesOf, stop);
        long[] moments = new long[familyOfMachine.length];
        callsAt = moments;
        nextToCall = new Tournament(
                moments.length,
                (one, other) -> moments[one] < moments[other] || (moments[one] == moments[other] && one < other));
    }

    private static int number(Optional<String> family, Map<String, Integer> numbers) {
        return family.isEmpty() ? NONE : numbers.computeIfAbsent(family.get(), name -> numbers.size());
    }

    /** The queues of single machines come first, under their indices. */
    private int queueOfAnyMachine() {
        return instance.machineCount();
    }

    private int queueOfFamily(int family) {
        return instance.machineCount() + 1 + family;
    }

    private int queuesOf(int job, int[] queues) {
        int count = 0;
        if (machineCount(job) == openMachines) {
            queues[count++] = queueOfAnyMachine();
        } else {
            for (; count < machineCount(job); count++) {
                queues[count] = machine(job, count);
            }
        }
        if (familyOfJob[job] != NONE) {
            queues[count++] = queueOfFamily(familyOfJob[job]);
        }
        return count;
    }

    /** What the last run placed. */
    Placement placement() {
        return placement;
    }

    /** The windows worth trying, in equal ratios from the whole span of the due dates down to one job's time. */
    long[] windows() {
        long span = 0;
        double totalTime = 0;
        for (int job : byDueDate) {
            span = instance.hasDue(job) ? instance.due(job) - instance.due(byDueDate[0]) : span;
            totalTime += (double) instance.eligibleTime(job, 0);
        }
        double jobTime = Math.max(1, totalTime / Math.max(1, byDueDate.length));
        long[] windows = new long[(double) span <= jobTime ? 1 : WINDOWS];
        windows[0] = span;
        for (int step = 1; step < windows.length; step++) {
            windows[step] = (long) (span * StrictMath.pow(jobTime / span, step / (WINDOWS - 1.0)));
        }
        return windows;
    }

    /**
     * Places every job afresh; false if stopped first.
     *
     * @param window how much later than the most urgent job one of the machine's family may be due, and still go first
     */
    boolean run(long window) {
        placement.clear();
        if (stop.raisedAfter(byDueDate.length)) {
            return false;
        }
        waiting.clear();
        idleMachines = openMachines;
        Arrays.fill(callsAt, IDLE);
        nextToCall.restart();
        int released = 0;
        for (int placed = 0; placed < byRelease.length; ) {
            int machine = nextToCall.winner();
            int steps = 4;
            if (released < byRelease.length && instance.release(byRelease[released]) <= callsAt[machine]) {
                steps += 2 * machineCount(byRelease[released]);
                release(byRelease[released++]);
            } else {
                int rank = Math.min(firstRankIn(queueOfAnyMachine()), firstRankIn(machine));
                if (rank == NO_RANK) {
                    idleMachines++;
                    callsAt[machine] = IDLE;
                    nextToCall.changed(machine);
                } else {
                    steps += 4 * machineCount(byDueDate[rank]);
                    callUp(machine, byDueDate[rank], window);
                    placed++;
                }
            }
            if (stop.raisedAfter(steps)) {
                return false;
            }
        }
        return true;
    }

    private int machineCount(int job) {
        return fixedMachine == null ? instance.eligibleCount(job) : 1;
    }

    private boolean canRun(int job, int machine) {
        return fixedMachine == null ? instance.canRun(job, machine) : fixedMachine[job] == machine;
    }

    private int machine(int job, int k) {
        return fixedMachine == null ? instance.eligibleMachine(job, k) : fixedMachine[job];
    }

    private void release(int job) {
        waiting.add(job);
        for (int k = 0; idleMachines > 0 && k < machineCount(job); k++) {
            int machine = machine(job, k);
            if (callsAt[machine] == IDLE) {
                idleMachines--;
                callFrom(machine, Math.max(schedule.end(machine), instance.release(job)));
            }
        }
    }

    /** A closed machine chooses when it opens, so that it sees the jobs released overnight. */
    private void callFrom(int machine, long moment) {
        WorkingTime clock = instance.workingTime(machine);
        callsAt[machine] = clock.isAlwaysOpen() ? moment : Math.min(clock.startOf(clock.before(moment)), IDLE - 1);
        nextToCall.changed(machine);
    }

    private int firstRankIn(int queue) {
        int slot = waiting.first(queue);
        return slot == WaitingJobs.NONE ? NO_RANK : rankOfJob[waiting.jobIn(slot)];
    }

    private long leastTime(int job) {
        if (leastTime[job] == NONE) {
            leastTime[job] = Long.MAX_VALUE;
            for (int k = 0; k < machineCount(job); k++) {
                long time =
                        fixedMachine == null ? instance.eligibleTime(job, k) : instance.time(job, fixedMachine[job]);
                leastTime[job] = Math.min(leastTime[job], time);
            }
        }
        return leastTime[job];
    }

    private void callUp(int caller, int urgent, long window) {
        int job = window == NO_BATCHES ? NONE : nextInBatch(caller, urgent, window);
        int machine = caller;
        if (job == NONE) {
            job = urgent;
            machine = fixedMachine == null ? placement.firstToFinish(job, Placement.NO_MACHINE) : caller;
        }
        if (machine != caller && schedule.end(machine) > callsAt[caller]) {
            // Else a slow machine that stays free would hand out every job at its release, urgent or not.
            callFrom(caller, schedule.end(machine));
        }
        waiting.remove(job);
        placement.assign(job, machine, instance.time(job, machine));
        callFrom(machine, schedule.end(machine));
    }

    /** The first job of the machine's present family that is due within the window and worth running here. */
    private int nextInBatch(int machine, int urgent, long window) {
        int last = schedule.last(machine);
        int family = last == PartialSchedule.NONE ? familyOfMachine[machine] : familyOfJob[last];
        if (family == NONE) {
            return NONE;
        }
        long changeover = schedule.setup(urgent, machine);
        long latestDue = instance.hasDue(urgent) ? instance.due(urgent) + window : Instance.NO_DUE_DATE;
        int slot = waiting.first(queueOfFamily(family));
        for (int looks = 0; looks < LOOKS_IN_FAMILY && slot != WaitingJobs.NONE; looks++) {
            int job = waiting.jobIn(slot);
            if (instance.due(job) > latestDue) {
                break;
            }
            if (canRun(job, machine)
                    && schedule.setup(job, machine) + instance.time(job, machine) - leastTime(job) <= changeover) {
                return job;
            }
            slot = waiting.next(queueOfFamily(family), slot);
        }
        return NONE;
    }
}
