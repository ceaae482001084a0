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
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.core.WorkingTime;

/**
 * CP-SAT's model of a shop. Each machine has optional intervals on its own clock, where there are no breaks, a circuit
 * if there are setups, and redundant rows on its load. Identical machines also share a cumulative constraint.
 *
 * <p>The maximum lateness lies between the bound of a single job and the value of a schedule, which is a complete hint.
 */
final class ShopModel {
    final CpModel model = new CpModel();
    final Instance instance;
    final Schedule hint;
    final long least;
    final long most;

    /** The maximum lateness less {@link #least}, which is the objective. */
    final IntVar excess;

    final List<List<Literal>> placesOfJob = new ArrayList<>();
    private final List<MachineModel> machines = new ArrayList<>();

    ShopModel(Schedule hint) {
        this.hint = hint;
        instance = hint.instance();
        least = Instances.singleJobBound(instance);
        most = hint.maxLateness();
        excess = model.newIntVar(0, most - least, "");
        model.addHint(excess, most - least);
        model.minimize(excess);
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
        if (calendars.size() == 1 && instance.machineCount() > 1 && timesAreIdentical()) {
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

    /** Whether the job can run there and be no later than the hint's latest. */
    boolean fits(int job, int machine) {
        return instance.canRun(job, machine)
                && (!instance.hasDue(job) || Instances.earliestEnd(instance, job, machine) - instance.due(job) <= most);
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
            if (instance.hasDue(job)) {
                model.addLessOrEqual(LinearExpr.affine(start, 1, time), calendar.deadline(instance.due(job)));
            }
        }
    }

    /** Times the solution's sequences afresh. */
    Schedule schedule(CpSolver solver) {
        Schedule schedule = Schedule.ofSequences(
                instance,
                machines.stream().map(machine -> machine.sequence(solver)).toArray(int[][]::new));
        long claimed = least + solver.value(excess);
        if (schedule.maxLateness() > claimed) {
            throw new IllegalStateException(
                    "CP-SAT claims " + claimed + " for a schedule of " + schedule.maxLateness());
        }
        return schedule;
    }
}
