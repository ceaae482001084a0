package org.lmaxsolver.bench.soak;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.lmaxsolver.core.Instance;

/**
 * A random instance that mixes the features of the model, and the same data in plain arrays, so that brute force
 * depends on no code under test.
 */
final class Puzzle {
    private static final double[] SPEEDS = {1, 1, 1.5, 2, 2.3, 4};
    private static final int[] RANGES = {3, 10, 30, 100, 1000};

    private final Random random;
    private final int jobs;
    private final int machines;
    private final List<String> features = new ArrayList<>();
    private final long[][] times;
    private final long[] due;
    private final long[] ready;
    private final int[] pin;
    private final int range;
    private long unit = 1;
    private boolean noisy;
    private long[] work = {};
    private double[] speeds = {};

    /** Values stay small unless {@code hugeAllowed}. */
    Puzzle(Random random, int jobs, int machines, boolean hugeAllowed) {
        this.random = random;
        this.jobs = jobs;
        this.machines = machines;
        times = new long[jobs][machines];
        due = new long[jobs];
        ready = new long[machines];
        pin = new int[jobs];
        Arrays.fill(pin, -1);
        range = RANGES[random.nextInt(RANGES.length)];
        if (hugeAllowed && has(4, "huge values")) {
            // A time is below 2 * range units, and a ready time below that for every job.
            long largest = Instance.MAX_VALUE / (4L * range * (jobs + 1));
            unit = new long[] {1000, 86_400_000, 1_000_000_000_000L, largest}[random.nextInt(4)];
            noisy = random.nextInt(3) > 0;
        }
        drawTimes();
        long makespan = makespanEstimate();
        drawDueDates(makespan, hugeAllowed);
        drawRestrictions(makespan);
    }

    /** Neighbouring seeds give unrelated streams. */
    static Random random(long seed) {
        return new Random((seed * 0x9E3779B97F4A7C15L) >>> 16);
    }

    List<String> features() {
        return features;
    }

    Instance instance() {
        var builder = Instance.builder();
        for (int machine = 0; machine < machines; machine++) {
            var entry = builder.machine("M" + machine).readyAt(ready[machine]);
            if (speeds.length > 0) {
                entry.speed(speeds[machine]);
            }
        }
        for (int job = 0; job < jobs; job++) {
            var entry = builder.job("J" + job);
            if (speeds.length > 0) {
                entry.time(work[job]);
            } else {
                entry.times(times[job]);
            }
            if (due[job] != Instance.NO_DUE_DATE) {
                entry.due(due[job]);
            }
            if (pin[job] >= 0) {
                entry.pin("M" + pin[job]);
            }
        }
        return builder.build();
    }

    BruteForce bruteForce() {
        long[][] allowed = new long[jobs][machines];
        for (int job = 0; job < jobs; job++) {
            for (int machine = 0; machine < machines; machine++) {
                allowed[job][machine] = pin[job] < 0 || pin[job] == machine ? times[job][machine] : Instance.CANNOT_RUN;
            }
        }
        return new BruteForce(allowed, due, ready);
    }

    private void drawTimes() {
        int least = has(4, "zero times") ? 0 : 1 + random.nextInt(2) * range / 2;
        if (has(4, "speeds or identical machines")) {
            drawWorkAndSpeeds(least);
            return;
        }
        boolean byJob = random.nextInt(3) == 0;
        for (long[] row : times) {
            long base = byJob ? amount(least, range) : 0;
            Arrays.setAll(row, machine -> base + (byJob ? amount(0, 1 + range / 5) : amount(least, range)));
        }
        if (has(4, "forbidden pairs")) {
            for (long[] row : times) {
                int kept = random.nextInt(machines);
                Arrays.setAll(
                        row, machine -> machine == kept || random.nextInt(5) < 3 ? row[machine] : Instance.CANNOT_RUN);
            }
        }
        if (has(4, "equal machines")) {
            int original = random.nextInt(machines);
            for (int twin = 0; twin < machines; twin++) {
                if (random.nextBoolean()) {
                    copyColumn(original, twin);
                }
            }
        }
        if (has(6, "equal jobs")) {
            Arrays.setAll(times, job -> times[random.nextInt(job + 1)].clone());
        }
    }

    /** A job that the original cannot run keeps its time on the twin, which makes near twins as well. */
    private void copyColumn(int original, int twin) {
        for (long[] row : times) {
            row[twin] = row[original] == Instance.CANNOT_RUN ? row[twin] : row[original];
        }
    }

    private void drawWorkAndSpeeds(int least) {
        boolean identical = random.nextBoolean();
        speeds = new double[machines];
        Arrays.setAll(speeds, machine -> identical ? 1 : SPEEDS[random.nextInt(SPEEDS.length)]);
        work = new long[jobs];
        Arrays.setAll(work, job -> amount(least, range));
        for (int job = 0; job < jobs; job++) {
            BigDecimal amount = BigDecimal.valueOf(work[job]);
            Arrays.setAll(
                    times[job], machine -> amount.divide(BigDecimal.valueOf(speeds[machine]), 0, RoundingMode.CEILING)
                            .longValueExact());
        }
    }

    /** In units. Due dates near it make many jobs matter at once, which is what reaches the tree. */
    private long makespanEstimate() {
        long total = 0;
        for (long[] row : times) {
            total += Arrays.stream(row).filter(time -> time >= 0).min().orElseThrow();
        }
        return total / unit / machines;
    }

    private void drawDueDates(long makespan, boolean hugeAllowed) {
        long earliest = has(5, "one due date") ? makespan : random.nextInt(3) * makespan * 2 / 5;
        long shift = 0;
        if (has(4, "shifted due dates")) {
            long far = hugeAllowed && random.nextBoolean() ? Instance.MAX_VALUE / 2 : makespan * unit;
            shift = random.nextBoolean() ? far : -far;
        }
        boolean someUndated = has(5, "jobs without a due date");
        for (int job = 0; job < jobs; job++) {
            long drawn = earliest == makespan ? makespan * unit : amount(earliest, makespan);
            due[job] = someUndated && random.nextInt(4) == 0 ? Instance.NO_DUE_DATE : drawn + shift;
        }
    }

    private void drawRestrictions(long makespan) {
        if (has(3, "ready times")) {
            long latest = random.nextBoolean() ? makespan / 2 : Math.min(2 * makespan, (long) range * jobs);
            Arrays.setAll(ready, machine -> random.nextBoolean() ? 0 : amount(0, latest));
        }
        if (has(5, "pins")) {
            for (int job = 0; job < jobs; job++) {
                int machine = random.nextInt(machines);
                pin[job] = random.nextInt(4) == 0 && times[job][machine] >= 0 ? machine : -1;
            }
        }
    }

    private long amount(long least, long most) {
        long units = least + random.nextInt((int) (most - least + 1));
        return units * unit + (noisy && units > 0 ? random.nextInt(1000) : 0);
    }

    private boolean has(int oneIn, String feature) {
        boolean drawn = random.nextInt(oneIn) == 0;
        if (drawn) {
            features.add(feature);
        }
        return drawn;
    }
}
