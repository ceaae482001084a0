package org.lmaxsolver.engine.sequence.model;

/** The sizes at which the sequence engine changes method. Results can jump at each of them. */
public final class SequenceThresholds {
    /** Beyond this many classes, trying every detour takes too long, and some are assumed to pay. */
    public static final int MOST_CLASSES_FOR_DETOURS = 200;
    /** With fewer jobs, the tables give a better bound as soon as the relaxation does. */
    public static final int FEWEST_JOBS_FOR_RELAXATION = 300;
    /** Beyond this many jobs, a pass of the tables is too slow for LR II to converge. */
    public static final int MOST_TABLE_JOBS = 1_500;
    /** The same limit in pairs. */
    public static final int MOST_TABLE_PAIRS = 200_000;
    /** A list of good successors takes a look at every job, and there can be one for each pair. */
    public static final int MOST_PAIRS_FOR_SUCCESSORS = 200_000;
    /** Surcharges take some 20 bytes for each allowed pair, so beyond this many the relaxation goes without setups. */
    public static final int MOST_SURCHARGES = 2_000_000;
    /** It does so too where finding each family's least setup would mean reading more than this many. */
    public static final int MOST_SHARED_SETUPS = 50_000_000;

    private SequenceThresholds() {}
}
