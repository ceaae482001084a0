package org.lmaxsolver.bench.solvers;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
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

    ShopModel(Schedule hint, Goal goal) {
        this.goal = goal;
        this.hint = hint;
        instance = hint.instance();
        objective = new ObjectiveModel(model, goal, hint);
        for (int job = 0; job < instance.jobCount(); job++) {
            placesOfJob.add(new ArrayList<>());
        }
        Map<WorkingTime, CalendarModel> calendars = new HashMap<>();
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            CalendarModel calendar =
                    calendars.computeIfAbsent(instance.workingTime(machine), clock -> new CalendarModel(this, clock));
            machines.add(new MachineModel(this, machine, calendar));
        }
        placesOfJob.forEach(model::addExactlyOne);
        objective.finish();
        if (objective.needsTimes() && calendars.size() == 1 && instance.machineCount() > 1 && timesAreIdentical()) {
            addCumulative(calendars.values().iterator().next());
        }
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
            if (allowance != null && !objective.excusesJobs()) {
                model.addLessOrEqual(
                        LinearExpr.affine(start, 1, time), calendar.deadline(instance.due(job), allowance));
            }
        }
    }

    /** Times the solution's sequences afresh. */
    Schedule schedule(CpSolver solver) {
        Schedule schedule = Schedule.ofSequences(
                instance,
                machines.stream().map(machine -> machine.sequence(solver)).toArray(int[][]::new));
        long claimed = objective.valueOf(solver.objectiveValue());
        if (goal.value(schedule) > claimed) {
            throw new IllegalStateException("CP-SAT claims " + claimed + " for a schedule of " + goal.value(schedule));
        }
        return schedule;
    }
}
