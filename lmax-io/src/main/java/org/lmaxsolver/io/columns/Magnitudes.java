package org.lmaxsolver.io.columns;

/** How large a column's first numbers are, to compare it with other columns. */
final class Magnitudes {
    static final int SAMPLE = 200;

    private static final int LONG_COUNT = 8;

    private int count;
    private int positive;
    private double logarithms;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest;
    private double first;
    private boolean countsUp = true;

    void add(double value) {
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
