package org.lmaxsolver.oracle;

import static org.lmaxsolver.oracle.RandomShops.pick;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Draws a shop in small numbers, with due dates, releases and breaks near enough to the work to matter. */
final class ShopDraft {
    private static final Instant MONDAY = Instant.parse("2026-01-05T00:00:00Z");
    private static final String HALF_HOUR_CHANGE = "Australia/Lord_Howe";
    private static final List<String> ZONES = List.of("Europe/Berlin", "America/New_York", HALF_HOUR_CHANGE);

    private final Shop shop;
    private final Random random;
    private final int jobCount;
    private final int machineCount;
    private final int longestTime;
    private final int longestSetup;

    /** About when the work ends. */
    private final int horizon;

    ShopDraft(Shop shop, Random random, int jobCount, int machineCount) {
        this.shop = shop;
        this.random = random;
        this.jobCount = jobCount;
        this.machineCount = machineCount;
        longestTime = pick(random, shop.has(ShopFeature.SHIFTS) ? List.of(3, 6, 10) : List.of(3, 6, 10, 20, 40));
        longestSetup = Math.max(2, longestTime * pick(random, List.of(1, 2, 4, 8)) / 4);
        int each = (longestTime + (hasTables() || shop.has(ShopFeature.OWN_SETUPS) ? longestSetup : 0)) / 2 + 1;
        horizon = (jobCount / machineCount + 1) * each * (shop.has(ShopFeature.SHIFTS) ? 2 : 1);
    }

    void draw() {
        shop.familyCount = shop.has(ShopFeature.JOB_TO_JOB) ? jobCount + 1 : 2 + random.nextInt(2 + jobCount / 6);
        if (shop.has(ShopFeature.SHIFTS)) {
            drawStart();
        }
        drawMachines();
        long commonDue = random.nextInt(horizon);
        int dueSpread = Math.max(1, horizon * pick(random, List.of(1, 2, 4, 4)) / 4);
        int releaseSpread = Math.max(2, horizon * pick(random, List.of(1, 2, 4, 5)) / 4);
        boolean dueFollowsRelease = random.nextBoolean();
        for (int index = 0; index < jobCount; index++) {
            Shop.Job job = drawJob(index);
            if (sometimes(ShopFeature.RELEASES, 0.8)) {
                job.release = random.nextInt(releaseSpread + 2) - 2L;
            }
            job.due = dueFollowsRelease && job.release > 0
                    ? job.release + random.nextInt(2 * longestTime)
                    : random.nextInt(dueSpread) - 2;
            job.due = shop.has(ShopFeature.COMMON_DUE_DATE) ? commonDue : job.due;
            job.due = sometimes(ShopFeature.NO_DUE_DATES, 0.3) ? Shop.NO_DUE_DATE : job.due;
            shop.jobs.add(job);
        }
        if (shop.has(ShopFeature.ZERO_IN_BREAK) && jobCount > 0) {
            putZeroInBreak(pick(random, shop.jobs));
        }
    }

    private boolean hasTables() {
        return shop.has(ShopFeature.SHARED_TABLE) || shop.has(ShopFeature.MACHINE_TABLES);
    }

    private void drawStart() {
        String zone = pick(random, ZONES);
        shop.zone = ZoneId.of(zone);
        shop.tick = Duration.ofMinutes(zone.equals(HALF_HOUR_CHANGE) ? 30 : 60);
        shop.start = MONDAY.plus(Duration.ofHours(random.nextInt(365 * 24)));
        if (shop.has(ShopFeature.CLOCK_CHANGE)) {
            Instant change = shop.zone.getRules().nextTransition(shop.start).getInstant();
            shop.start = change.minus(shop.tick.multipliedBy(random.nextInt(horizon / 2 + 1)));
        }
    }

    private void drawMachines() {
        var common = new Shop.Machine();
        common.table = shop.has(ShopFeature.SHARED_TABLE) ? drawTable() : null;
        common.shifts = drawShifts();
        common.breaks = drawBreaks();
        boolean oneCalendar = random.nextInt(3) == 0;
        boolean oneSpeed = random.nextBoolean();
        for (int index = 0; index < machineCount; index++) {
            Shop.Machine machine = common.copy();
            if (sometimes(ShopFeature.MACHINE_TABLES, 0.8)) {
                machine.table = drawTable();
            }
            if (!oneCalendar && index > 0) {
                machine.shifts = random.nextInt(5) == 0 ? new ArrayList<>() : drawShifts();
                machine.breaks = random.nextInt(5) == 0 ? new ArrayList<>() : drawBreaks();
            }
            machine.ready = sometimes(ShopFeature.READY_TIMES, 0.7) ? random.nextInt(horizon) : 0;
            machine.family = sometimes(ShopFeature.MACHINE_FAMILIES, 0.7) ? family() : Shop.NONE;
            machine.speed = shop.has(ShopFeature.SPEEDS) && !oneSpeed && index > 0 ? 1 + random.nextInt(3) : 1;
            shop.machines.add(machine);
        }
    }

