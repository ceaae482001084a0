package org.lmaxsolver.proof;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lmaxsolver.core.Instance;

/** Two rules that give each job its least size on every machine, which can only help. */
final class CountingRules {
    private CountingRules() {}

    /**
     * No job is last on two machines, so the work fits the capacities of the last m jobs, one for each machine. A machine
     * whose sizes are all multiples of a step can use only a multiple of it.
     */
    static void checkLastJobs(Packing packing, ProofTokens tokens) {
        long step = tokens.number("the step", 1, Instance.MAX_VALUE);
        int machines = packing.machineCount();
        int first = packing.jobCount() - machines;
        InvalidStep.unless(first >= 0, "there are fewer jobs than machines");
        long[] sizes = leastSizes(packing);
        long[] top = new long[machines];
        Arrays.setAll(top, k -> topCapacity(packing, first + k));
        long[] lag = new long[machines];
        Arrays.setAll(lag, machine -> IntStream.range(0, machines)
                .mapToLong(k -> top[k] - packing.capacity(first + k, machine))
                .min()
                .orElseThrow());
        // Paired in any order, each of these terms is a capacity or more, and so not negative.
        LongStream exact = IntStream.range(0, machines).mapToLong(k -> top[k] - lag[k]);

        long odd = Arrays.stream(sizes).filter(size -> size % step != 0).count();
        LongStream rounded = LongStream.concat(
                Arrays.stream(top).map(capacity -> capacity - capacity % step),
                Arrays.stream(top).map(capacity -> capacity % step).sorted().skip(Math.max(0, machines - odd)));
        long work = Arrays.stream(sizes).sum();
        InvalidStep.unless(exceeds(work, exact) || exceeds(work, rounded), "the last jobs leave room for the work");
    }

    private static boolean exceeds(long work, LongStream capacities) {
        return capacities.reduce(0, (sum, capacity) -> Math.min(work, sum + capacity)) < work;
    }

    /** Of {@code k * m + r} jobs, with r from 1 to m, the r machines that have most have at least {@code r * (k + 1)}. */
    static void checkPigeonhole(Packing packing, ProofTokens tokens) {
        int counted = (int) tokens.number("the number of long jobs", 1, packing.jobCount());
        int fullest = (counted - 1) % packing.machineCount() + 1;
        int onThem = fullest * ((counted - 1) / packing.machineCount() + 1);
        long[] sizes = leastSizes(packing);
        Arrays.sort(sizes);
        long work = Arrays.stream(sizes, sizes.length - counted, sizes.length - counted + onThem)
                .sum();
        long capacity = topCapacity(packing, packing.jobCount() - 1);
        InvalidStep.unless(
                exceeds(work, LongStream.generate(() -> capacity).limit(fullest)),
                "the fullest machines have room for the long jobs");
    }

    private static long topCapacity(Packing packing, int job) {
        return IntStream.range(0, packing.machineCount())
                .mapToLong(machine -> packing.capacity(job, machine))
                .max()
                .orElseThrow();
    }

    private static long[] leastSizes(Packing packing) {
        long[] sizes = new long[packing.jobCount()];
        for (int job = 0; job < sizes.length; job++) {
            sizes[job] = Long.MAX_VALUE;
            for (int choice = 0; choice < packing.choiceCount(job); choice++) {
                sizes[job] = Math.min(sizes[job], packing.size(job, choice));
            }
        }
        return sizes;
    }
}
