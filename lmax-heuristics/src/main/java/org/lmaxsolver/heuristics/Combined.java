package org.lmaxsolver.heuristics;

import java.util.function.BooleanSupplier;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/**
 * Heuristic SA: the better schedule of {@link OpportunityCost} (S) and {@link DeMortonA} (A), that of A on a tie.
 *
 * <p>S matches jobs to the machines that suit them and A attends to due dates, so they tend to fail on different
 * instances. The name has nothing to do with simulated annealing. It takes the time of both.
 */
public final class Combined implements Heuristic {
    private final DeMortonA blended;
    private final OpportunityCost byRegret;

    /** Runs both with their default parameters. */
    public Combined() {
        blended = new DeMortonA();
        byRegret = new OpportunityCost();
    }

    /**
     * Runs both with the given parameters.
     *
     * @param r as for {@link DeMortonA#DeMortonA(double...)}
     * @param beta as for {@link OpportunityCost#OpportunityCost(double...)}
     * @throws IllegalArgumentException if either has no value, or one out of range
     */
    public Combined(double[] r, double[] beta) {
        blended = new DeMortonA(r);
        byRegret = new OpportunityCost(beta);
    }

    @Override
    public Schedule schedule(Instance instance) {
        return schedule(instance, StopSignal.NEVER);
    }

    @Override
    public Schedule schedule(Instance instance, BooleanSupplier stop) {
        Schedule first = blended.schedule(instance, stop);
        if (stop.getAsBoolean()) {
            return first;
        }
        Schedule second = byRegret.schedule(instance, stop);
        return second.objective() < first.objective() ? second : first;
    }

    @Override
    public String name() {
        return "SA";
    }
}
