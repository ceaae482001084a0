package org.lmaxsolver.oracle;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.core.JobBuilder;
import org.lmaxsolver.core.MachineBuilder;
import org.lmaxsolver.core.SetupTableBuilder;
import org.lmaxsolver.core.Shifts;

/** Hands a {@link Shop} to the product's builder. Jobs are named J0, J1, ..., machines M0, ... and families F0, .... */
final class ShopInstances {
    private static final int MINUTES_A_DAY = 24 * 60;

    private ShopInstances() {}

    static Instance of(Shop shop) {
        InstanceBuilder builder = Instance.builder();
        if (shop.has(ShopFeature.SHIFTS)) {
            builder.unit(shop.tick).start(shop.start);
        }
        for (int machine = 0; machine < shop.machineCount(); machine++) {
            describe(builder.machine("M" + machine), shop.machines.get(machine), shop);
        }
        long[][] first = shop.machines.get(0).table;
        if (first != null && shop.machines.stream().allMatch(machine -> Arrays.deepEquals(machine.table, first))) {
            addTable(
                    builder, first, IntStream.range(0, shop.familyCount).boxed().toList());
        } else {
            addMachineTables(builder, shop);
        }
        for (int job = 0; job < shop.jobCount(); job++) {
            describe(builder.job("J" + job), shop.jobs.get(job), shop);
        }
        return builder.build();
    }

    private static void describe(MachineBuilder builder, Shop.Machine machine, Shop shop) {
        builder.readyAt(machine.ready).speed(machine.speed);
        if (machine.family != Shop.NONE) {
            builder.family("F" + machine.family);
        }
        machine.breaks.forEach(closed -> builder.closed(closed.from(), closed.to()));
        if (machine.neverOpen && !shop.has(ShopFeature.SHIFTS)) {
            builder.closed(0, Instance.MAX_VALUE);
        } else if (machine.neverOpen || !machine.shifts.isEmpty()) {
            Shifts shifts = Shifts.parse("closed", shop.zone);
            for (Shop.Shift shift : machine.neverOpen ? List.<Shop.Shift>of() : machine.shifts) {
                DayOfWeek day = DayOfWeek.MONDAY.plus(shift.minuteOfWeek() / MINUTES_A_DAY);
                LocalTime from = LocalTime.MIDNIGHT.plusMinutes(shift.minuteOfWeek());
                shifts = shifts.and(day, day, from, from.plusMinutes(shift.minutes()));
            }
            builder.shifts(shifts);
        }
    }

    /** Some tables list the families in another order, and only those that their machine can meet. */
    private static void addMachineTables(InstanceBuilder builder, Shop shop) {
        Random random = RandomShops.random(shop.seed);
        for (int machine = 0; machine < shop.machineCount(); machine++) {
            long[][] table = shop.machines.get(machine).table;
            if (table == null) {
                continue;
            }
            boolean plain = random.nextBoolean();
            List<Integer> families = new ArrayList<>();
            for (int family = 0; family < shop.familyCount; family++) {
                if (plain || family == 0 || meets(shop, machine, family)) {
                    families.add(family);
                }
            }
            if (!plain) {
                Collections.shuffle(families, random);
            }
            addTable(builder, table, families).on("M" + machine);
        }
    }

    private static boolean meets(Shop shop, int machine, int family) {
        return shop.machines.get(machine).family == family
                || shop.jobs.stream().anyMatch(job -> job.family == family && job.times[machine] != Shop.NONE);
    }

    private static SetupTableBuilder addTable(InstanceBuilder builder, long[][] times, List<Integer> families) {
        SetupTableBuilder table =
                builder.setupTable(families.stream().map(family -> "F" + family).toArray(String[]::new));
        for (int to : families) {
            table.initial("F" + to, times[times.length - 1][to]);
            families.forEach(from -> table.changeover("F" + from, "F" + to, times[from][to]));
        }
        return table;
    }

    private static void describe(JobBuilder builder, Shop.Job job, Shop shop) {
        long work = job.times[0];
        boolean bySpeed = shop.has(ShopFeature.SPEEDS)
                && work != Shop.NONE
                && IntStream.range(0, job.times.length)
                        .allMatch(machine -> job.times[machine] == timeAt(work, shop.machines.get(machine).speed));
        if (bySpeed) {
            builder.time(work);
        } else {
            builder.times(Arrays.stream(job.times)
                    .map(time -> time == Shop.NONE ? Instance.CANNOT_RUN : time)
                    .toArray());
        }
        builder.release(job.release).setup(job.ownSetup).weight(job.weight);
        if (job.due != Shop.NO_DUE_DATE) {
            builder.due(job.due);
        }
        if (job.family != Shop.NONE) {
            builder.family("F" + job.family);
        }
        if (job.pin != Shop.NONE) {
            builder.pin("M" + job.pin);
        }
    }

    static long timeAt(long work, int speed) {
        return (work + speed - 1) / speed;
    }
}
