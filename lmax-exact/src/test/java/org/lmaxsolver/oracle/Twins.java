package org.lmaxsolver.oracle;

import static org.lmaxsolver.oracle.RandomShops.pick;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes machines or jobs alike, and perhaps sets one apart again by a single thing that the shop's features allow. */
final class Twins {
    private final Shop shop;
    private final Random random;
    private final ShopDraft draft;

    Twins(Shop shop, Random random, ShopDraft draft) {
        this.shop = shop;
        this.random = random;
        this.draft = draft;
    }

    void add() {
        if (shop.has(ShopFeature.TWIN_MACHINES) && shop.machineCount() > 1) {
            int twins = 2 + random.nextInt(shop.machineCount() - 1);
            for (int machine = 1; machine < twins; machine++) {
                copyFirstMachineTo(machine);
            }
            if (shop.has(ShopFeature.NEAR_TWIN_MACHINES) && shop.jobCount() > 0) {
                setMachineApart(random.nextInt(twins));
            }
        }
        for (int job = 1; shop.has(ShopFeature.TWIN_JOBS) && job < shop.jobCount(); job++) {
            if (random.nextBoolean()) {
                shop.jobs.set(job, shop.jobs.get(random.nextInt(job)).copy());
                if (shop.has(ShopFeature.NEAR_TWIN_JOBS) && random.nextInt(3) > 0) {
                    setJobApart(shop.jobs.get(job));
                }
            }
        }
    }

    private void copyFirstMachineTo(int machine) {
        shop.machines.set(machine, shop.machines.get(0).copy());
        for (Shop.Job job : shop.jobs) {
            // A job that could use either can use both, so that it keeps a machine.
            job.times[0] = job.times[0] == Shop.NONE ? job.times[machine] : job.times[0];
            for (int twin = 1; twin <= machine; twin++) {
                job.times[twin] = job.times[0];
            }
            job.family = job.family == Shop.NONE && draft.meetsTable(job) ? draft.family() : job.family;
        }
    }

    private void setMachineApart(int index) {
        Shop.Machine machine = shop.machines.get(index);
        long[][] table = machine.table;
        List<Runnable> changes = new ArrayList<>();
        changes.add(() -> lengthen(pick(random, shop.jobs), index));
        offer(changes, ShopFeature.READY_TIMES, () -> machine.ready += 1 + random.nextInt(3));
        offer(changes, ShopFeature.MACHINE_FAMILIES, () -> machine.family = nextFamily(machine.family));
        offer(changes, ShopFeature.BREAKS, () -> machine.breaks.add(draft.drawBreak()));
        offer(changes, ShopFeature.SHIFTS, () -> machine.shifts.replaceAll(Twins::anHourShorter));
        if (table != null) {
            changes.add(() -> table[draft.family()][draft.family()] += 1 + random.nextInt(9));
            offer(changes, ShopFeature.INITIAL_SETUPS, () -> table[shop.familyCount][draft.family()] += 3);
        }
        pick(random, changes).run();
    }

    private void setJobApart(Shop.Job job) {
        List<Runnable> changes = new ArrayList<>();
        changes.add(() -> lengthen(job, random.nextInt(shop.machineCount())));
        changes.add(() -> job.family = nextFamily(job.family));
        if (job.due != Shop.NO_DUE_DATE && !shop.has(ShopFeature.COMMON_DUE_DATE)) {
            changes.add(() -> job.due += random.nextBoolean() ? 1 : -2);
        }
        offer(changes, ShopFeature.RELEASES, () -> job.release += random.nextBoolean() ? 2 : -1);
        offer(changes, ShopFeature.OWN_SETUPS, () -> job.ownSetup += 1 + random.nextInt(3));
        offer(changes, ShopFeature.NO_DUE_DATES, () -> job.due = Shop.NO_DUE_DATE);
        offer(changes, ShopFeature.PINS, () -> job.pin = Shop.NONE);
        pick(random, changes).run();
    }

    private void offer(List<Runnable> changes, ShopFeature needed, Runnable change) {
        if (shop.has(needed)) {
            changes.add(change);
        }
    }

    private int nextFamily(int family) {
        return (family + 1) % shop.familyCount;
    }

    private static Shop.Shift anHourShorter(Shop.Shift shift) {
        return new Shop.Shift(shift.minuteOfWeek(), shift.minutes() - 60);
    }

    private static void lengthen(Shop.Job job, int machine) {
        job.times[machine] += job.times[machine] == Shop.NONE ? 0 : 1;
    }
}
