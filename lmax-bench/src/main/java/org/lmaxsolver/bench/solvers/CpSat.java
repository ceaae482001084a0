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
import org.lmaxsolver.core.Instance;

/** CP-SAT from OR-Tools on the assignment model. Building the model is not timed. */
public final class CpSat implements Contender {
    public static final String NAME = "cp-sat";

    /** Its portfolio needs eight, and is stronger with them than with two even on two cores. */
    private static final int WORKERS = 8;

    public CpSat() {
        Loader.loadNativeLibraries();
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Answer solve(Instance instance, Duration limit) {
        var assignment = new AssignmentModel(instance);
        var model = new CpModel();
        List<IntVar> variables = translate(assignment, model);
        var solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(Seconds.of(limit))
                .setNumWorkers(WORKERS)
                .setRelativeGapLimit(0)
                .setCatchSigintSignal(false);
        var lastSolution = new LastSolution();

        long start = System.nanoTime();
        CpSolverStatus status = solver.solve(model, lastSolution);
        double seconds = Seconds.since(start);

        boolean solved = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        if (!solved && status != CpSolverStatus.UNKNOWN) {
            throw new IllegalStateException("CP-SAT ended with " + status + ": " + solver.getSolutionInfo());
        }
        return new Answer(
                solved ? assignment.schedule(index -> (double) solver.value(variables.get(index))) : assignment.hint(),
                assignment.latenessBound(solver.bestObjectiveBound()),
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
