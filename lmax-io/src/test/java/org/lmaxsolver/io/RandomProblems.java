package org.lmaxsolver.io;

import static org.lmaxsolver.io.Reading.jobs;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.core.JobBuilder;
import org.lmaxsolver.core.MachineBuilder;
import org.lmaxsolver.core.SetupTableBuilder;
import org.lmaxsolver.core.Shifts;

/** Small problems with every feature of the model, on awkward scales and under awkward names. */
final class RandomProblems {
    static final List<String> AWKWARD_NAMES = List.of(
            "<script>",
            "=1+1",
            "a,\"b\"",
            "선반",
            "+5",
            "-",
            "@x",
            "'t Hooft",
            "'=2",
            " lead",
            "trail ",
            "a;b",
            "a\tb",
            "two\nlines",
            "cr\rlf",
            "Total",
            "#REF!",
            "due",
            "job",
            "weight",
            "007",
            "1.234",
            "x",
            "yes",
            "gear",
            "GEAR",
            "Saw (h)",
            "_x0041_",
            "bell\u0007",
            "lmax:unit",
            "😀",
            "Order",
            "Start",
            "pin",
            "2",
            "family",
            "release",
            "Saw, Drill",
            "to",
            "Colour",
            "any",
            "Step 1",
            "Step 2",
            "Note:",
            "Qty",
            "h",
            "allowed machines",
            "after");

    private static final long[] TICKS = {1, 1, 10, 1000, 3, 60, 7_000, 1_000_000};

    private RandomProblems() {}

    static Problem of(long seed) {
        return seed % 2 == 0 ? plain(seed / 2) : shop(seed / 2);
    }

    /** Adds any mix of releases, families, setup tables, own setups, breaks and shifts. */
    static Problem shop(long seed) {
        Problem plain = plain(seed);
        Instance base = plain.instance();
        Random random = new Random(~seed * 0x9E3779B97F4A7C15L);
        InstanceBuilder builder = base.toBuilder();
        List<String> families = names(random, "F", 1 + random.nextInt(3));
        int tables = random.nextInt(3);
        boolean[] has = {random.nextBoolean(), random.nextBoolean(), random.nextBoolean(), random.nextBoolean()};
        for (int job = 0; job < base.jobCount(); job++) {
            JobBuilder entry = builder.editJob(base.jobName(job))
                    .release(has[0] ? random.nextInt(2000) : 0)
                    .setup(has[1] ? random.nextInt(3) * 617L : 0);
            if (tables > 0 || random.nextBoolean()) {
                entry.family(families.get(random.nextInt(families.size())));
            }
        }
        if (tables == 1) {
            fill(builder.setupTable(families.toArray(String[]::new)), families, random);
        }
        for (int machine = 0; machine < base.machineCount(); machine++) {
            MachineBuilder entry = builder.editMachine(base.machineName(machine));
            if (tables == 2 && random.nextInt(4) > 0) {
                fill(
                        builder.setupTable(families.toArray(String[]::new)).on(base.machineName(machine)),
                        families,
                        random);
            }
            if (random.nextInt(4) == 0) {
                entry.family(families.get(0));
            }
            for (int breaks = has[2] ? random.nextInt(3) : 0; breaks > 0; breaks--) {
                long from = random.nextInt(4000);
                entry.closed(from, from + random.nextInt(1500));
            }
            if (has[3] && base.start().isPresent() && random.nextBoolean()) {
                entry.shifts(Shifts.parse(
                        "Mon-Sun 06:00-10:00,10:30-22:00", ZoneId.of(random.nextBoolean() ? "Z" : "Europe/Berlin")));
            }
        }
        Problem shop = Problem.of(builder.build(), plain.timeScale());
        for (Map.Entry<String, List<String>> column : plain.textColumns().entrySet()) {
            shop = shop.withTextColumn(column.getKey(), column.getValue());
        }
        return shop;
    }

    private static void fill(SetupTableBuilder table, List<String> families, Random random) {
        boolean hasInitial = random.nextBoolean();
        for (String to : families) {
            table.initial(to, hasInitial ? random.nextInt(50) : 0);
            families.forEach(from -> table.changeover(from, to, random.nextInt(3) * 617L));
        }
    }

    private static Problem plain(long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        TimeScale scale = TimeScale.of(TICKS[random.nextInt(TICKS.length)]);
        InstanceBuilder builder = Instance.builder();
        if (random.nextBoolean()) {
            Duration tick = List.of(Duration.ofMinutes(1), Duration.ofMillis(1), Duration.ofNanos(1))
                    .get(random.nextInt(3));
            builder.unit(tick);
            scale = scale.withUnit(tick.multipliedBy(scale.ticksPerUnit()));
            if (random.nextBoolean()) {
                // Half an hour before Berlin's clocks go back.
                Instant start = Instant.parse("2027-10-31T00:30:00Z");
                builder.start(start);
                scale = scale.withStart(start.atZone(ZoneId.of(random.nextBoolean() ? "Z" : "Europe/Berlin")));
            }
        }
        List<String> machines = names(random, "M", 1 + random.nextInt(3));
        boolean bySpeed = random.nextInt(3) == 0;
        for (String machine : machines) {
            builder.machine(machine)
                    .speed(bySpeed ? 1 + random.nextInt(3) / 2.0 : 1)
                    .readyAt(random.nextInt(2) * 15L);
        }
        long most = random.nextInt(5) == 0 ? 100_000_000_000_000_000L : 3000;
        List<String> jobs = names(random, "J", 1 + random.nextInt(5));
        jobs.forEach(name -> fill(builder.job(name), machines, bySpeed, most, random));
        Problem problem = Problem.of(builder.build(), scale);
        return random.nextBoolean()
                ? problem
                : problem.withTextColumn(names(random, "Customer", 1).get(0), names(random, "C", jobs.size()));
    }

    private static void fill(JobBuilder job, List<String> machines, boolean bySpeed, long most, Random random) {
        String sure = machines.get(random.nextInt(machines.size()));
        if (bySpeed) {
            job.time(random.nextLong(most));
        } else {
            machines.stream()
                    .filter(machine -> machine.equals(sure) || random.nextBoolean())
                    .forEach(machine -> job.time(machine, random.nextLong(most)));
        }
        if (random.nextInt(4) > 0) {
            job.due(random.nextLong(-most, most));
        }
        if (random.nextInt(4) == 0) {
            job.pin(sure);
        }
    }

    private static List<String> names(Random random, String prefix, int count) {
        if (random.nextBoolean()) {
            return IntStream.rangeClosed(1, count).mapToObj(n -> prefix + n).toList();
        }
        List<String> names = new ArrayList<>(AWKWARD_NAMES);
        Collections.shuffle(names, random);
        return names.subList(0, count);
    }
}
