package org.lmaxsolver.bench.studies;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.lmaxsolver.Cancellation;
import org.lmaxsolver.Result;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.bench.cases.Shape;
import org.lmaxsolver.bench.solvers.Audit;
import org.lmaxsolver.bench.solvers.Seconds;
import org.lmaxsolver.core.Instance;

/** One cold solve with default options, in a JVM of its own that {@link ScalingCommand} starts. */
public final class ScalingProbe {
    private static final long SAMPLE_MILLIS = 5;

    /**
     * The figures of one solve.
     *
     * @param instanceBytes the heap in use before the solve, after a collection
     * @param peakBytes the most heap seen in use during the solve, garbage included
     */
    record Measurement(
            double secondsToFirst, double seconds, long gap, long makespan, long instanceBytes, long peakBytes) {
        static Measurement parse(String line) {
            String[] cells = line.strip().split(" ", -1);
            return new Measurement(
                    Double.parseDouble(cells[0]),
                    Double.parseDouble(cells[1]),
                    Long.parseLong(cells[2]),
                    Long.parseLong(cells[3]),
                    Long.parseLong(cells[4]),
                    Long.parseLong(cells[5]));
        }

        String line() {
            return secondsToFirst + " " + seconds + " " + gap + " " + makespan + " " + instanceBytes + " " + peakBytes;
        }
    }

    private ScalingProbe() {}

    /** Takes a shape, a seed, seconds, a thread count and whether to cancel then, and prints one line. */
    public static void main(String[] args) {
        Instance instance = Shape.parse(args[0]).generate(Long.parseLong(args[1]));
        Duration stop = Seconds.toDuration(Double.parseDouble(args[2]));
        boolean cancels = Boolean.parseBoolean(args[4]);
        var cancellation = new Cancellation();
        SolverOptions options = SolverOptions.builder()
                .timeLimit(cancels ? stop.plusMinutes(1) : stop)
                .threads(Integer.parseInt(args[3]))
                .cancellation(cancellation)
                .build();
        System.gc();
        long instanceBytes = usedHeap();
        var peakBytes = new AtomicLong();
        var sampler = new Timer(true);
        sampler.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        peakBytes.accumulateAndGet(usedHeap(), Math::max);
                    }
                },
                0,
                SAMPLE_MILLIS);

        Executor later = CompletableFuture.delayedExecutor(stop.toNanos(), TimeUnit.NANOSECONDS, Runnable::run);
        long start = System.nanoTime();
        if (cancels) {
            later.execute(cancellation::cancel);
        }
        Result result = Solver.solve(instance, options);
        double seconds = Seconds.since(start);
        long peak = Math.max(peakBytes.get(), usedHeap());
        sampler.cancel();

        System.out.println(new Measurement(
                        Seconds.of(result.statistics().timeToFirstSchedule()),
                        seconds,
                        Audit.recompute(instance, result.schedule()) - result.lowerBound(),
                        result.schedule().makespan(),
                        instanceBytes,
                        peak)
                .line());
    }

    private static long usedHeap() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
