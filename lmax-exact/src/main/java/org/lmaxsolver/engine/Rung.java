package org.lmaxsolver.engine;

import org.lmaxsolver.engine.load.Weights;
import org.lmaxsolver.engine.model.MachineTypes;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.model.Problem;
import org.lmaxsolver.engine.search.Prices;
import org.lmaxsolver.engine.table.FirstProfits;
import org.lmaxsolver.engine.table.WarmStart;

/** A run of consecutive jobs, and the best guidance that the bounds have found for it. */
final class Rung {
    final Problem problem;
    final Prices prices;
    volatile WarmStart start;
    private final MachineTypes types;
    private final Weights weights;
    private final int firstJob;

    Rung(Problem problem, int firstJob, MachineTypes types, Weights weights, Pace pace) {
        this.problem = problem;
        this.firstJob = firstJob;
        this.types = types;
        this.weights = weights;
        prices = new Prices(problem, this::weight, pace);
        start = FirstProfits.of(problem, prices, this::weight);
    }

    private double weight(int pair) {
        return weights.relative(firstJob + problem.job(pair), types.typeOf(problem.machine(pair)));
    }

    /** What is left when the first jobs stay on the given machines. */
    Rung after(int[] machineOf, int kept, Pace pace) {
        return new Rung(problem.after(machineOf, kept, pace), firstJob + kept, types, weights, pace);
    }
}
