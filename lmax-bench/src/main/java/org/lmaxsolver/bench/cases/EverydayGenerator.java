package org.lmaxsolver.bench.cases;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.lmaxsolver.core.Instance;

/**
 * Plain instances in the shapes that users bring, named like {@code everyday-similar-100x8-wide-s}. The last word sets
 * the range of the times: {@code short} is 10..100, {@code min} 48..480, {@code s} 360..3,600 and {@code ms} a thousand
 * times that. Due dates are {@code narrow}, {@code wide}, or {@code common} to all jobs.
 */
final class EverydayGenerator {
    static final String PREFIX = "everyday-";

    /** The standard set. */
    static final List<String> SHAPES = Stream.of(
                    "crowd-501x500-common-short",
                    "crowd-1001x250-common-short",
                    "crowd-1200x400-narrow-min",
                    "identical-45x2-narrow-ms",
                    "identical-60x5-narrow-s",
                    "identical-100x4-narrow-s",
                    "identical-200x40-narrow-s",
                    "identical-400x3-narrow-short",
                    "identical-5000x20-narrow-short",
                    "pairs-100x12-narrow-s",
                    "pairs-1000x50-narrow-min",
                    "pairs-4000x200-wide-min",
                    "products-30x4-common-s",
                    "products-120x8-narrow-min",
                    "products-600x12-narrow-min",
                    "quarters-60x3-common-min",
                    "quarters-200x10-narrow-min",
                    "recipes-40x4-common-s",
                    "recipes-200x10-narrow-min",
                    "recipes-1500x15-wide-min",
                    "shards-80x8-common-ms",
                    "shards-300x20-common-ms",
                    "shards-5000x64-common-ms",
                    "similar-40x4-narrow-s",
                    "similar-100x8-wide-s",
                    "similar-1000x10-narrow-min",
                    "speeds-30x4-narrow-s",
                    "speeds-60x6-narrow-s",
                    "speeds-150x8-wide-s",
                    "speeds-2000x12-narrow-min",
                    "unrelated-50x5-narrow-ms",
                    "unrelated-100x10-narrow-s",
                    "unrelated-500x16-common-s",
                    "unrelated-1000x2-narrow-short",
                    "unrelated-2500x25-wide-short",
                    "unrelated-3000x5-narrow-short")
            .map(PREFIX::concat)
            .toList();

    private static final double[] SPEEDS = {1, 1.25, 1.5, 2};
    private static final int PRODUCTS = 5;
    private static final int RECIPES = 6;
    private static final int QUARTERS = 32;

    private final int jobs;
    private final int machines;
    private final long longest;

    /** Unlike the newer generators, this one promises the same numbers on every JVM. */
    private final Random random;

    private EverydayGenerator(int jobs, int machines, long longest, long seed) {
        this.jobs = jobs;
        this.machines = machines;
        this.longest = longest;
        random = new Random(seed);
    }

    static Instance generate(String family, int jobs, int machines, String variant, long seed) {
        String[] words = variant.split("-", -1);
        long longest =
                switch (words[words.length - 1]) {
                    case "short" -> 100;
                    case "min" -> 480;
                    case "s" -> 3_600;
                    case "ms" -> 3_600_000;
                    default -> throw new IllegalArgumentException("'" + variant + "' must end in short, min, s or ms");
                };
        var generator = new EverydayGenerator(jobs, machines, longest, seed);
        long[][] times = generator.times(family.substring(PREFIX.length()));
        return Instance.of(times, generator.dueDates(times, words[0]));
    }

    private long[][] times(String kind) {
        return switch (kind) {
            case "identical" -> onEqualMachines(job -> draw());
            case "crowd" -> onEqualMachines(job -> longest - (long) (random.nextDouble() * (longest / 10 + 1)));
            case "shards" -> onEqualMachines(job -> shard());
            case "quarters" -> onEqualMachines(job -> quarters(job == 0));
            case "products" -> repeated(onEqualMachines(job -> draw()), PRODUCTS);
            case "recipes" -> repeated(unrelated(), RECIPES);
            case "unrelated" -> unrelated();
            case "speeds" -> withSpeeds();
            case "similar" -> similar();
            case "pairs" -> pairs();
            default -> throw new IllegalArgumentException("unknown everyday shape '" + kind + "'");
        };
    }

    private long draw() {
        return longest / 10 + (long) (random.nextDouble() * (longest - longest / 10 + 1));
    }

    /** A test's running time: log-normal, and cut off by a time-out. */
    private long shard() {
        double median = longest / 120.0;
        return Math.max(1, Math.min(longest / 6, Math.round(median * StrictMath.exp(random.nextGaussian()))));
    }

    private long quarters(boolean odd) {
        long quarter = Math.max(2, longest / QUARTERS);
        return quarter * (4 + random.nextInt(QUARTERS - 3)) + (odd ? quarter / 2 : 0);
    }

    private long[][] onEqualMachines(IntToLongFunction time) {
        long[][] times = new long[jobs][machines];
        for (int job = 0; job < jobs; job++) {
            Arrays.fill(times[job], time.applyAsLong(job));
        }
        return times;
    }

    private long[][] unrelated() {
        long[][] times = new long[jobs][machines];
        for (long[] row : times) {
            Arrays.setAll(row, machine -> draw());
        }
        return times;
    }

    private long[][] repeated(long[][] rows, int kinds) {
        long[][] times = new long[jobs][];
        Arrays.setAll(times, job -> rows[random.nextInt(Math.min(kinds, jobs))]);
        return times;
    }

    private long[][] withSpeeds() {
        long[][] times = onEqualMachines(job -> draw());
        for (long[] row : times) {
            Arrays.setAll(row, machine -> (long) Math.ceil(row[machine] / SPEEDS[machine % SPEEDS.length]));
        }
        return times;
    }

    private long[][] similar() {
        long[][] times = onEqualMachines(job -> draw());
        for (long[] row : times) {
            Arrays.setAll(row, machine -> Math.round(row[machine] * (1 + 0.1 * random.nextDouble())));
        }
        return times;
    }

    private long[][] pairs() {
        long[][] times = onEqualMachines(job -> Instance.CANNOT_RUN);
        for (long[] row : times) {
            int first = random.nextInt(machines);
            row[first] = draw();
            row[(first + 1 + random.nextInt(Math.max(1, machines - 1))) % machines] = row[first];
        }
        return times;
    }

    /** They end at a machine's share of the work, with every job at its fastest. */
    private long[] dueDates(long[][] times, String spread) {
        double earliest =
                switch (spread) {
                    case "common" -> 1;
                    case "narrow" -> 0.6;
                    case "wide" -> 0;
                    default ->
                        throw new IllegalArgumentException(
                                "unknown spread '" + spread + "'; use narrow, wide or common");
                };
        double work = Arrays.stream(times)
                .mapToLong(row -> Arrays.stream(row)
                        .filter(time -> time != Instance.CANNOT_RUN)
                        .min()
                        .orElseThrow())
                .sum();
        long[] due = new long[jobs];
        Arrays.setAll(due, job -> Math.round(work / machines * (earliest + (1 - earliest) * random.nextDouble())));
        return due;
    }
}
