package org.lmaxsolver.engine.runtime;

/** Counts the effort of a search, and says when it must end. Every method is thread-safe. */
public interface WorkControl {
    /** Whether the search must stop. Every thread asks about every 50 microseconds. */
    boolean shouldStop();

    /** Counts effort. A unit is about a microsecond, estimated without the clock. */
    void addWork(long units);

    void addNodes(long nodes);
}
