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
 * <p>Released jobs wait in heaps, by their rank in due-date order. A placed job leaves a heap only when it comes to the
 * top.
 */
final class Dispatcher {
    /** The window with which a machine always calls up the most urgent job. */
    static final long NO_BATCHES = -1;

    private static final int NONE = -1;
    private static final long IDLE = Long.MAX_VALUE;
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
    /** Each released job's least time on any of its machines; filled for batches only. */
    private final long[] leastTime;

    private final RankHeap forAnyMachine = new RankHeap();
    private final RankHeap[] forMachine;
    private final RankHeap[] ofFamily;
    private final int[] passedOver = new int[LOOKS_IN_FAMILY];

    /** When each machine next calls up a job, or {@link #IDLE} while no released job can run on it. */
    private final long[] callsAt;

    private final Tournament nextToCall;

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
        familyOfJob = new int[byDueDate.length];
        long[] releases = new long[byDueDate.length];
        Map<String, Integer> families = new HashMap<>();
        for (int job = 0; job < byDueDate.length; job++) {
            rankOfJob[byDueDate[job]] = job;
            releases[job] = instance.release(job);
            familyOfJob[job] = number(instance.family(job), families);
        }
        byRelease = byDueDate.clone();
        StableSort.byKey(byRelease, releases);

        familyOfMachine = new int[instance.machineCount()];
        int open = 0;
        for (int machine = 0; machine < familyOfMachine.length; machine++) {
            familyOfMachine[machine] = number(instance.machineFamily(machine), families);
            open += instance.workingTime(machine).isNeverOpen() ? 0 : 1;
        }
        openMachines = open;
        forMachine = heaps(familyOfMachine.length);
        ofFamily = heaps(families.size());
        long[] moments = new long[familyOfMachine.length];
        callsAt = moments;
        nextToCall = new Tournament(
                moments.length,
                (one, other) -> moments[one] < moments[other] || (moments[one] == moments[other] && one < other));
    }

    private static int number(Optional<String> family, Map<String, Integer> numbers) {
        return family.isEmpty() ? NONE : numbers.computeIfAbsent(family.get(), name -> numbers.size());
    }

    private static RankHeap[] heaps(int count) {
        var heaps = new RankHeap[count];
        Arrays.setAll(heaps, index -> new RankHeap());
        return heaps;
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
        forAnyMachine.clear();
        Arrays.stream(forMachine).forEach(RankHeap::clear);
        Arrays.stream(ofFamily).forEach(RankHeap::clear);
        Arrays.fill(callsAt, IDLE);
        nextToCall.restart();
        int released = 0;
        for (int placed = 0; placed < byRelease.length; ) {
            int machine = nextToCall.winner();
            int steps = 4;
            if (released < byRelease.length && instance.release(byRelease[released]) <= callsAt[machine]) {
                steps += 2 * machineCount(byRelease[released]);
                release(byRelease[released++], window != NO_BATCHES);
            } else {
                int rank = Math.min(firstWaiting(forAnyMachine), firstWaiting(forMachine[machine]));
                if (rank == RankHeap.EMPTY) {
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

    private void release(int job, boolean batches) {
        int count = machineCount(job);
        if (count == openMachines) {
            forAnyMachine.add(rankOfJob[job]);
        }
        long least = Long.MAX_VALUE;
        for (int k = 0; k < count; k++) {
            int machine = fixedMachine == null ? instance.eligibleMachine(job, k) : fixedMachine[job];
            if (count < openMachines) {
                forMachine[machine].add(rankOfJob[job]);
            }
            if (callsAt[machine] == IDLE) {
                callFrom(machine, Math.max(schedule.end(machine), instance.release(job)));
            }
            if (batches) {
                least = Math.min(
                        least, fixedMachine == null ? instance.eligibleTime(job, k) : instance.time(job, machine));
            }
        }
        if (batches && familyOfJob[job] != NONE) {
            leastTime[job] = least;
            ofFamily[familyOfJob[job]].add(rankOfJob[job]);
        }
    }

    /** A closed machine chooses when it opens, so that it sees the jobs released overnight. */
    private void callFrom(int machine, long moment) {
        WorkingTime clock = instance.workingTime(machine);
        callsAt[machine] = clock.isAlwaysOpen() ? moment : Math.min(clock.startOf(clock.before(moment)), IDLE - 1);
        nextToCall.changed(machine);
    }

    private int firstWaiting(RankHeap heap) {
        while (heap.first() != RankHeap.EMPTY && placement.isPlaced(byDueDate[heap.first()])) {
            heap.removeFirst();
        }
        return heap.first();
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
        RankHeap waiting = ofFamily[family];
        long changeover = schedule.setup(urgent, machine);
        long latestDue = instance.hasDue(urgent) ? instance.due(urgent) + window : Instance.NO_DUE_DATE;
        int found = NONE;
        int looks = 0;
        while (found == NONE && looks < passedOver.length && firstWaiting(waiting) != RankHeap.EMPTY) {
            int job = byDueDate[waiting.first()];
            if (instance.due(job) > latestDue) {
                break;
            }
            if (canRun(job, machine)
                    && schedule.setup(job, machine) + instance.time(job, machine) - leastTime[job] <= changeover) {
                found = job;
            } else {
                passedOver[looks++] = waiting.first();
                waiting.removeFirst();
            }
        }
        while (looks > 0) {
            waiting.add(passedOver[--looks]);
        }
        return found;
    }
}
