package org.lmaxsolver.bench.solvers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.lmaxsolver.bench.solvers.ObjectiveModel.Allowance;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.core.WorkingTime;

/** A {@link ShopModel}'s starts and deadlines on one clock, shared by the machines that work the same hours. */
final class CalendarModel {
    private record Deadline(long due, Allowance allowance) {}

    private final ShopModel shop;
    private final CpModel model;
    private final Instance instance;
    private final WorkingTime clock;
    private final long horizon;
    private final Map<Integer, IntVar> startOfJob = new HashMap<>();
    private final Map<Deadline, LinearArgument> deadlines = new HashMap<>();

    CalendarModel(ShopModel shop, WorkingTime clock) {
        this.shop = shop;
        this.clock = clock;
        model = shop.model;
        instance = shop.instance;
        horizon = IntStream.range(0, instance.machineCount())
                .filter(machine -> instance.workingTime(machine).equals(clock))
                .mapToLong(this::latestEnd)
                .max()
                .orElseThrow();
    }

    /** When the machine would be done with all that it can run, in the worst order. */
    private long latestEnd(int machine) {
        int[] jobs = IntStream.range(0, instance.jobCount())
                .filter(job -> instance.canRun(job, machine))
                .toArray();
        long from = instance.readyTime(machine);
        long work = 0;
        for (int job : jobs) {
            long setup = instance.setupTime(machine, -1, job);
            for (int k = 0; instance.hasSetups() && k < jobs.length; k++) {
                setup = Math.max(setup, instance.setupTime(machine, jobs[k], job));
            }
            from = Math.max(from, instance.release(job));
            work += setup + instance.time(job, machine);
        }
        return clock.before(from) + work;
    }

    long earliestStart(int job) {
        return clock.before(instance.release(job));
    }

    long latestEndOf(int job) {
        long latest = shop.objective.latestEnd(job);
        return latest == Long.MAX_VALUE ? horizon : Math.min(horizon, clock.before(latest));
    }

    /** Only for a job that fits one of the clock's machines. */
    IntVar start(int job) {
        return startOfJob.computeIfAbsent(job, unused -> {
            IntVar start = model.newIntVar(earliestStart(job), latestEndOf(job), "");
            Schedule hint = shop.hint;
            int machine = hint.machineOf(job);
            boolean here =
                    shop.isHinted(job, machine) && instance.workingTime(machine).equals(clock);
            model.addHint(start, here ? clock.before(hint.start(job)) : earliestStart(job));
            return start;
        });
    }

    long leastDeadline(long due, Allowance allowance) {
        return clock.before(due + allowance.least());
    }

    /** At most the working time before the due date plus the allowance, and free to be just that. */
    LinearArgument deadline(long due, Allowance allowance) {
        return deadlines.computeIfAbsent(new Deadline(due, allowance), unused -> {
            long first = due + allowance.least();
            // No job ends past the horizon, so later breaks need no variables.
            long last = Math.max(first, Math.min(due + allowance.most(), clock.endOf(horizon)));
            long[] breaks = clock.breaksBetween(first, last);
            if (breaks.length == 0) {
                return LinearExpr.affine(allowance.excess(), 1, clock.before(first));
            }
            // Work that goes past a break makes the end later by that break's length.
            IntVar deadline = model.newIntVar(clock.before(first), clock.before(last), "");
            long hinted = clock.before(Math.min(last, due + allowance.hinted()));
            model.addHint(deadline, hinted);
            LinearExprBuilder end = LinearExpr.newBuilder().add(deadline);
            for (int at = 0; at < breaks.length; at += 2) {
                long work = clock.before(breaks[at]);
                BoolVar past = model.newBoolVar("");
                model.addHint(past, hinted > work);
                model.addLessOrEqual(deadline, work).onlyEnforceIf(past.not());
                model.addGreaterThan(deadline, work).onlyEnforceIf(past);
                end.addTerm(past, breaks[at + 1] - breaks[at]);
            }
            model.addLessOrEqual(end, LinearExpr.affine(allowance.excess(), 1, clock.before(first)));
            return deadline;
        });
    }
}
