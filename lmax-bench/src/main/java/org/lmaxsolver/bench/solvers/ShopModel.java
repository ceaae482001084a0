package org.lmaxsolver.bench.solvers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lmaxsolver.bench.solvers.ObjectiveModel.Allowance;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.core.WorkingTime;

/**
 * CP-SAT's model of a shop. Each machine has optional intervals on its own clock, where there are no breaks, a circuit
 * if there are setups, and redundant rows on its load. Identical machines also share a cumulative constraint.
 *
 * <p>A schedule is a complete hint, and its value limits how late each job can be; see {@link ObjectiveModel}.
 */
final class ShopModel {
    final CpModel model = new CpModel();
    final Instance instance;
    final Schedule hint;
    final ObjectiveModel objective;
    final List<List<Literal>> placesOfJob = new ArrayList<>();
    private final Goal goal;
    private final List<MachineModel> machines = new ArrayList<>();

    ShopModel(Schedule start, Goal goal) {
        this.goal = goal;
        hint = goal.equals(Goal.LATE_JOBS) ? withLateJobsLast(start) : start;
        instance = hint.instance();
        objective = new ObjectiveModel(model, goal, hint);
        for (int job = 0; job < instance.jobCount(); job++) {
            BoolVar leftOut = objective.leftOut(job);
            placesOfJob.add(new ArrayList<>(leftOut == null ? List.of() : List.of(leftOut)));
        }
        Map<WorkingTime, CalendarModel> calendars = new HashMap<>();
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            CalendarModel calendar =
                    calendars.computeIfAbsent(instance.workingTime(machine), clock -> new CalendarModel(this, clock));
            machines.add(new MachineModel(this, machine, calendar));
        }
        placesOfJob.forEach(model::addExactlyOne);
        objective.finish();
        if (objective.needsTimes()
                && !objective.leavesJobsOut()
                && calendars.size() == 1
                && instance.machineCount() > 1
                && timesAreIdentical()) {
            addCumulative(calendars.values().iterator().next());
        }
    }

    /** Moves each machine's late jobs to its end, and again if the changed setups make others late or on time. */
    private static Schedule withLateJobsLast(Schedule start) {
        Schedule schedule = start;
        for (int round = 0; round < start.instance().jobCount(); round++) {
            Schedule before = schedule;
            int[][] sequences = new int[start.instance().machineCount()][];
            Arrays.setAll(sequences, machine -> IntStream.of(before.sequence(machine))
                    .boxed()
                    .sorted(Comparator.comparing(job -> before.lateness(job) > 0))
                    .mapToInt(Integer::intValue)
                    .toArray());
            schedule = Schedule.ofSequences(start.instance(), sequences);
            if (schedule.equals(before)) {
                break;
            }
        }
        return schedule;
    }

    /** Whether the hint has the job on the machine, rather than on another or left out. */
    boolean isHinted(int job, int machine) {
        return hint.machineOf(job) == machine && !(objective.leavesJobsOut() && hint.lateness(job) > 0);
    }

    /** How many arcs the circuits would have at most. */
    static long arcCount(Instance instance) {
        long[] jobsOfMachine = new long[instance.machineCount()];
        for (int job = 0; instance.hasSetups() && job < instance.jobCount(); job++) {
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                jobsOfMachine[instance.eligibleMachine(job, k)]++;
            }
        }
        return IntStream.range(0, jobsOfMachine.length)
                .mapToLong(machine -> jobsOfMachine[machine] * jobsOfMachine[machine])
                .sum();
    }

    /** Whether the job can run there in a schedule that is no worse than the hint. */
    boolean fits(int job, int machine) {
        return instance.canRun(job, machine)
                && Instances.earliestEnd(instance, job, machine) <= objective.latestEnd(job);
    }

    private boolean timesAreIdentical() {
        return IntStream.range(0, instance.jobCount()).allMatch(job -> IntStream.range(0, instance.eligibleCount(job))
                .allMatch(k -> instance.eligibleTime(job, k) == instance.eligibleTime(job, 0)));
    }

    private void addCumulative(CalendarModel calendar) {
        CumulativeConstraint cumulative = model.addCumulative(instance.machineCount());
        for (int job = 0; job < instance.jobCount(); job++) {
            IntVar start = calendar.start(job);
            long time = instance.eligibleTime(job, 0);
            cumulative.addDemand(model.newFixedSizeIntervalVar(start, time, ""), 1);
            Allowance allowance = objective.allowanceOf(job);
            if (allowance != null) {
                model.addLessOrEqual(
                        LinearExpr.affine(start, 1, time), calendar.deadline(instance.due(job), allowance));
            }
        }
    }

    /** The bound on the goal that CP-SAT's bound gives. */
    long bound(double objectiveBound) {
        // A late job between two others can shorten their setup, and the model has no such schedule.
        return objective.leavesJobsOut() && instance.hasSetups() ? 0 : objective.valueOf(objectiveBound);
    }

    /** Times the solution's sequences afresh. A job that was left out runs last on its machine in the hint. */
    Schedule schedule(CpSolver solver) {
        int[][] sequences = new int[instance.machineCount()][];
        Arrays.setAll(sequences, machine -> IntStream.concat(
                        IntStream.of(machines.get(machine).sequence(solver)),
                        IntStream.of(hint.sequence(machine)).filter(job -> {
                            BoolVar leftOut = objective.leftOut(job);
                            return leftOut != null && solver.booleanValue(leftOut);
                        }))
                .toArray());
        Schedule schedule = Schedule.ofSequences(instance, sequences);
        long claimed = objective.valueOf(solver.objectiveValue());
        if (goal.value(schedule) > claimed) {
            throw new IllegalStateException("CP-SAT claims " + claimed + " for a schedule of " + goal.value(schedule));
        }
        return schedule;
    }
}
