package org.lmaxsolver.engine.assignment.model;

/** The sizes at which the assignment engine changes method. Results can jump at each of them. */
public final class Thresholds {
    /** Up to this many jobs, trying every assignment can finish within a time limit. */
    public static final int MOST_ENUMERATED_JOBS = 40;
    /** From this mean time of a job on, tables must round so much that enumeration tells near-ties apart better. */
    public static final double LEAST_TIME_FOR_ENUMERATION = 1_000;
    /** With shorter jobs than this, swaps hit exact sums often enough, and repacking by a table adds nothing. */
    public static final double LEAST_TIME_FOR_REPACKING = 250;
    /** Up to this many jobs the tables take over so fast that LR I need only give rough prices. */
    public static final int MOST_JOBS_FOR_ROUGH_PRICES = 100;
    /** Up to this many jobs, LR I's last opening stage costs more than the tables gain from it. */
    public static final int MOST_JOBS_FOR_MIDDLING_PRICES = 300;
    /** Beyond this many jobs, a pass of the tables is too slow for LR II to converge; windows and LR I take over. */
    public static final int MOST_TABLE_JOBS = 4_000;
    /** The same limit in pairs, which also keeps a node of the tree small. */
    public static final int MOST_TABLE_PAIRS = 200_000;
    /** A sample of this many jobs balances the loads about as well as all do, so LR I looks at no more in most steps. */
    public static final int SAMPLE_JOBS = 30_000;
    /** A table with more cells in a row is coarsened: two rows of this width fit the fastest cache. */
    public static final int NARROW_TABLE = 4_096;
    /** The widest row, used once a narrow one has stalled or where it makes the table exact. */
    public static final int WIDE_TABLE = 1 << 16;
    /** LR I has at most this many weights. Beyond, jobs share them in longer blocks. */
    public static final int MOST_LOAD_WEIGHTS = 1 << 13;

    private Thresholds() {}
}
