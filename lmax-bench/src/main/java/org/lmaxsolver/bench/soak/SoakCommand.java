package org.lmaxsolver.bench.soak;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.lmaxsolver.bench.report.Table;
import org.lmaxsolver.bench.solvers.CpSat;
import org.lmaxsolver.bench.solvers.Seconds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Looks for wrong answers on far more instances than the tests can afford. */
@Command(
        name = "soak",
        description = "Check many seeded instances against brute force, and larger ones against CP-SAT.")
public final class SoakCommand implements Callable<Integer> {
    private static final int PROGRESS_STEP = 10_000;

    @Option(names = "--small", description = "How many small instances to check against brute force, on all cores.")
    int small = 200_000;

    @Option(names = "--small-limit", description = "Seconds for each solve of one of those.")
    double smallLimit = 5;

    @Option(names = "--mid", description = "How many instances of 20 to 50 jobs to check against CP-SAT.")
    int mid = 500;

    @Option(names = "--mid-limit", description = "Seconds for each solver on each of those.")
    double midLimit = 0.4;

    @Option(names = "--seed", description = "The seed of the first instance; each later one takes the next number.")
    long seed = 1;

    @Override
    public Integer call() {
        Duration smallDuration = Seconds.toDuration(smallLimit);
        Duration midDuration = Seconds.toDuration(midLimit);
        var tally = new Tally();
        long start = System.nanoTime();
        var done = new AtomicInteger();
        IntStream.range(0, small).parallel().forEach(index -> {
            SmallTrial.run(seed + index, smallDuration, tally);
            int count = done.incrementAndGet();
            if (count % PROGRESS_STEP == 0) {
                System.err.println(count + " small instances in " + Table.format(Seconds.since(start)) + " s");
            }
        });
        for (int index = 0; index < mid; index++) {
            MidSizedTrial.run(seed + index, new CpSat(), midDuration, tally);
        }
        System.out.println("\n" + tally.table().markdown());
        System.out.println("From seed " + seed + ", in " + Table.format(Seconds.since(start)) + " s.");
        return tally.disagreements() == 0 ? 0 : 1;
    }
}
