package org.lmaxsolver.io.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.core.JobBuilder;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.TimeScale;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.parsed.AmountList;
import org.lmaxsolver.io.parsed.ParsedInstance;
import org.lmaxsolver.io.parsed.ParsedTimes;
import org.lmaxsolver.io.ticks.TickConverter;
import org.lmaxsolver.io.values.Units;

/** Gives a parsed file to an instance builder, and refuses by row the jobs that could not be scheduled. */
final class InstanceLoader {
    private final ParsedInstance parsed;
    private final ParsedTimes times;
    private final List<String> machines;
    private final TickConverter timeTicks;
    private final TickConverter dueTicks;
    private final TickConverter readyTicks;
    private final ShopLoader shop;
    /** The last job that had a time on each machine, and the row that gave it. */
    private final int[] lastJobOn;

    private final long[] lastRowOn;
    private final long[] denseRow;

    InstanceLoader(ParsedInstance parsed, Function<AmountList, TickConverter> conversion) {
        this.parsed = parsed;
        times = parsed.times();
        machines = parsed.machines().names();
        timeTicks = conversion.apply(times.amounts());
        dueTicks = conversion.apply(parsed.dues());
        readyTicks = conversion.apply(parsed.machines().ready());
        shop = new ShopLoader(parsed, conversion);
        lastJobOn = new int[machines.size()];
        lastRowOn = new long[machines.size()];
        denseRow = new long[machines.size()];
        Arrays.fill(lastJobOn, -1);
    }

    Instance build(TimeScale scale) throws InvalidFileException {
        InstanceBuilder builder = Instance.builder();
        // A tick such as a seventh of a minute is no Duration; then only the time scale knows the calendar.
        tickOf(scale).ifPresent(tick -> {
            builder.unit(tick);
            scale.start().ifPresent(start -> builder.start(start.toInstant()));
        });
        for (int machine = 0; machine < machines.size(); machine++) {
            builder.machine(machines.get(machine))
                    .speed(parsed.machines().speeds().get(machine).doubleValue())
                    .readyAt(parsed.machines().ready().isAbsent(machine) ? 0 : readyTicks.get(machine));
        }
        shop.loadMachines(builder);
        int[] groups = times.groupsByJob();
        for (int job = 0, from = 0, to = 0; job < parsed.jobCount(); job++, from = to) {
            while (to < groups.length && times.jobOf(groups[to]) == job) {
                to++;
            }
            fill(builder.job(parsed.jobNames().get(job)), job, Arrays.copyOfRange(groups, from, to));
        }
        return builder.build();
    }

    private void fill(JobBuilder entry, int job, int[] groups) throws InvalidFileException {
        if (!parsed.dues().isAbsent(job)) {
            long due = dueTicks.get(job);
            if (due == Instance.NO_DUE_DATE) {
                throw new ArithmeticException("overflow");
            }
            entry.due(due);
        }
        int count = 0;
        for (int group : groups) {
            count += times.end(group) - times.first(group);
        }
        if (count == 0) {
            throw parsed.fault(
                    parsed.rowOf(job), nameOf(job) + " has no machine that can run it; give it a time on one");
        }
        int[] allowed = parsed.allowed().isEmpty() ? null : parsed.allowed().get(job);
        boolean anyMachine = times.isWork(groups[0]) && allowed == null;
        if (allowed != null) {
            fillAllowed(entry, job, allowed, timeTicks.get(times.first(groups[0])));
        } else if (anyMachine) {
            entry.time(timeTicks.get(times.first(groups[0])));
        } else {
            fillTimes(entry, job, groups, 2L * count >= machines.size());
        }
        String pin = parsed.pins().get(job);
        if (pin != null) {
            int machine = parsed.machines().find(pin);
            if (machine < 0 || !(anyMachine || lastJobOn[machine] == job)) {
                String fault = machine < 0
                        ? ", but the machines are " + Texts.list(machines)
                        : allowed != null ? ", where it is not allowed" : ", where it has no time";
                throw parsed.fault(parsed.rowOf(job), nameOf(job) + " is pinned to " + Texts.quote(pin) + fault);
            }
            entry.pin(machines.get(machine));
        }
        shop.fill(entry, job);
        if (shop.needsCheck(job)) {
            shop.check(
                    job,
                    pin != null
                            ? new int[] {parsed.machines().find(pin)}
                            : IntStream.range(0, machines.size())
                                    .filter(machine -> anyMachine || lastJobOn[machine] == job)
                                    .toArray());
        }
    }

    private void fillAllowed(JobBuilder entry, int job, int[] allowed, long work) {
        for (int machine : allowed) {
            BigDecimal speed = parsed.machines().speeds().get(machine);
            entry.time(
                    machines.get(machine),
                    speed.compareTo(BigDecimal.ONE) == 0
                            ? work
                            : BigDecimal.valueOf(work)
                                    .divide(speed, 0, RoundingMode.CEILING)
                                    .longValueExact());
            lastJobOn[machine] = job;
        }
    }

    private void fillTimes(JobBuilder entry, int job, int[] groups, boolean dense) throws InvalidFileException {
        if (dense) {
            Arrays.fill(denseRow, Instance.CANNOT_RUN);
        }
        for (int group : groups) {
            long row = times.rowOf(group);
            for (int at = times.first(group), end = times.end(group); at < end; at++) {
                int machine = times.machine(group, at);
                if (lastJobOn[machine] == job) {
                    throw parsed.fault(
                            row,
                            nameOf(job) + " has a second time on machine " + Texts.quote(machines.get(machine))
                                    + ", after row " + lastRowOn[machine] + "; keep one");
                }
                lastJobOn[machine] = job;
                lastRowOn[machine] = row;
                if (dense) {
                    denseRow[machine] = timeTicks.get(at);
                } else {
                    entry.time(machines.get(machine), timeTicks.get(at));
                }
            }
        }
        if (dense) {
            entry.times(denseRow);
        }
    }

    private String nameOf(int job) {
        return "job " + Texts.quote(parsed.jobNames().get(job));
    }

    private static Optional<Duration> tickOf(TimeScale scale) {
        return scale.unit().flatMap(unit -> {
            BigInteger[] nanos = Units.nanos(unit).divideAndRemainder(BigInteger.valueOf(scale.ticksPerUnit()));
            return nanos[1].signum() == 0
                    ? Units.toDuration(new BigDecimal(nanos[0], Units.NANO_PLACES))
                    : Optional.empty();
        });
    }
}
