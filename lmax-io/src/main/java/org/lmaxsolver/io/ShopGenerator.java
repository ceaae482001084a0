package org.lmaxsolver.io;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.core.JobBuilder;
import org.lmaxsolver.core.SetupTableBuilder;
import org.lmaxsolver.core.Shifts;

/** Makes the families with releases, setups and shifts, which {@link InstanceGenerator#generateShop} defines. */
final class ShopGenerator {
    static final List<String> FAMILIES =
            List.of("shop-release", "shop-tails", "shop-family", "shop-matrix", "shop-shifts", "shop-plant");

    private static final int MOST_SETUP_FAMILIES = 100;

    /** A Monday, when the first shift begins. */
    private static final ZonedDateTime START = ZonedDateTime.of(2026, 1, 5, 6, 0, 0, 0, ZoneOffset.UTC);

    private static final int HALF_HOUR = 30;
    private static final int SHIFT = 480;
    private static final int DAY = 1440;
    private static final int MAINTENANCE = 120;
    private static final List<Integer> SHIFTS_A_DAY = List.of(1, 2, 2, 3);

    private final int jobs;
    private final String[] machines;
    private final boolean variantA;
    private final Draws draws;
    private final InstanceBuilder builder = Instance.builder();

    ShopGenerator(int jobs, int machines, boolean variantA, long seed) {
        this.jobs = jobs;
        this.machines = names("M", machines);
        this.variantA = variantA;
        draws = new Draws(seed);
    }

    Instance make(String family) {
        switch (family.toLowerCase(Locale.ROOT)) {
            case "shop-release" -> release();
            case "shop-tails" -> tails();
            case "shop-family" -> family();
            case "shop-matrix" -> matrix();
            case "shop-shifts" -> shifts(false);
            case "shop-plant" -> shifts(true);
            default ->
                throw new IllegalArgumentException(
                        "unknown family '" + family + "'; use one of " + String.join(", ", FAMILIES));
        }
        return builder.build();
    }

    private void release() {
        long[][] times = denseTimes(10, 100, 0);
        double load = leastLoad(times);
        builder.machines(machines);
        for (int job = 0; job < jobs; job++) {
            long release = draws.share(0, variantA ? 0.4 : 0.8, load);
            job(job).times(times[job]).release(release).due(release + draws.share(0.2, variantA ? 0.8 : 0.4, load));
        }
    }

    private void tails() {
        requireHeapFor(0, 0);
        long[] work = draws.many(jobs, 10, 300);
        double load = (double) Arrays.stream(work).sum() / machines.length;
        double spread = variantA ? 0.3 : 0.7;
        builder.machines(machines);
        for (int job = 0; job < jobs; job++) {
            job(job).time(work[job]).release(draws.share(0, spread, load)).due(draws.share(1 - spread, 1, load));
        }
    }

    private void family() {
        long[][] times = denseTimes(1, 20, 0);
        for (long[] row : times) {
            long base = draws.between(1, 100);
            Arrays.setAll(row, machine -> base + row[machine]);
        }
        String[] families = setupFamilies();
        int longest = variantA ? 25 : 100;
        builder.machines(machines);
        table(families, longest / 2, longest);
        double load = leastLoad(times) + setupLoad(longest);
        for (int job = 0; job < jobs; job++) {
            job(job).times(times[job]).family(pick(families)).due(draws.share(0.3, 1, load));
        }
    }

    private void matrix() {
        if (jobs > Instance.MAX_FAMILIES) {
            throw new IllegalArgumentException("shop-matrix has a family for each job, so it can have at most "
                    + Instance.MAX_FAMILIES + " jobs, not " + jobs + "; shop-family has no such limit");
        }
        long[][] times = denseTimes(10, 100, jobs);
        String[] families = names("J", jobs);
        int longest = variantA ? 25 : 100;
        builder.machines(machines);
        table(families, 1, longest);
        double load = leastLoad(times) + setupLoad(longest);
        for (int job = 0; job < jobs; job++) {
            job(job).times(times[job]).family(families[job]).due(draws.share(0.3, 1, load));
        }
    }

