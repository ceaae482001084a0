package org.lmaxsolver.cli;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lmaxsolver.Cancellation;

/**
 * Makes Ctrl-C, SIGTERM and SIGHUP stop a search rather than the program. The JVM has begun to shut down by then, so a
 * hook holds it open while the main thread writes the best schedule, and the main thread then halts it. The hook stays
 * until the command ends, so that a signal just after the search does not cost its result.
 */
final class CtrlC {
    /** Ample for the largest output. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /** A process that works this little in this long is waiting for a pipe that nobody reads. */
    private static final Duration LEAST_WORK = Duration.ofMillis(50);

    private static final Duration WATCH = Duration.ofSeconds(5);
    private static final long POLL_NANOS = 500_000;
    private static final AtomicBoolean HOLDING_SHUTDOWN = new AtomicBoolean();
    private static final ThreadLocal<Thread> HOOK = new ThreadLocal<>();

    private CtrlC() {}

    /** Runs a search that a signal cancels. From now until {@link #release}, a signal lets the command finish. */
    static <T> T cancels(Function<Cancellation, T> search) {
        release();
        Cancellation cancellation = new Cancellation();
        Thread searcher = Thread.currentThread();
        Thread hook = new Thread(() -> hold(cancellation, searcher), "lmax-ctrl-c");
        changeHooks(() -> Runtime.getRuntime().addShutdownHook(hook));
        if (HOLDING_SHUTDOWN.get()) {
            cancellation.cancel();
        }
        HOOK.set(hook);
        return search.apply(cancellation);
    }

    /** Runs work that only an interrupt can stop on a thread of its own, and interrupts it on cancellation. */
    static <T> T interrupts(Cancellation cancellation, Supplier<T> work) {
        Thread[] worker = new Thread[1];
        CompletableFuture<T> outcome = CompletableFuture.supplyAsync(work, task -> {
            worker[0] = new Thread(task, "lmax-bound");
            worker[0].start();
        });
        while (!outcome.isDone() && !cancellation.isCancelled()) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        worker[0].interrupt();
        return outcome.join();
    }

    /** Says that the command has written all that it will. */
    static void release() {
        Thread hook = HOOK.get();
        HOOK.remove();
        if (hook != null) {
            changeHooks(() -> Runtime.getRuntime().removeShutdownHook(hook));
        }
    }

    static void exit(int status) {
        if (HOLDING_SHUTDOWN.get()) {
            Runtime.getRuntime().halt(status);
        }
        System.exit(status);
    }

    private static void changeHooks(Runnable change) {
        try {
            change.run();
        } catch (IllegalStateException shuttingDown) {
            HOLDING_SHUTDOWN.set(true);
        }
    }

    private static void hold(Cancellation cancellation, Thread searcher) {
        cancellation.cancel();
        try {
            for (long watches = PATIENCE.dividedBy(WATCH); watches > 0 && searcher.isAlive(); watches--) {
                Duration before = workDone();
                searcher.join(WATCH.toMillis());
                if (!before.isZero() && workDone().minus(before).compareTo(LEAST_WORK) < 0) {
                    return;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns the processor time so far, or zero if the system does not tell. */
    private static Duration workDone() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
