package org.lmaxsolver.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.table.KnapsackTable;

/**
 * Shares any number of threads among the activities. A free thread takes the free activity that is furthest behind its
 * share. Turns are measured in counted effort and grow with the solve, so one thread always takes the same turns.
 */
final class Scheduler {
    private static final long SHORTEST_TURN = 30 * Pace.MICROSECOND;
    private static final long LONGEST_TURN = 5 * Pace.MILLISECOND;
    /** Most small instances are solved before another thread would have paid for its start. */
    private static final long EFFORT_BEFORE_THREADS = 3 * Pace.MILLISECOND;

    private static final double LEAST_SHARE = 0.01;
    private static final long IDLE_NANOS = 50_000;

    private final List<Activity> activities;
    private final Supervisor supervisor;
    private final boolean[] taken;
    /** Each activity's effort divided by its share. */
    private final double[] progress;

    private final List<Thread> helpers = new ArrayList<>();
    private double now;
    private long effort;
    private volatile boolean over;
    private @Nullable Throwable failure;

    Scheduler(List<Activity> activities, Supervisor supervisor) {
        this.activities = activities;
        this.supervisor = supervisor;
        taken = new boolean[activities.size()];
        progress = new double[taken.length];
    }

    /** Runs until the solve is over or no activity has anything left to do. No thread outlives the call. */
    void run(int threads, long effortSoFar) {
        effort = effortSoFar;
        var table = new KnapsackTable();
        try {
            while (effort < EFFORT_BEFORE_THREADS && !over) {
                takeTurn(table);
            }
            for (int k = 1; k < threads && !over; k++) {
                var helper = new Thread(() -> work(new KnapsackTable()), "lmax-" + k);
                helper.setDaemon(true);
                helper.start();
                helpers.add(helper);
            }
            work(table);
        } finally {
            end(null);
            joinHelpers();
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }

    private void work(KnapsackTable table) {
        while (!over) {
            takeTurn(table);
        }
    }

    private void takeTurn(KnapsackTable table) {
        try {
            int index = claim();
            if (index < 0) {
                LockSupport.parkNanos(over ? 0 : IDLE_NANOS);
            } else {
                Activity activity = activities.get(index);
                double share = Math.max(activity.share(), LEAST_SHARE);
                long before = activity.pace.spent();
                activity.borrow(table);
                activity.advance(before + turnLength());
                release(index, activity.pace.spent() - before + Pace.MICROSECOND, share);
            }
            if (supervisor.shouldStop()) {
                end(null);
            }
        } catch (Pace.Stop stop) {
            end(null);
        } catch (RuntimeException | Error problem) {
            end(problem);
        }
    }

    private synchronized long turnLength() {
        return Math.min(LONGEST_TURN, SHORTEST_TURN + effort / 16);
    }

    private synchronized int claim() {
        int next = -1;
        boolean anyTaken = false;
        for (int index = 0; index < taken.length; index++) {
            anyTaken |= taken[index];
            if (!taken[index] && activities.get(index).share() > 0) {
                // Time spent waiting earns no credit.
                progress[index] = Math.max(progress[index], now);
                next = next < 0 || progress[index] < progress[next] ? index : next;
            }
        }
        if (next >= 0) {
            taken[next] = true;
            now = progress[next];
        } else if (!anyTaken) {
            over = true;
        }
        return next;
    }

    private synchronized void release(int index, long ticks, double share) {
        taken[index] = false;
        progress[index] += ticks / share;
        effort += ticks;
    }

    private synchronized void end(@Nullable Throwable problem) {
        over = true;
        failure = failure == null ? problem : failure;
        for (Activity activity : activities) {
            activity.pace.abandon();
        }
    }

    private void joinHelpers() {
        boolean interrupted = false;
        for (Thread helper : helpers) {
            while (helper.isAlive()) {
                try {
                    helper.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
