package org.lmaxsolver.cli;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lmaxsolver.Cancellation;

/**
 * Makes Ctrl-C during a search stop the search rather than the program. The JVM has begun to shut down by then, so a
 * hook holds it open while the main thread writes the best schedule, and the main thread then halts it.
 */
final class CtrlC {
    /** Ample for the largest output; it only matters if a pipe is blocked. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private static final long POLL_NANOS = 500_000;
    private static final AtomicBoolean HOLDING_SHUTDOWN = new AtomicBoolean();

    private CtrlC() {}

    /** Runs a search that Ctrl-C cancels. */
    static <T> T cancels(Function<Cancellation, T> search) {
        Cancellation cancellation = new Cancellation();
        Thread searcher = Thread.currentThread();
        Thread hook = new Thread(() -> hold(cancellation, searcher), "lmax-ctrl-c");
        changeHooks(() -> Runtime.getRuntime().addShutdownHook(hook), cancellation);
        try {
            return search.apply(cancellation);
        } finally {
            changeHooks(() -> Runtime.getRuntime().removeShutdownHook(hook), cancellation);
        }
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

    static void exit(int status) {
        if (HOLDING_SHUTDOWN.get()) {
            Runtime.getRuntime().halt(status);
        }
        System.exit(status);
    }

    private static void changeHooks(Runnable change, Cancellation cancellation) {
        try {
            change.run();
        } catch (IllegalStateException shuttingDown) {
            HOLDING_SHUTDOWN.set(true);
            cancellation.cancel();
        }
    }

    private static void hold(Cancellation cancellation, Thread searcher) {
        cancellation.cancel();
        try {
            searcher.join(PATIENCE.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
