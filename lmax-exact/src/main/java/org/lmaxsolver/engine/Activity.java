package org.lmaxsolver.engine;

import org.lmaxsolver.engine.model.Board;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.model.Reduction;

/** One line of attack, which the {@link Scheduler} advances in turns. Only one thread has it at a time. */
abstract class Activity {
    final Reduction reduction;
    final Board board;
    final Pace pace;

    Activity(Context context) {
        reduction = context.reduction();
        board = context.board();
        pace = new Pace(context.supervisor(), context.settings().checking());
    }

    /** How large a share of the effort it deserves now, relative to the others; 0 while it has nothing to do. */
    abstract double share();

    /** Works until its pace has spent about {@code deadline} ticks in all, or there is nothing to do. */
    abstract void advance(long deadline);
}