    private void shifts(boolean plant) {
        requireHeapFor(2 * Draws.mostPlantMachines(machines.length), 0);
        int[][] eligible = new int[jobs][];
        long[][] times = new long[jobs][];
        draws.plantTimes(machines.length, eligible, times);
        for (long[] row : times) {
            Arrays.setAll(row, k -> 3 * row[k]);
        }
        double minutesADay = machinesWithShifts();
        String[] families = setupFamilies();
        for (int first = 0; plant && first < Math.min(2, machines.length); first++) {
            table(families, 15 + 15 * first, 90 + 30 * first).on(everyOtherMachine(first));
        }
        double load = plant ? leastLoad(times) + setupLoad(150) : 0.9 * leastLoad(times);
        int days = (int) Math.max(2, Math.round(load / minutesADay));
        for (int job = 0; job < jobs; job++) {
            int day = draws.between(0, days - 1);
            long minute = variantA ? 2 * SHIFT : halfHour(SHIFT / 2, 2 * SHIFT);
            JobBuilder entry = job(job).due(workingDay(day) + minute);
            for (int k = 0; k < eligible[job].length; k++) {
                entry.time(machines[eligible[job][k]], times[job][k]);
            }
            if (plant) {
                entry.family(pick(families)).release(workingDay(Math.max(0, day - draws.between(1, 4))));
            }
        }
    }

    /** Returns a machine's mean working time on a weekday. */
    private double machinesWithShifts() {
        builder.unit(Duration.ofMinutes(1)).start(START.toInstant());
        LocalTime opening = START.toLocalTime();
        double total = 0;
        for (String machine : machines) {
            int minutes = SHIFT * SHIFTS_A_DAY.get(draws.between(0, SHIFTS_A_DAY.size() - 1));
            long maintenance = workingDay(draws.between(0, 2)) + halfHour(HALF_HOUR, minutes - MAINTENANCE - HALF_HOUR);
            builder.machine(machine)
                    .shifts(Shifts.of(
                            DayOfWeek.MONDAY, DayOfWeek.FRIDAY, opening, opening.plusMinutes(minutes), START.getZone()))
                    .closed(maintenance, maintenance + MAINTENANCE);
            total += minutes;
        }
        return total / machines.length;
    }

    private static long workingDay(int day) {
        return (day / 5 * 7L + day % 5) * DAY;
    }

    private long halfHour(int earliest, int latest) {
        return (long) HALF_HOUR * draws.between(earliest / HALF_HOUR, latest / HALF_HOUR);
    }

    private String[] everyOtherMachine(int first) {
        return IntStream.iterate(first, machine -> machine < machines.length, machine -> machine + 2)
                .mapToObj(machine -> machines[machine])
                .toArray(String[]::new);
    }

    private SetupTableBuilder table(String[] families, int least, int most) {
        SetupTableBuilder table = builder.setupTable(families);
        for (int from = 0; from < families.length; from++) {
            table.initial(families[from], draws.between(least, most));
            for (int to = 0; to < families.length; to++) {
                table.changeover(families[from], families[to], from == to ? 0 : draws.between(least, most));
            }
        }
        return table;
    }

    private long[][] denseTimes(int least, int most, int families) {
        requireHeapFor(2 * machines.length, families);
        long[][] times = new long[jobs][];
        Arrays.setAll(times, job -> draws.many(machines.length, least, most));
        return times;
    }

    /** A machine's share of the work, with every job at its fastest. */
    private double leastLoad(long[][] times) {
        long total = Arrays.stream(times)
                .mapToLong(row -> Arrays.stream(row).min().orElseThrow())
                .sum();
        return (double) total / machines.length;
    }

    /** A good plan spends about a fifth of the longest setup on each job. */
    private double setupLoad(int longest) {
        return 0.2 * longest * jobs / machines.length;
    }

    /** A job in the builder costs as much as some twenty pairs, and three cells of a table as much as one. */
    private void requireHeapFor(int pairsPerJob, int families) {
        InstanceGenerator.requireHeapFor(jobs, machines.length, 20 + pairsPerJob + families / 3);
    }

    private String[] setupFamilies() {
        return names("F", (int) Math.max(2, Math.min(MOST_SETUP_FAMILIES, Math.round(Math.sqrt(jobs)))));
    }

    private JobBuilder job(int job) {
        return builder.job("J" + (job + 1));
    }

    private String pick(String[] names) {
        return names[draws.between(0, names.length - 1)];
    }

    private static String[] names(String prefix, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> prefix + number)
                .toArray(String[]::new);
    }
}
