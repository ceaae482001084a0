package org.lmaxsolver.bench.solvers;

import java.time.Duration;
import java.util.List;
import org.lmaxsolver.io.InstanceGenerator;

/** Gets a solver's code compiled and loaded, on instances that no benchmark measures. */
public final class WarmUp {
    private static final Duration LIMIT = Duration.ofMillis(100);
    private static final int SMALL_PER_LARGE = 20;

    private WarmUp() {}

    public static void runOnShops(Contender contender, double seconds) {
        List<String> families = InstanceGenerator.shopFamilies();
        long start = System.nanoTime();
        for (int round = 0; Seconds.since(start) < seconds; round++) {
            int jobs = round % 7 == 6 ? 30 + round % 5 * 10 : 8 + round % 11;
            String family = families.get(round % families.size());
            String variant = round % 5 < 2 ? "a" : "b";
            contender.solve(InstanceGenerator.generateShop(family, jobs, 2 + jobs / 8, variant, -1L - round), LIMIT);
        }
    }

    public static void run(Contender contender, double seconds) {
        List<String> families = InstanceGenerator.families();
        long start = System.nanoTime();
        // Mostly small instances: code that runs once for each solve needs many solves to be compiled.
        for (int round = 0; Seconds.since(start) < seconds; round++) {
            boolean large = round % (SMALL_PER_LARGE + 1) == SMALL_PER_LARGE;
            int jobs = large ? 60 + round % 11 * 14 : 10 + round % 17;
            String family = families.get(round % families.size());
            String spread = round % 3 == 0 ? "wide" : "narrow";
            contender.solve(InstanceGenerator.generate(family, jobs, 2 + jobs / 10, spread, -1L - round), LIMIT);
        }
    }
}
