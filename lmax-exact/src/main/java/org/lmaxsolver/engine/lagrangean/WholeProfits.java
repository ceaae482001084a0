package org.lmaxsolver.engine.lagrangean;

import java.util.function.IntPredicate;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** Profits rounded to whole numbers whose sum fits an {@code int}, so that pricing is exact. */
public final class WholeProfits {

    private WholeProfits() {}

    /** Writes the open jobs' profits, and zero for the others. Returns the sum. */
    public static long round(double[] wanted, IntPredicate isOpen, double wantedSum, int[] profit, WorkMeter meter) {
        double sum = 0;
        for (int job = 0; job < profit.length; job++) {
            sum += isOpen.test(job) ? wanted[job] : 0;
        }
        double scale = wantedSum / sum;
        long total = 0;
        for (int job = 0; job < profit.length; job++) {
            profit[job] = isOpen.test(job) ? Math.max(0, (int) (wanted[job] * scale)) : 0;
            total += profit[job];
        }
        if (total > Integer.MAX_VALUE) {
            throw new IllegalStateException("solver fault: the profits sum to " + total + ", which would overflow");
        }
        meter.spend(Cost.ADD * profit.length);
        return total;
    }
}
