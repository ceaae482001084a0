package org.lmaxsolver.engine.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Shares any number of threads among the activities. A free thread takes the free activity that is furthest behind its
 * share. Turns are measured in counted effort and grow with the solve, so one thread always takes the same turns.
 */
public final class ActivityRunner {
    /** More threads than this would add memory, but little speed. */
    private static final int MOST_THREADS = 64;

    private static final long HEAP_PER_THREAD = 128L << 20;
    private static final long SHORTEST_TURN = 30 * WorkMeter.MICROSECOND;
    private static final long LONGEST_TURN = 5 * WorkMeter.MILLISECOND;
    /** Most small instances are solved before another thread would have paid for its start. */
    private static final long EFFORT_BEFORE_THREADS = 3 * WorkMeter.MILLISECOND;

    private static final double LEAST_SHARE = 0.01;
    private static final long IDLE_NANOS = 50_000;

    private final List<Activity> activities;
    private final WorkControl control;
    private final boolean[] taken;
    /** Each activity's effort divided by its share. */
    private final double[] progress;

    private final List<Thread> helpers = new ArrayList<>();
    private double now;
    private long effort;
    private volatile boolean over;
    private @Nullable Throwable failure;

    public ActivityRunner(List<Activity> activities, WorkControl control) {
        this.activities = activities;
        this.control = control;
        taken = new boolean[activities.size()];
        progress = new double[taken.length];
    }

    /** How many of the wanted threads are worth starting. */
    public static int affordableThreads(int wanted) {
        return (int) Math.min(
                wanted, Math.max(2, Math.min(MOST_THREADS, Runtime.getRuntime().maxMemory() / HEAP_PER_THREAD)));
    }

    /** Runs until the solve is over or no activity has anything left to do. No thread outlives the call. */
    public void run(int threads, long effortSoFar) {
        effort = effortSoFar;

        try {
            while (effort < EFFORT_BEFORE_THREADS && !over) {
                takeTurn(0);
            }
            for (int k = 1; k < threads && !over; k++) {
                int thread = k;
                var helper = new Thread(() -> work(thread), "lmax-" + k);
                helper.setDaemon(true);
                helper.start();
                helpers.add(helper);
            }
            work(0);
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

    private void work(int thread) {
        while (!over) {
            takeTurn(thread);
        }
    }

    private void takeTurn(int thread) {
        try {
            int index = claim();
            if (index < 0) {
                LockSupport.parkNanos(over ? 0 : IDLE_NANOS);
            } else {
                Activity activity = activities.get(index);
                double share = Math.max(activity.share(), LEAST_SHARE);
                long before = activity.meter.spent();
                activity.setThread(thread);
                activity.advance(before + turnLength());
                release(index, activity.meter.spent() - before + WorkMeter.MICROSECOND, share);
            }
            if (control.shouldStop()) {
                end(null);
            }
        } catch (WorkMeter.Stop stop) {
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
        int waiting = -1;
        boolean anyTaken = false;
        for (int index = 0; index < taken.length; index++) {
            anyTaken |= taken[index];
            if (!taken[index] && activities.get(index).share() > 0) {
                // Time spent waiting earns no credit.
                progress[index] = Math.max(progress[index], now);
                if (effort < activities.get(index).headStartOfOthers()) {
                    waiting = index;
                } else if (next < 0 || progress[index] < progress[next]) {
                    next = index;
                }
            }
        }
        next = next < 0 ? waiting : next;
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
            activity.meter.abandon();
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
