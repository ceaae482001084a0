package org.lmaxsolver.engine.assignment;

import org.lmaxsolver.engine.assignment.load.LoadWeights;
import org.lmaxsolver.engine.assignment.model.MachineTypes;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.search.Prices;
import org.lmaxsolver.engine.lagrangean.BundleState;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** A run of consecutive jobs, and the best guidance that the bounds have found for it. */
final class Prefix {
    final PairProblem problem;
    final Prices prices;
    volatile BundleState start;
    private final MachineTypes types;
    private final LoadWeights weights;
    private final int firstJob;

    Prefix(PairProblem problem, int firstJob, MachineTypes types, LoadWeights weights, WorkMeter meter) {
        this.problem = problem;
        this.firstJob = firstJob;
        this.types = types;
        this.weights = weights;
        prices = new Prices(problem, this::weight, meter);
        start = FirstProfits.of(problem, prices, this::weight);
    }

    private double weight(int pair) {
        return weights.relative(firstJob + problem.job(pair), types.typeOf(problem.machine(pair)));
    }

    /** What is left when the first jobs stay on the given machines. */
    Prefix after(int[] machineOf, int kept, WorkMeter meter) {
        return new Prefix(problem.after(machineOf, kept, meter), firstJob + kept, types, weights, meter);
    }
}
