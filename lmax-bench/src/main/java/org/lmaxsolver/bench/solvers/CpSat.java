package org.lmaxsolver.bench.solvers;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToLongFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/**
 * CP-SAT from OR-Tools on the assignment model, or for a shop or a sum on the {@link ShopModel}. Building the model is
 * not timed.
 */
public final class CpSat implements Contender {
    public static final String NAME = "cp-sat";

    /** Its portfolio needs eight, and is stronger with them than with two even on two cores. */
    private static final int WORKERS = 8;

    private static final int WORKERS_ON_A_SUM = 2;

    /** Beyond this, a model takes gigabytes for each worker, and loading it takes longer than a benchmark's limit. */
    private static final long MOST_ARCS = 1_500_000;

    private final Goal goal;
    private final Function<Instance, Schedule> shopHint;

    public CpSat() {
        this(Goal.MAX_LATENESS);
    }

    public CpSat(Goal goal) {
        this(goal, instance -> Instances.firstSchedule(instance, goal));
    }

    CpSat(Goal goal, Function<Instance, Schedule> shopHint) {
        Loader.loadNativeLibraries();
        this.goal = goal;
        this.shopHint = shopHint;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Answer solve(Instance instance, Duration limit) {
        if (Instances.isShop(instance) || !goal.equals(Goal.MAX_LATENESS)) {
            return solveShop(shopHint.apply(instance), limit);
        }
        if (instance.hasWeights()) {
            return new WeightedBisection(instance, CpSat::solvePlain).solve(limit);
        }
        return solvePlain(instance, limit, false);
    }

    /** With {@code onlyOnTime}, it ends as soon as it knows whether every job can be on time. */
    private static Answer solvePlain(Instance instance, Duration limit, boolean onlyOnTime) {
        var assignment = new AssignmentModel(instance);
        if (onlyOnTime && assignment.hint().maxLateness() <= 0) {
            return new Answer(assignment.hint(), 0, 0, 0, 0, 0, Optional.empty());
        }
        var model = new CpModel();
        List<IntVar> variables = translate(assignment, model);
        CpSolver solver = newSolver(limit);
        if (onlyOnTime) {
            return decide(assignment, model, variables, solver);
        }
        return run(
                solver,
                model,
                assignment.hint(),
                () -> assignment.schedule(index -> (double) solver.value(variables.get(index))),
                assignment::latenessBound);
    }

    private static Answer decide(AssignmentModel assignment, CpModel model, List<IntVar> variables, CpSolver solver) {
        model.addEquality(variables.get(AssignmentModel.OBJECTIVE), assignment.epoch());
        long start = System.nanoTime();
        CpSolverStatus status = solver.solve(model);
        double seconds = Seconds.since(start);
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("CP-SAT ended with " + status + ": " + solver.getSolutionInfo());
        }
        boolean met = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        Schedule schedule =
                met ? assignment.schedule(index -> (double) solver.value(variables.get(index))) : assignment.hint();
        long bound = status == CpSolverStatus.INFEASIBLE ? 1 : 0;
        return new Answer(schedule, bound, seconds, seconds, 0, solver.numBranches(), Optional.empty());
    }

    private Answer solveShop(Schedule hint, Duration limit) {
        long arcs = ShopModel.arcCount(hint.instance());
        if (arcs > MOST_ARCS) {
            System.err.println(NAME + " is not run on " + arcs + " arcs; it gets its hint and a trivial bound");
            long bound = goal.equals(Goal.MAX_LATENESS) ? Instances.singleJobBound(hint.instance()) : 0;
            return new Answer(hint, bound, Seconds.of(limit), 0, 0, 0, Optional.empty());
        }
        var shop = new ShopModel(hint, goal);
        CpSolver solver = newSolver(limit);
        boolean isSum = !goal.equals(Goal.MAX_LATENESS);
        if (isSum) {
            // Its neighbourhood searches make most of the gain on a sum, and on two cores the portfolio starves them.
            solver.getParameters().setNumWorkers(WORKERS_ON_A_SUM).setNumFullSubsolvers(1);
        }
        if (hint.instance().hasSetups() || isSum) {
            // Or else presolving the circuits or the wide windows takes the whole limit.
            solver.getParameters().setCpModelProbingLevel(0).setSymmetryLevel(0).setMaxPresolveIterations(1);
        }
        return run(solver, shop.model, hint, () -> shop.schedule(solver), shop::bound);
    }

    private static CpSolver newSolver(Duration limit) {
        var solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(Seconds.of(limit))
                .setNumWorkers(WORKERS)
                .setRelativeGapLimit(0)
                .setCatchSigintSignal(false);
        return solver;
    }

    private static Answer run(
            CpSolver solver, CpModel model, Schedule hint, Supplier<Schedule> solution, DoubleToLongFunction bound) {
        var lastSolution = new LastSolution();
        long start = System.nanoTime();
        CpSolverStatus status = solver.solve(model, lastSolution);
        double seconds = Seconds.since(start);
        boolean solved = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        if (!solved && status != CpSolverStatus.UNKNOWN) {
            throw new IllegalStateException("CP-SAT ended with " + status + ": " + solver.getSolutionInfo());
        }
        return new Answer(
                solved ? solution.get() : hint,
                bound.applyAsLong(solver.bestObjectiveBound()),
                seconds,
                lastSolution.seconds,
                0,
                solver.numBranches(),
                Optional.empty());
    }

    private static List<IntVar> translate(AssignmentModel assignment, CpModel model) {
        List<IntVar> variables = new ArrayList<>();
        for (AssignmentModel.Variable variable : assignment.variables()) {
            IntVar created = model.newIntVar(variable.least(), variable.most(), "");
            model.addHint(created, variable.hint());
            variables.add(created);
        }
        for (AssignmentModel.Row row : assignment.rows()) {
            LinearExprBuilder sum = LinearExpr.newBuilder();
            row.terms().forEach(term -> sum.addTerm(variables.get(term.variable()), term.coefficient()));
            model.addLinearConstraint(sum, row.isEquality() ? row.limit() : Long.MIN_VALUE, row.limit());
        }
        model.minimize(variables.get(AssignmentModel.OBJECTIVE));
        return variables;
    }

    private static final class LastSolution extends CpSolverSolutionCallback {
        private volatile double seconds;

        @Override
        public void onSolutionCallback() {
            seconds = wallTime();
        }
    }
}
