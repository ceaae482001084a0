package org.lmaxsolver.engine.runtime;

/**
 * What the engines' basic operations cost, in the ticks of a {@link WorkMeter}. Only the ratios matter: they decide how
 * activities share the time. Changing one changes the course of every run.
 */
public final class Cost {
    /** Reading one element in a pass over an array. */
    public static final long READ = 2;
    /** Adding one term to a running sum. */
    public static final long ADD = 3;
    /** Working out one lateness or score, and keeping the extreme. */
    public static final long COMPARE = 4;
    /** Reading through an index, or one multiplication of wide numbers. */
    public static final long LOOKUP = 5;
    /** Testing one element, with a branch that is hard to predict. */
    public static final long TEST = 6;
    /** Turning to one job or list: a few look-ups, and the start of a loop. */
    public static final long VISIT = 10;
    /** Copying one pair into a new problem. */
    public static final long COPY = 15;
    /** A miss of the cache, or a logarithm. */
    public static final long FETCH = 20;
    /** One element's part in a sort. */
    public static final long RANK = 30;
    /** Working out what a change would do. */
    public static final long TRIAL = 40;
    /** Drawing a random change, or making one. */
    public static final long MOVE = 60;

    private Cost() {}
}
