package org.lmaxsolver.bench.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Statistics of one measure. Values that are not finite are left out, and an empty sample gives NaN. */
public final class Sample {
    private final double[] sorted;

    private Sample(double[] sorted) {
        this.sorted = sorted;
    }

    public static <T> Sample of(List<T> items, ToDoubleFunction<T> measure) {
        return new Sample(items.stream()
                .mapToDouble(measure)
                .filter(Double::isFinite)
                .sorted()
                .toArray());
    }

    public int count() {
        return sorted.length;
    }

    public double sum() {
        return Arrays.stream(sorted).sum();
    }

    public double mean() {
        return sum() / count();
    }

    public double geometricMean() {
        return Math.exp(Arrays.stream(sorted).map(Math::log).sum() / count());
    }

    public double median() {
        return count() == 0 ? Double.NaN : (sorted[count() / 2] + sorted[(count() - 1) / 2]) / 2;
    }

    public double max() {
        return count() == 0 ? Double.NaN : sorted[count() - 1];
    }
}
