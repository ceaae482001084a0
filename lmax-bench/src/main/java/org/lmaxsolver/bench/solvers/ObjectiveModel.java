package org.lmaxsolver.bench.solvers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/**
 * A goal as the objective of a {@link ShopModel}. A job must end within an allowance of its due date, and the goals
 * differ in who shares one, and in what it costs:
 *
 * <ul>
 *   <li>maximum lateness: the jobs of one weight share an allowance, and the largest counts;
 *   <li>total tardiness: each job has its own, and all count;
 *   <li>late jobs: the allowance is 0, and a job can be left out at the cost of its weight, to run last;
 *   <li>setup time: there is none.
 * </ul>
 */
final class ObjectiveModel {
    /** A lateness of {@code least + excess}, which is at most {@code most}, and {@code hinted} in the hint. */
    record Allowance(IntVar excess, long least, long most, long hinted) {}

    private final CpModel model;
    private final Goal goal;
    private final Schedule hint;
    private final Instance instance;
    private final Map<Integer, Allowance> allowanceOfJob = new HashMap<>();

    private final Map<Integer, BoolVar> leftOutOfJob = new HashMap<>();

    /** The goal's value less {@link #least}. */
    private final LinearExprBuilder excess = LinearExpr.newBuilder();

    private long least;

    ObjectiveModel(CpModel model, Goal goal, Schedule hint) {
        this.model = model;
        this.goal = goal;
        this.hint = hint;
        instance = hint.instance();
        int[] dated = Instances.datedJobs(instance);
        switch (goal.name()) {
            case "max-lateness" -> addMaximum(dated);
            case "total-tardiness" -> addTardiness(dated);
            case "late-jobs" -> addLateJobs(dated);
            case "setup-time" -> {}
            default -> throw new IllegalArgumentException("CP-SAT's model of a shop has no objective for " + goal);
        }
    }

    private void addMaximum(int[] dated) {
        least = Instances.singleJobBound(instance);
        long most = hint.objective();
        Allowance maximum = allowance(least, most, most);
        excess.add(maximum.excess);
        Map<Long, Allowance> ofWeight = new HashMap<>(Map.of(1L, maximum));
        for (int job : dated) {
            allowanceOfJob.put(job, ofWeight.computeIfAbsent(instance.weight(job), weight -> under(maximum, weight)));
        }
    }

    /** A weight multiplies only a positive lateness, so the maximum is above both the lateness and its multiple. */
    private Allowance under(Allowance maximum, long weight) {
        long most = Math.min(maximum.most, maximum.most / weight);
        Allowance own = allowance(Math.min(maximum.least, maximum.least / weight), most, most);
        for (long factor : new long[] {1, weight}) {
            model.addLessOrEqual(
                    LinearExpr.affine(own.excess, factor, factor * own.least - maximum.least), maximum.excess);
        }
        return own;
    }

    private void addTardiness(int[] dated) {
        for (int job : dated) {
            least += instance.weight(job) * leastTardiness(job);
        }
        long spare = hint.weightedTardiness() - least;
        for (int job : dated) {
            long own = leastTardiness(job);
            Allowance allowance = allowance(own, own + spare / instance.weight(job), Math.max(0, hint.lateness(job)));
            allowanceOfJob.put(job, allowance);
            excess.addTerm(allowance.excess, instance.weight(job));
        }
    }

    private long leastTardiness(int job) {
        return Math.max(0, Instances.earliestEnd(instance, job) - instance.due(job));
    }

    private void addLateJobs(int[] dated) {
        Allowance none = allowance(0, 0, 0);
        for (int job : dated) {
            allowanceOfJob.put(job, none);
            BoolVar late = model.newBoolVar("");
            model.addHint(late, hint.lateness(job) > 0);
            leftOutOfJob.put(job, late);
            excess.addTerm(late, instance.weight(job));
        }
    }

    /** Returns null for a job whose end costs nothing. */
    @Nullable
    Allowance allowanceOf(int job) {
        return allowanceOfJob.get(job);
    }

    /** Whether the jobs' times matter, and not only their order. */
    boolean needsTimes() {
        return !goal.equals(Goal.SETUP_TIME);
    }

    boolean leavesJobsOut() {
        return goal.equals(Goal.LATE_JOBS);
    }

    boolean sharesAllowances() {
        return !goal.equals(Goal.TOTAL_TARDINESS);
    }

    /** The latest end that the job can have in a schedule that is no worse than the hint. */
    long latestEnd(int job) {
        Allowance allowance = allowanceOf(job);
        return allowance == null ? Long.MAX_VALUE : instance.due(job) + allowance.most;
    }

    /** Returns null for a job that must be on a machine. */
    @Nullable
    BoolVar leftOut(int job) {
        return leftOutOfJob.get(job);
    }

    void countSetup(LinearArgument setup) {
        if (goal.equals(Goal.SETUP_TIME)) {
            excess.add(setup);
        }
    }

    /** To be called once every machine is in the model. */
    void finish() {
        model.minimize(excess);
    }

    /** The goal's value or bound for CP-SAT's, rounded up past its tolerance. */
    long valueOf(double objective) {
        return least + Math.max(0, (long) Math.ceil(objective - 1e-6));
    }

    private Allowance allowance(long from, long to, long hinted) {
        IntVar above = model.newIntVar(0, to - from, "");
        model.addHint(above, hinted - from);
        return new Allowance(above, from, to, hinted);
    }
}
