package org.lmaxsolver.engine;

/**
 * How the engine runs.
 *
 * @param threads how many threads work, the calling one included
 * @param seed the seed of all random choices
 * @param checking whether to recompute incremental state from scratch and compare
 * @param localSearch whether to search for schedules outside the tree too
 */
public record EngineSettings(int threads, long seed, boolean checking, boolean localSearch) {
    /** For a side task that is only after a bound. */
    public static final EngineSettings BOUND_ONLY = new EngineSettings(1, 0, false, false);
}
