package org.lmaxsolver.io.columns;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** How large a column's first numbers are, to compare it with other columns. */
public final class Magnitudes {
    public static final int SAMPLE = 200;

    /** A column of times that is this many times larger or smaller than the others is hardly one of them. */
    static final double FAR = 20;

    private static final int LONG_COUNT = 8;

    private int count;
    private int positive;
    private double logarithms;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest;
    private double first;
    private boolean countsUp = true;

    public void add(double value) {
        first = count == 0 ? value : first;
        countsUp &= first <= 1 && value == first + count;
        count++;
        if (value > 0) {
            positive++;
            logarithms += Math.log(value);
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }
    }

    /** Tells whether the reader could doubt that one of these columns holds times. */
    public static boolean raiseDoubt(List<Magnitudes> columns) {
        DoubleSummaryStatistics typical = columns.stream()
                .filter(Magnitudes::isKnown)
                .mapToDouble(Magnitudes::typical)
                .summaryStatistics();
        return typical.getMax() >= FAR / 2 * typical.getMin()
                || columns.stream().anyMatch(Magnitudes::isRowNumber);
    }

    boolean isKnown() {
        return positive > 0;
    }

    /** Returns the geometric mean of the numbers above 0. */
    double typical() {
        return Math.exp(logarithms / Math.max(1, positive));
    }

    double least() {
        return least;
    }

    double greatest() {
        return greatest;
    }

    /** Tells whether the numbers go 1, 2, 3, or from 0, for so long that it is no accident. */
    boolean isRowNumber() {
        return countsUp && count >= LONG_COUNT;
    }

    /** Tells whether every number is the same run of nines, which some write for "cannot run". */
    boolean isAllNines() {
        return least == greatest && Long.toString((long) least).matches("9{2,}");
    }
}
