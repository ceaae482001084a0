package org.lmaxsolver.io;

import java.util.Arrays;
import java.util.Random;
import java.util.function.LongSupplier;

/** The seeded random numbers of a generated instance, which are the same on every JVM. Ranges include both ends. */
final class Draws {
    private final Random random;

    Draws(long seed) {
        // Random's algorithm is fixed by its specification, but it starts alike from neighbouring seeds.
        random = new Random((seed * 0x9E3779B97F4A7C15L) >>> 16);
    }

    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    /** Draws a whole number between two shares of a length. */
    long share(double least, double most, double length) {
        long first = Math.round(least * length);
        return first + (long) (random.nextDouble() * (Math.round(most * length) - first + 1));
    }

    long[] many(int count, int least, int most) {
        return many(count, () -> between(least, most));
    }

    static long[] many(int count, LongSupplier source) {
        long[] values = new long[count];
        for (int i = 0; i < count; i++) {
            values[i] = source.getAsLong();
        }
        return values;
    }

    /** Distinct entries in rising order, by a partial shuffle of the pool. */
    int[] sample(int[] pool, int count) {
        for (int k = 0; k < count; k++) {
            int other = k + random.nextInt(pool.length - k);
            int drawn = pool[other];
            pool[other] = pool[k];
            pool[k] = drawn;
        }
        int[] sample = Arrays.copyOf(pool, count);
        Arrays.sort(sample);
        return sample;
    }

    static int mostPlantMachines(int machines) {
        return Math.min(machines, Math.max(3, machines / 3));
    }

    /** Fills in each job's machines and its times on them, as the family {@code plant} has them. */
    void plantTimes(int machines, int[][] eligible, long[][] times) {
        int mostPerJob = mostPlantMachines(machines);
        double[] speeds = new double[machines];
        Arrays.setAll(speeds, machine -> 1 + random.nextDouble());
        int[] pool = new int[machines];
        Arrays.setAll(pool, machine -> machine);
        for (int job = 0; job < times.length; job++) {
            double work = 100 * StrictMath.exp(0.6 * random.nextGaussian());
            eligible[job] = sample(pool, between(Math.min(2, mostPerJob), mostPerJob));
            times[job] = new long[eligible[job].length];
            for (int k = 0; k < times[job].length; k++) {
                double noise = 0.85 + 0.3 * random.nextDouble();
                times[job][k] = Math.max(1, Math.round(work / speeds[eligible[job][k]] * noise));
            }
        }
    }
}
