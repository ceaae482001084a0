package org.lmaxsolver.cli;

import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.Progress;

/** One line on a terminal that shows the search as it goes, and is wiped when it ends. The search never waits on it. */
final class ProgressLine implements Consumer<Progress>, AutoCloseable {
    private static final long REDRAW_MILLIS = 200;
    /** A line that wraps cannot be redrawn. */
    private static final int WIDTH = 79;

    private record Standing(long objective, long lowerBound) {}

    private final Terminal terminal;
    private final Objective objective;
    private final long began = System.nanoTime();
    private final @Nullable Timer timer;
    private volatile @Nullable Standing standing;
    private boolean drawn;
    private boolean closed;

    private ProgressLine(Terminal terminal, Objective objective) {
        this.terminal = terminal;
        this.objective = objective;
        this.timer = terminal.showsProgress() ? new Timer("lmax-progress", true) : null;
    }

    static ProgressLine start(Terminal terminal, Objective objective) {
        ProgressLine line = new ProgressLine(terminal, objective);
        if (line.timer != null) {
            TimerTask redraw = new TimerTask() {
                @Override
                public void run() {
                    line.draw();
                }
            };
            line.timer.schedule(redraw, REDRAW_MILLIS, REDRAW_MILLIS);
        }
        return line;
    }

    @Override
    public void accept(Progress progress) {
        standing = new Standing(progress.objective(), progress.lowerBound());
    }

    synchronized void draw() {
        if (closed) {
            return;
        }
        Standing now = standing;
        String line = String.format(Locale.ROOT, "%5.1f s  ", (System.nanoTime() - began) / 1e9)
                + (now == null
                        ? "looking for a first schedule"
                        : "best " + number(now.objective) + "  bound " + number(now.lowerBound) + "  gap "
                                + objective
                                        .between(now.lowerBound, now.objective)
                                        .toPlainString() + "  (Ctrl-C keeps the best)");
        show(line);
        drawn = true;
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (timer != null) {
            timer.cancel();
        }
        if (drawn) {
            show("");
        }
    }

    private String number(long ticks) {
        return objective.inUnits(ticks).toPlainString();
    }

    private void show(String line) {
        terminal.err().print("\r" + (line + " ".repeat(WIDTH)).substring(0, WIDTH) + "\r");
        terminal.err().flush();
    }
}
