package org.lmaxsolver.oracle;

import static org.lmaxsolver.oracle.RandomShops.pick;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import org.lmaxsolver.core.Instance;

/** Shops that differ a little from another, mostly by being easier. */
public final class Neighbours {
    private Neighbours() {}

    /** Describes an instance that has only times, due dates and ready times. */
    public static Shop shopOf(Instance plain) {
        var shop = new Shop(0, Set.of());
        for (int machine = 0; machine < plain.machineCount(); machine++) {
            shop.machines.add(new Shop.Machine());
            shop.machines.get(machine).ready = plain.readyTime(machine);
        }
        for (int index = 0; index < plain.jobCount(); index++) {
            var job = new Shop.Job();
            job.due = plain.due(index);
            job.times = new long[plain.machineCount()];
            for (int machine = 0; machine < job.times.length; machine++) {
                job.times[machine] = plain.canRun(index, machine) ? plain.time(index, machine) : Shop.NONE;
            }
            shop.jobs.add(job);
        }
        return shop;
    }

    /** Gives a plain shop a few families, changeovers that are short beside its jobs, and perhaps releases. */
    public static Shop withSetups(Shop plain, Random random) {
        long longest = plain.jobs.stream()
                .flatMapToLong(job -> Arrays.stream(job.times))
                .max()
                .orElseThrow();
        long scale = 2 + longest / (2 + random.nextInt(6));
        plain.familyCount = 2 + random.nextInt(4);
        long[][] table = new long[plain.familyCount + 1][];
        Arrays.setAll(table, from -> random.longs(plain.familyCount, 0, scale).toArray());
        boolean releases = random.nextBoolean();
        for (Shop.Job job : plain.jobs) {
            job.family = random.nextInt(plain.familyCount);
            job.release = releases ? random.nextLong(3 * scale) : 0;
            table[job.family][job.family] = 0;
        }
        plain.machines.forEach(machine -> machine.table = table);
        return plain;
    }

    /** A copy with one to three changes. The shop has a job. */
    public static Shop of(Shop shop, Random random) {
        var copy = new Shop(shop.seed, shop.features());
        shop.jobs.forEach(job -> copy.jobs.add(job.copy()));
        for (Shop.Machine machine : shop.machines) {
            Shop.Machine same = machine.copy();
            same.neverOpen = machine.neverOpen;
            copy.machines.add(same);
        }
        copy.familyCount = shop.familyCount;
        copy.start = shop.start;
        copy.tick = shop.tick;
        copy.zone = shop.zone;
        copy.hasLongSpans = shop.hasLongSpans;
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            change(copy, random);
        }
        return copy;
    }

    private static void change(Shop shop, Random random) {
        Shop.Job job = pick(random, shop.jobs);
        int index = random.nextInt(shop.machineCount());
        Shop.Machine machine = shop.machines.get(index);
        long[][] table = machine.table;
        switch (random.nextInt(9)) {
            case 0 -> job.times[index] = less(job.times[index], random);
            case 1 -> Arrays.setAll(job.times, at -> less(job.times[at], random));
            case 2 -> job.release = less(job.release, random);
            case 3 -> job.ownSetup = less(job.ownSetup, random);
            case 4 -> machine.ready = less(machine.ready, random);
            case 5 -> job.weight = Math.max(1, less(job.weight, random));
            case 6 -> {
                if (table != null) {
                    long[] row = table[random.nextInt(table.length)];
                    Arrays.setAll(row, to -> random.nextBoolean() ? less(row[to], random) : row[to]);
                }
            }
            case 7 -> {
                if (!machine.breaks.isEmpty() && !shop.has(ShopFeature.LARGE_OFFSET)) {
                    machine.breaks.remove(random.nextInt(machine.breaks.size()));
                }
            }
            default -> job.due += job.due == Shop.NO_DUE_DATE ? 0 : 1 + random.nextInt(3);
        }
    }

    /** Less by one, or by any part that does not open a vast span. */
    private static long less(long value, Random random) {
        return value <= 0 ? value : value - (random.nextBoolean() || value > 1L << 56 ? 1 : 1 + random.nextLong(value));
    }
}
