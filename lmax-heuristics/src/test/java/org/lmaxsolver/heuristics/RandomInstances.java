package org.lmaxsolver.heuristics;

import java.util.Arrays;
import java.util.Random;
import java.util.function.LongSupplier;
import org.lmaxsolver.core.Instance;

/** Seeded instances that mix every feature of the model, with many ties. */
final class RandomInstances {
    private static final double[] SPEEDS = {1, 1.5, 2.3};

    private RandomInstances() {}

    static Instance of(long seed, int maxJobs, int maxMachines) {
        var random = new Random(seed * 0x9E3779B97F4A7C15L);
        int jobs = 1 + random.nextInt(maxJobs);
        int machines = 1 + random.nextInt(maxMachines);
        int range = random.nextBoolean() ? 4 : 60;
        // Huge values that differ only in their last digits defeat any comparison in floating point.
        long unit = random.nextInt(3) == 0 ? Instance.MAX_VALUE / (jobs + 1) / range : 1;
        LongSupplier time = () -> random.nextInt(range) * unit + (unit > 1 ? random.nextInt(3) : 0);
        long dueShift = unit > 1 ? (random.nextInt(3) - 1) * (Instance.MAX_VALUE / 2) : -random.nextInt(range);
        int speedCount = random.nextBoolean() ? 0 : 1 + random.nextInt(SPEEDS.length);
        double forbidden = random.nextInt(3) * 0.35;
        boolean extras = random.nextBoolean();

        var builder = Instance.builder();
        for (int machine = 0; machine < machines; machine++) {
            var entry = builder.machine("M" + machine);
            if (speedCount > 0) {
                entry.speed(SPEEDS[random.nextInt(speedCount)]);
            }
            if (extras && random.nextBoolean()) {
                entry.readyAt(time.getAsLong());
            }
        }
        for (int job = 0; job < jobs; job++) {
            var entry = builder.job("J" + job);
            int allowed = random.nextInt(machines);
            if (speedCount > 0) {
                entry.time(time.getAsLong());
            } else {
                for (int machine = 0; machine < machines; machine++) {
                    if (machine == allowed || random.nextDouble() >= forbidden) {
                        entry.time("M" + machine, time.getAsLong());
                    }
                }
            }
            if (!extras || random.nextInt(6) > 0) {
                entry.due(time.getAsLong() + dueShift);
            }
            if (extras && random.nextInt(6) == 0) {
                entry.pin("M" + allowed);
            }
        }
        return builder.build();
    }

    /** Any mix of releases, tables, own setups and breaks, on top of {@link #of}. */
    static Instance shop(long seed, int maxJobs, int maxMachines) {
        var random = new Random(seed * 0xD6E8FEB86659FD93L);
        Instance plain = of(seed, maxJobs, maxMachines);
        int features = 1 + random.nextInt(15);
        var builder = plain.toBuilder();
        for (int machine = 0; machine < plain.machineCount(); machine++) {
            var entry = builder.editMachine("M" + machine);
            for (int count = (features & 1) == 0 ? 0 : random.nextInt(4); count > 0; count--) {
                int from = random.nextInt(40);
                entry.closed(from, from + random.nextInt(15));
            }
            if ((features & 2) != 0 && random.nextInt(4) > 0) {
                long[][] times = new long[3][];
                Arrays.setAll(times, from -> random.longs(3, 0, 9).toArray());
                builder.setupTable("F0", "F1", "F2").on("M" + machine).times(times);
            }
        }
        if (random.nextInt(8) == 0) {
            builder.machine("Closed").closed(0, Instance.MAX_VALUE);
        }
        for (int job = 0; job < plain.jobCount(); job++) {
            builder.editJob("J" + job)
                    .family("F" + random.nextInt(3))
                    .release((features & 4) == 0 ? 0 : random.nextInt(40) - 8)
                    .setup((features & 8) == 0 ? 0 : random.nextInt(6));
        }
        return builder.build();
    }

    static Instance dense(int jobs, int machines) {
        var random = new Random(jobs);
        long[][] times = new long[jobs][];
        for (int job = 0; job < jobs; job++) {
            times[job] = random.longs(machines, 1, 100).toArray();
        }
        return Instance.of(times, random.longs(jobs, 0, 1000).toArray());
    }
}