    private long[][] drawTable() {
        int size = shop.familyCount;
        boolean diagonal = random.nextInt(4) == 0;
        boolean shortcuts = shop.has(ShopFeature.SHORTCUTS);
        long[][] table = new long[size + 1][size];
        for (int from = 0; from < (shop.has(ShopFeature.INITIAL_SETUPS) ? size + 1 : size); from++) {
            for (int to = 0; to < size; to++) {
                if (shortcuts && (from == 0 || to == 0)) {
                    table[from][to] = random.nextInt(4) == 0 ? 1 : 0;
                } else if (from != to || diagonal) {
                    table[from][to] = random.nextInt(longestSetup + 1) + (shortcuts ? longestTime : 0L);
                }
            }
        }
        return table;
    }

    /** In any order. They may touch, overlap, be empty or begin before time 0. */
    private List<Shop.Break> drawBreaks() {
        List<Shop.Break> breaks = new ArrayList<>();
        for (int count = shop.has(ShopFeature.BREAKS) ? 1 + random.nextInt(4) : 0; count > 0; count--) {
            breaks.add(drawBreak());
        }
        return breaks;
    }

    Shop.Break drawBreak() {
        long from = random.nextInt(horizon + longestTime) - 2L;
        return new Shop.Break(from, from + random.nextInt(pick(random, List.of(3, longestTime, 3 * longestTime))));
    }

    private List<Shop.Shift> drawShifts() {
        List<Shop.Shift> shifts = new ArrayList<>();
        for (int count = shop.has(ShopFeature.SHIFTS) ? 1 + random.nextInt(2) : 0; count > 0; count--) {
            int hour = pick(random, List.of(0, 1, 2, 3, 6, 8, 14, 20, 22));
            int hours = pick(random, List.of(2, 4, 6, 8, 8, 12, 16, 23, 24));
            // Clocks change on Sundays.
            int days = shop.has(ShopFeature.CLOCK_CHANGE) ? 7 : pick(random, List.of(3, 5, 5, 6, 7));
            for (int day = 0; day < days; day++) {
                shifts.add(new Shop.Shift((day * 24 + hour) * 60, hours * 60));
            }
        }
        return shifts;
    }

    private Shop.Job drawJob(int index) {
        var job = new Shop.Job();
        job.family = shop.has(ShopFeature.JOB_TO_JOB) ? index : family();
        boolean shortcut = shop.has(ShopFeature.SHORTCUTS) && job.family == 0;
        boolean empty = sometimes(ShopFeature.ZERO_TIMES, 0.2);
        long work = 1L + random.nextInt(shortcut ? 2 : longestTime);
        job.times = new long[machineCount];
        int kept = random.nextInt(machineCount);
        for (int machine = 0; machine < machineCount; machine++) {
            if (machine != kept && sometimes(ShopFeature.INELIGIBLE_PAIRS, 0.4)) {
                job.times[machine] = Shop.NONE;
            } else if (shop.has(ShopFeature.SPEEDS)) {
                job.times[machine] = empty ? 0 : ShopInstances.timeAt(work, shop.machines.get(machine).speed);
            } else if (!empty && !sometimes(ShopFeature.ZERO_TIMES, 0.2)) {
                job.times[machine] = 1L + random.nextInt(shortcut ? 2 : longestTime);
            }
        }
        job.pin = sometimes(ShopFeature.PINS, 0.3) ? kept : Shop.NONE;
        job.ownSetup = sometimes(ShopFeature.OWN_SETUPS, 0.7) ? 1 + random.nextInt(longestSetup) : 0;
        if (random.nextInt(4) == 0 && !meetsTable(job)) {
            job.family = Shop.NONE;
        }
        return job;
    }

    boolean meetsTable(Shop.Job job) {
        return IntStream.range(0, machineCount)
                .anyMatch(machine -> job.times[machine] != Shop.NONE && shop.machines.get(machine).table != null);
    }

    /** On the machines' own clocks the job seems to be ready when the break begins. */
    private void putZeroInBreak(Shop.Job job) {
        Arrays.setAll(job.times, machine -> job.times[machine] == Shop.NONE ? Shop.NONE : 0);
        long from = random.nextInt(horizon);
        long length = 2L + random.nextInt(2 * horizon);
        long within = from + 1 + random.nextLong(length);
        boolean byReadyTime = shop.has(ShopFeature.READY_TIMES) && random.nextBoolean();
        for (Shop.Machine machine : shop.machines) {
            machine.breaks.add(new Shop.Break(from, from + length));
            machine.ready = byReadyTime && random.nextInt(4) > 0 ? within : machine.ready;
        }
        job.release = !byReadyTime && shop.has(ShopFeature.RELEASES) ? within : job.release;
        if (!shop.has(ShopFeature.COMMON_DUE_DATE)) {
            job.due = from - random.nextInt(2 * horizon);
        }
    }

    /** Closes a machine for good, and lets the jobs that needed it use another. */
    void closeOneMachine() {
        if (!shop.has(ShopFeature.NEVER_OPEN) || machineCount == 1) {
            return;
        }
        int closed = random.nextInt(machineCount);
        int other = (closed + 1) % machineCount;
        shop.machines.get(closed).neverOpen = true;
        for (Shop.Job job : shop.jobs) {
            job.pin = job.pin == closed ? Shop.NONE : job.pin;
            job.times[other] = job.times[other] == Shop.NONE ? job.times[closed] : job.times[other];
            job.family = job.family == Shop.NONE && meetsTable(job) ? family() : job.family;
        }
    }

    int family() {
        return random.nextInt(shop.familyCount);
    }

    private boolean sometimes(ShopFeature feature, double chance) {
        return shop.has(feature) && random.nextDouble() < chance;
    }
}
