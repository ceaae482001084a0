package org.lmaxsolver.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.SetupTable;

/**
 * A bound on the sum of the setups. Some job of each family is the first of its family on its machine. That job either
 * follows one of another family, or opens the machine, which at most one family can do for each machine. A job without a
 * family counts as a family of its own.
 */
final class SetupBound {
    private SetupBound() {}

    static long of(Instance instance, BooleanSupplier stop) {
        if (!instance.hasSetups()) {
            return 0;
        }
        Map<String, Integer> numbers = new HashMap<>();
        long[] opening = filled(instance.jobCount());
        long[] ownSetup = filled(instance.jobCount());
        boolean[] avoidsTables = new boolean[instance.jobCount()];
        for (int job = 0; job < instance.jobCount(); job++) {
            if (job % 256 == 255 && stop.getAsBoolean()) {
                return 0;
            }
            // A family is numbered by its first job.
            int number = job;
            int family = instance.family(job)
                    .map(name -> numbers.computeIfAbsent(name, added -> number))
                    .orElse(job);
            ownSetup[family] = Math.min(ownSetup[family], instance.ownSetup(job));
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                int machine = instance.eligibleMachine(job, k);
                opening[family] = Math.min(opening[family], instance.setupTime(machine, -1, job));
                avoidsTables[family] |= instance.setupTable(machine).isEmpty();
            }
        }
        long[] changeover = leastChangeovers(instance, numbers, stop);
        long sum = 0;
        long[] savings = new long[instance.jobCount()];
        for (int family = 0; family < savings.length; family++) {
            if (opening[family] != Long.MAX_VALUE) {
                // Where no table has a way into the family, it can only open a machine.
                long following = avoidsTables[family]
                        ? ownSetup[family]
                        : changeover[family] == Long.MAX_VALUE
                                ? opening[family]
                                : changeover[family] + ownSetup[family];
                sum += following;
                savings[family] = Math.max(0, following - opening[family]);
            }
        }
        Arrays.sort(savings);
        for (int rank = 1; rank <= Math.min(savings.length, instance.machineCount()); rank++) {
            sum -= savings[savings.length - rank];
        }
        return stop.getAsBoolean() ? 0 : sum;
    }

    /** For each family, the least changeover to it from another that has jobs, in any table. Void after a stop. */
    private static long[] leastChangeovers(Instance instance, Map<String, Integer> numbers, BooleanSupplier stop) {
        long[] least = filled(instance.jobCount());
        Set<SetupTable> tables = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            instance.setupTable(machine).ifPresent(tables::add);
        }
        for (SetupTable table : tables) {
            int[] family = table.families().stream()
                    .mapToInt(name -> numbers.getOrDefault(name, -1))
                    .toArray();
            for (int from = 0; from < family.length && !stop.getAsBoolean(); from++) {
                for (int to = 0; family[from] >= 0 && to < family.length; to++) {
                    if (to != from && family[to] >= 0) {
                        least[family[to]] = Math.min(least[family[to]], table.time(from, to));
                    }
                }
            }
        }
        return least;
    }

    private static long[] filled(int length) {
        long[] values = new long[length];
        Arrays.fill(values, Long.MAX_VALUE);
        return values;
    }
}
