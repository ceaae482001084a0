package org.lmaxsolver.engine.assignment.load;

import org.lmaxsolver.engine.assignment.model.JobChoices;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.Cost;

/**
 * Splits one job over the machine types. A type's share is in proportion to {@code price^-sharpness}, so the job goes
 * mostly, but not abruptly, where it is cheapest. That smoothness is what lets the weights converge.
 */
final class Shares {
    /** A share below about {@code e^-10} of the largest counts as none. */
    private static final double NEGLIGIBLE_EXPONENT = 10;

    private final Reduction reduction;
    private final JobChoices options;
    private final long[] ready;
    private final int[] leader;
    private final double[] price;
    private final int[] chosen;
    private final double[] share;
    private int count;
    private double leastPrice;

    Shares(Reduction reduction) {
        this.reduction = reduction;
        options = new JobChoices(reduction);
        int types = reduction.types().count();
        ready = new long[types];
        leader = new int[types];
        for (int type = 0; type < types; type++) {
            leader[type] = reduction.types().leader(type);
            ready[type] = reduction.ready(leader[type]);
        }
        price = new double[types];
        chosen = new int[types];
        share = new double[types];
    }

    /**
     * Splits the job over the types that could finish it within {@code target} if it ran first; none if there is no
     * such type. The sharpness is {@code 2^doublings}. Returns the effort.
     */
    long split(int job, LoadWeights weights, int doublings, long target) {
        reduction.read(job, options);
        int firstCell = weights.cell(weights.blockOf(job), 0);

        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < options.count(); k++) {
            int type = options.type(k);
            long time = options.time(k);
            price[k] = ready[type] + time > reduction.due(job, leader[type]) + target
                    ? Double.POSITIVE_INFINITY
                    : time * weights.relative(firstCell + type);
            least = price[k] < least ? price[k] : least;
        }
        double ratioLimit = 1 + NEGLIGIBLE_EXPONENT / (1 << doublings);
        double limit = Math.min(least * ratioLimit, Double.MAX_VALUE);
        count = 0;
        for (int k = 0; k < options.count(); k++) {
            chosen[count] = k;
            count += price[k] <= limit ? 1 : 0;
        }
        leastPrice = count == 0 ? 0 : least;
        normalise(doublings);
        return Cost.RANK + Cost.LOOKUP * options.count() + 2 * Cost.TEST * count;
    }

    private void normalise(int doublings) {
        if (count == 1) {
            share[0] = 1;
            return;
        }
        double total = 0;
        for (int s = 0; s < count; s++) {
            double value = leastPrice == 0 ? 1 : leastPrice / price[chosen[s]];
            for (int step = 0; step < doublings; step++) {
                value *= value;
            }
            share[s] = value * reduction.types().size(type(s));
            total += share[s];
        }
        double scale = 1 / total;
        for (int s = 0; s < count; s++) {
            share[s] *= scale;
        }
    }

    int count() {
        return count;
    }

    int type(int s) {
        return options.type(chosen[s]);
    }

    long time(int s) {
        return options.time(chosen[s]);
    }

    double share(int s) {
        return share[s];
    }

    double leastPrice() {
        return leastPrice;
    }
}
