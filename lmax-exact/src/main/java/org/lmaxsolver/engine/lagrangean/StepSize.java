package org.lmaxsolver.engine.lagrangean;

/**
 * How far a proposal may move from the centre: a job's profit changes by this many mean profits for each unit of cover
 * that it lacks. It grows while proposals keep their promises, and shrinks when they fail.
 */
final class StepSize {
    static final double FIRST = 0.05;

    private static final double LEAST = 0.003;
    private static final double MOST = 4;
    private static final double GROWTH = 1.5;
    private static final double SHRINKAGE = 0.93;
    /** A proposal has kept its promise if it gains this part of it. */
    private static final double KEPT = 0.3;
    /** A promise below this part of the surplus is too small to matter. */
    private static final double NEGLIGIBLE = 0.05;
    /** From this size on, a small promise means that little is left to gain, not that the step is timid. */
    private static final double BOLD = 0.3;

    private double size = FIRST;
    private int stalled;

    void reset(double newSize) {
        size = newSize;
        stalled = 0;
    }

    double size() {
        return size;
    }

    void adapt(double promised, double gained, double surplus) {
        if (gained <= 0) {
            size = Math.max(LEAST, size * SHRINKAGE);
        } else if (gained > KEPT * promised) {
            size *= GROWTH;
        }
        boolean negligible = promised < NEGLIGIBLE * surplus;
        stalled = negligible && size >= BOLD ? stalled + 1 : 0;
        size = Math.min(MOST, negligible ? size * GROWTH : size);
    }

    /** For how many steps in a row even a bold proposal has promised next to nothing. */
    int stalledSteps() {
        return stalled;
    }
}
