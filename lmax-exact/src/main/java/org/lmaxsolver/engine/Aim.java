package org.lmaxsolver.engine;

import org.lmaxsolver.engine.model.Board;
import org.lmaxsolver.engine.model.Pace;

/**
 * Chooses an attempt's targets. The bound is usually the optimum, so the first attempt aims right at it. The others
 * aim a little higher, and nearer to the best schedule each time that their patience runs out.
 */
final class Aim {
    /** With finer times than this share of a mean job, single units are not worth a target each. */
    private static final double RESOLUTION = 1.0 / 256;

    private final Board board;
    private final int rank;
    private final boolean atBound;
    private long target = -1;
    private long patience = 2 * Pace.MILLISECOND;
    private long patientUntil;
    private int round;

    Aim(Board board, int rank, int jobs) {
        this.board = board;
        this.rank = rank;
        atBound = rank % 2 == 0;
        patience += 2000L * jobs * jobs;
    }

    long target() {
        return target;
    }

    /** Whether the target still lies between the bound and the best schedule. */
    boolean isOpen() {
        return target >= board.lower() && target < board.upper();
    }

    /** Only the first attempt needs a tree for the bound itself. */
    boolean wantsTree(long treeTarget) {
        return rank < 2 && treeTarget < board.upper() && treeTarget >= board.lower() + (atBound ? 0 : 1);
    }

    double share() {
        return atBound ? 1 : 0.3;
    }

    /** Picks another target if it is time to, and says whether it did. */
    boolean moves(long effort, double meanTime) {
        boolean open = isOpen();
        if (open && (atBound || effort < patientUntil)) {
            return false;
        }
        long lower = board.lower();
        long span = Math.max(0, board.upper() - 1 - lower);
        long resolution = (long) (meanTime * RESOLUTION);
        long old = target;
        if (atBound) {
            target = lower + Math.min(resolution, span / 2);
        } else {
            round = open ? (round + 1) % 3 : 0;
            patience += open ? patience / 2 : 0;
            patientUntil = effort + patience;
            target = span <= resolution ? lower + span : lower + Math.min(span, 1 + span / (4 >> round));
        }
        return target != old;
    }
}
