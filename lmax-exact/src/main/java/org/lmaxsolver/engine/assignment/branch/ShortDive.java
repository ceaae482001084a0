package org.lmaxsolver.engine.assignment.branch;

import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.assignment.search.Packer;

/** A {@link Dive} that gives up after a few dead ends. */
public final class ShortDive implements Packer {
    /** So few jobs are free in a window that its tables can afford to be exact, as a tight fit needs. */
    public static final int WIDTH = 1 << 15;

    private static final int MOST_DEAD_ENDS = 5;

    private final Dive dive;

    public ShortDive(Dive dive) {
        this.dive = dive;
    }

    @Override
    public boolean step() {
        dive.step();
        return dive.solution() == null && !dive.isHopeless() && dive.deadEnds() < MOST_DEAD_ENDS;
    }

    @Override
    public int @Nullable [] machines() {
        return dive.solution();
    }
}
