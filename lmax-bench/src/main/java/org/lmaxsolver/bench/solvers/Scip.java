package org.lmaxsolver.bench.solvers;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.Optional;
import org.lmaxsolver.core.Instance;

/** SCIP from OR-Tools on the assignment model, on one thread. Building the model is not timed. */
public final class Scip implements Contender {
    public static final String NAME = "scip";

    public Scip() {
        Loader.loadNativeLibraries();
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Answer solve(Instance instance, Duration limit) {
        if (Instances.isShop(instance)) {
            throw new IllegalArgumentException("SCIP's model has no releases, setups or breaks");
        }
        var assignment = new AssignmentModel(instance);
        MPSolver solver = MPSolver.createSolver("SCIP");
        var parameters = new MPSolverParameters();
        try {
            MPVariable[] variables = translate(assignment, solver);
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            solver.setTimeLimit(Math.max(1, limit.toMillis()));

            long start = System.nanoTime();
            ResultStatus status = solver.solve(parameters);
            double seconds = Seconds.since(start);

            boolean solved = status == ResultStatus.OPTIMAL || status == ResultStatus.FEASIBLE;
            if (!solved && status != ResultStatus.NOT_SOLVED) {
                throw new IllegalStateException("SCIP ended with " + status);
            }
            return new Answer(
                    solved ? assignment.schedule(index -> variables[index].solutionValue()) : assignment.hint(),
                    assignment.latenessBound(solved ? solver.objective().bestBound() : Double.NEGATIVE_INFINITY),
                    seconds,
                    Double.NaN,
                    0,
                    solved ? solver.nodes() : 0,
                    Optional.empty());
        } finally {
            parameters.delete();
            solver.delete();
        }
    }

    private static MPVariable[] translate(AssignmentModel assignment, MPSolver solver) {
        var variables = new MPVariable[assignment.variables().size()];
        double[] hints = new double[variables.length];
        for (int index = 0; index < variables.length; index++) {
            AssignmentModel.Variable variable = assignment.variables().get(index);
            // A running load is whole whenever the binaries are, and is not worth branching on.
            variables[index] =
                    solver.makeVar((double) variable.least(), (double) variable.most(), !variable.isRunningLoad(), "");
            hints[index] = (double) variable.hint();
        }
        for (AssignmentModel.Row row : assignment.rows()) {
            double limit = (double) row.limit();
            MPConstraint constraint = solver.makeConstraint(row.isEquality() ? limit : Double.NEGATIVE_INFINITY, limit);
            for (AssignmentModel.Term term : row.terms()) {
                constraint.setCoefficient(variables[term.variable()], (double) term.coefficient());
            }
        }
        solver.objective().setCoefficient(variables[AssignmentModel.OBJECTIVE], 1);
        solver.objective().setMinimization();
        solver.setHint(variables, hints);
        return variables;
    }
}
