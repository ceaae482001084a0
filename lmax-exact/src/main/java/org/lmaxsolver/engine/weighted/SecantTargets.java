package org.lmaxsolver.engine.weighted;

import java.util.LongSummaryStatistics;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lmaxsolver.core.Instance;

/**
 * Closes in on the optimum in few probes. The least miss falls nearly in a straight line as the target rises, so each
 * estimate of it tells which target should just be refuted, and which just be met.
 */
final class SecantTargets {
    /** A target is worth an estimate if it promises to close this part of the gap. */
    private static final double LEAST_GAIN = 0.25;

    private static final int MOST_ESTIMATES = 12;

    private final LongSummaryStatistics weights;
    private double slope;
    private int estimates;
    private long target;
    private long leastMiss;
    private long bestMiss;

    SecantTargets(Instance instance) {
        weights = weightsOf(instance).summaryStatistics();
        slope = weights.getCount()
                / weightsOf(instance).mapToDouble(weight -> 1.0 / weight).sum();
    }

    private static LongStream weightsOf(Instance instance) {
        return IntStream.range(0, instance.jobCount()).filter(instance::hasDue).mapToLong(instance::weight);
    }

    /** Whether all weights that matter are the same, so that the least maximum lateness is best. */
    boolean isUniform() {
        return weights.getMin() == weights.getMax();
    }

    /** About how much the target must rise for the miss to fall by one. */
    double slope() {
        return slope;
    }

    void note(long newTarget, long newLeastMiss, long newBestMiss) {
        double fall = (leastMiss - newLeastMiss) / 2.0 + (bestMiss - newBestMiss) / 2.0;
        double doubt = (bestMiss - leastMiss) / 2.0 + (newBestMiss - newLeastMiss) / 2.0;
        if (estimates++ > 0 && Math.abs(fall) > 1 + doubt) {
            slope = Math.max(
                    (double) weights.getMin(), Math.min((double) weights.getMax(), (newTarget - target) / fall));
        }
        target = newTarget;
        leastMiss = newLeastMiss;
        bestMiss = newBestMiss;
    }

    /** A target from {@code lower}, which is not negative, up to below {@code upper}. Empty if none promises much. */
    OptionalLong next(long lower, long upper) {
        if (estimates == 0) {
            return OptionalLong.of(lower);
        }
        long below = within(lower, upper, target + slope * (leastMiss - 1));
        long above = within(lower, upper, target + slope * bestMiss);
        long next = below - lower >= upper - 1 - above ? below : above;
        double gain = (double) Math.max(below - lower, upper - 1 - above) / (upper - lower);
        return estimates < MOST_ESTIMATES && gain >= LEAST_GAIN && next != target
                ? OptionalLong.of(next)
                : OptionalLong.empty();
    }

    private static long within(long lower, long upper, double value) {
        return Math.max(lower, Math.min(upper - 1, Math.round(value)));
    }
}
