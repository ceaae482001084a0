package org.lmaxsolver.oracle;

import static org.lmaxsolver.oracle.RandomShops.pick;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongUnaryOperator;

/** Gives a shop of small numbers a common divisor, large values or a large offset. */
final class Magnitudes {
    private final Shop shop;
    private final Random random;
    private final boolean shifts;

    Magnitudes(Shop shop, Random random) {
        this.shop = shop;
        this.random = random;
        shifts = shop.has(ShopFeature.SHIFTS);
    }

    void change() {
        if (shop.has(ShopFeature.LARGE_VALUES)) {
            enlarge();
        }
        if (shop.has(ShopFeature.COMMON_DIVISOR)) {
            int divisor = pick(random, shifts ? List.of(2, 5) : List.of(2, 3, 5, 10));
            multiply(divisor, value -> value * divisor);
            if (!shop.has(ShopFeature.COMMON_DUE_DATE) && random.nextBoolean()) {
                shop.jobs.forEach(job -> putOff(job, random.nextInt(divisor)));
            }
            if (shop.has(ShopFeature.DEFEATED_DIVISOR) && shop.jobCount() > 0) {
                defeat(1 + random.nextInt(divisor - 1));
            }
        }
        if (shop.has(ShopFeature.LARGE_OFFSET)) {
            addOffset();
        }
    }

    /** Equal values stay equal, so twins stay twins. Sums that were equal come to differ by little or by much. */
    private void enlarge() {
        long factor = pick(random, shifts ? List.of(3600L, 180_000L) : List.of(1000L, 1_000_003L, 1_000_000_000_000L));
        long noise = random.nextBoolean() ? 3 : factor;
        long salt = random.nextLong();
        multiply(
                factor,
                value -> value == 0
                        ? 0
                        : value * factor + RandomShops.random(salt + value).nextLong(noise));
        shop.hasLongSpans = true;
    }

    private void multiply(long factor, LongUnaryOperator change) {
        shop.tick = shifts ? shop.tick.dividedBy(factor) : shop.tick;
        for (Shop.Job job : shop.jobs) {
            Arrays.setAll(job.times, at -> job.times[at] == Shop.NONE ? Shop.NONE : change.applyAsLong(job.times[at]));
            job.due = job.due == Shop.NO_DUE_DATE ? job.due : change.applyAsLong(job.due);
            job.release = change.applyAsLong(job.release);
            job.ownSetup = change.applyAsLong(job.ownSetup);
        }
        for (Shop.Machine machine : shop.machines) {
            machine.ready = change.applyAsLong(machine.ready);
            moveBreaks(machine, change);
            for (long[] row : machine.table == null ? new long[0][] : machine.table) {
                Arrays.setAll(row, to -> change.applyAsLong(row[to]));
            }
        }
    }

    private void defeat(int remainder) {
        Shop.Job job = pick(random, shop.jobs);
        Shop.Machine machine = pick(random, shop.machines);
        long[][] table = machine.table;
        List<Runnable> changes = new ArrayList<>();
        if (shop.has(ShopFeature.RELEASES)) {
            changes.add(() -> job.release = Math.max(0, job.release) + remainder);
        }
        if (shop.has(ShopFeature.OWN_SETUPS)) {
            changes.add(() -> job.ownSetup += remainder);
        }
        if (shop.has(ShopFeature.READY_TIMES)) {
            changes.add(() -> machine.ready += remainder);
        }
        if (table != null) {
            int rows = shop.familyCount + (shop.has(ShopFeature.INITIAL_SETUPS) ? 1 : 0);
            changes.add(() -> table[random.nextInt(rows)][Math.max(0, job.family)] += remainder);
        }
        if (!machine.breaks.isEmpty()) {
            Shop.Break old = machine.breaks.get(0);
            changes.add(() -> machine.breaks.set(0, new Shop.Break(old.from(), old.to() + remainder)));
            changes.add(() -> machine.breaks.set(0, new Shop.Break(old.from() - remainder, old.to())));
        }
        if (shifts) {
            changes.add(() -> shop.start = shop.start.plus(shop.tick.multipliedBy(remainder)));
        }
        if (changes.isEmpty()) {
            changes.add(() -> Arrays.setAll(job.times, at -> job.times[at] + (job.times[at] < 0 ? 0 : remainder)));
        }
        pick(random, changes).run();
    }

    private void addOffset() {
        long offset = shifts
                ? Duration.ofDays(364L * (1 + random.nextInt(500))).dividedBy(shop.tick)
                : pick(random, List.of(3_000_000_000L, 1_800_000_000_000L, 1_000_000_000_000_000_000L));
        List<Runnable> changes = new ArrayList<>();
        changes.add(() -> shop.jobs.forEach(job -> putOff(job, offset)));
        changes.add(() -> shop.jobs.forEach(job -> putOff(job, -offset)));
        if (shop.has(ShopFeature.READY_TIMES)) {
            changes.add(() -> {
                moveWork(offset);
                shop.machines.forEach(machine -> machine.ready += offset);
            });
        }
        if (shop.has(ShopFeature.BREAKS)) {
            changes.add(() -> {
                moveWork(offset);
                shop.machines.forEach(machine -> machine.breaks.add(new Shop.Break(0, offset)));
                shop.hasLongSpans = true;
            });
        }
        if (shop.has(ShopFeature.RELEASES)) {
            changes.add(() -> moveWork(offset));
            changes.add(() -> shop.jobs.subList(0, shop.jobCount() / 2).forEach(job -> moveJob(job, offset)));
        }
        pick(random, changes).run();
    }

    private void moveWork(long offset) {
        shop.jobs.forEach(job -> moveJob(job, offset));
        shop.machines.forEach(machine -> moveBreaks(machine, edge -> edge + offset));
    }

    private void moveJob(Shop.Job job, long offset) {
        putOff(job, offset);
        job.release += shop.has(ShopFeature.RELEASES) ? offset : 0;
    }

    private static void moveBreaks(Shop.Machine machine, LongUnaryOperator change) {
        machine.breaks.replaceAll(old -> new Shop.Break(change.applyAsLong(old.from()), change.applyAsLong(old.to())));
    }

    private static void putOff(Shop.Job job, long amount) {
        job.due += job.due == Shop.NO_DUE_DATE ? 0 : amount;
    }
}
