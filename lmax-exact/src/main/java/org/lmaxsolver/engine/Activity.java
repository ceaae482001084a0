package org.lmaxsolver.engine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.model.Board;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.model.Reduction;
import org.lmaxsolver.engine.table.KnapsackTable;

/** One line of attack, which the {@link Scheduler} advances in turns. Only one thread has it at a time. */
abstract class Activity {
    final Reduction reduction;
    final Board board;
    final Pace pace;

    private @Nullable KnapsackTable table;

    Activity(Context context) {
        reduction = context.reduction();
        board = context.board();
        pace = new Pace(context.supervisor(), context.settings().checking());
    }

    /** Tables are large and hold nothing between steps, so each thread lends its own for a turn. */
    void borrow(KnapsackTable threadsTable) {
        table = threadsTable;
    }

    KnapsackTable table() {
        return Objects.requireNonNull(table);
    }

    /** How large a share of the effort it deserves now, relative to the others; 0 while it has nothing to do. */
    abstract double share();

    /** Works until its pace has spent about {@code deadline} ticks in all, or there is nothing to do. */
    abstract void advance(long deadline);
}
