package org.lmaxsolver.bench.soak;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.lmaxsolver.bench.report.Table;
import org.lmaxsolver.bench.solvers.CpSat;
import org.lmaxsolver.bench.solvers.Seconds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Looks for wrong answers on far more instances than the tests can afford. */
@Command(
        name = "soak",
        description = {
            "Check many seeded instances against brute force, and larger ones against CP-SAT.",
            "With none of the counts, it runs --small 200000 --mid 500 --shops 100000 --weighted 100000 --mid-shops 500."
        })
public final class SoakCommand implements Callable<Integer> {
    private static final int PROGRESS_STEP = 10_000;

    @Option(names = "--small", description = "How many small instances to check against brute force, on all cores.")
    int small;

    @Option(names = "--shops", description = "The same for shops of up to 8 jobs, with releases, setups and breaks.")
    int shops;

    @Option(names = "--weighted", description = "The same for such shops with weights.")
    int weighted;

    @Option(names = "--small-limit", description = "Seconds for each solve of one of those.")
    double smallLimit = 5;

    @Option(names = "--mid", description = "How many instances of 20 to 50 jobs to check against CP-SAT.")
    int mid;

    @Option(names = "--mid-shops", description = "The same for shops of 10 to 25 jobs.")
    int midShops;

    @Option(names = "--mid-limit", description = "Seconds for each solver on each of those.")
    double midLimit = 0.4;

    @Option(names = "--seed", description = "The seed of the first instance; each later one takes the next number.")
    long seed = 1;

    @Override
    public Integer call() {
        if (small == 0 && shops == 0 && weighted == 0 && mid == 0 && midShops == 0) {
            small = 200_000;
            shops = 100_000;
            weighted = 100_000;
            mid = 500;
            midShops = 500;
        }
        Duration smallDuration = Seconds.toDuration(smallLimit);
        Duration midDuration = Seconds.toDuration(midLimit);
        var tally = new Tally();
        long start = System.nanoTime();
        onAllCores(small, "small instances", next -> SmallTrial.run(next, smallDuration, tally));
        onAllCores(shops, "tiny shops", next -> ShopTrials.runTiny(next, false, smallDuration, tally));
        onAllCores(weighted, "weighted shops", next -> ShopTrials.runTiny(next, true, smallDuration, tally));
        for (int index = 0; index < mid; index++) {
            MidSizedTrial.run(seed + index, new CpSat(), midDuration, tally);
        }
        for (int index = 0; index < midShops; index++) {
            ShopTrials.runMidSized(seed + index, new CpSat(), midDuration, tally);
        }
        System.out.println("\n" + tally.table().markdown());
        System.out.println("From seed " + seed + ", in " + Table.format(Seconds.since(start)) + " s.");
        return tally.disagreements() == 0 ? 0 : 1;
    }

    private void onAllCores(int cases, String kind, LongConsumer trial) {
        long start = System.nanoTime();
        var done = new AtomicInteger();
        IntStream.range(0, cases).parallel().forEach(index -> {
            trial.accept(seed + index);
            int count = done.incrementAndGet();
            if (count % PROGRESS_STEP == 0) {
                System.err.println(count + " " + kind + " in " + Table.format(Seconds.since(start)) + " s");
            }
        });
    }
}
