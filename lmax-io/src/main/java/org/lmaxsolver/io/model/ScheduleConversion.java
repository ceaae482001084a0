package org.lmaxsolver.io.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.io.InvalidScheduleException;
import org.lmaxsolver.io.Problem;
import org.lmaxsolver.io.TimeScale;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.parsed.Declarations;
import org.lmaxsolver.io.parsed.NameIndex;
import org.lmaxsolver.io.ticks.TickChoice;
import org.lmaxsolver.io.values.Amount;
import org.lmaxsolver.io.values.ValueReader;

/** A schedule as its file gives it. Faults of the plan are named in the file's own unit. */
public final class ScheduleConversion {
    /** What a spreadsheet's arithmetic leaves on a start that is a sum of decimals. */
    private static final double NOISE = 1e-9;

    private static final long NO_TIME = Long.MIN_VALUE;

    private final Source source;
    private final Instance instance;
    private final TimeScale scale;
    private final boolean forWarmStart;
    private final BigDecimal slack;
    private final NameIndex machines = new NameIndex();
    private final int[] machineOf;
    private final long[] starts;
    private boolean hasTimes;

    /** Starts a plan. One for a warm start drops what no longer fits the instance, and ignores times. */
    public ScheduleConversion(Source source, Problem problem, boolean forWarmStart) {
        this.source = source;
        this.instance = problem.instance();
        this.scale = problem.timeScale();
        this.forWarmStart = forWarmStart;
        slack = BigDecimal.valueOf(
                TickChoice.placesOf(scale.ticksPerUnit()) < 0 ? InstanceConversion.PRINTING_SLACK : NOISE);
        IntStream.range(0, instance.machineCount()).forEach(machine -> machines.add(instance.machineName(machine)));
        machineOf = new int[instance.jobCount()];
        starts = new long[instance.jobCount()];
        Arrays.fill(machineOf, -1);
    }

    public boolean wantsTimes() {
        return !forWarmStart;
    }

    /** Returns a reader for the plan's values, which count from the instance's start. */
    public ValueReader values() {
        ValueReader given = new Declarations(source.options()).values();
        return new ValueReader(given.decimalMark(), given.style(), scale.start().orElse(null), true);
    }

    /** Converts a start or an end; a fault is an IllegalArgumentException that continues the value. */
    public long toTicks(Amount time) {
        BigDecimal exact = time.toTicks(scale.ticksPerUnit(), scale.unit().orElse(null));
        BigDecimal nearest = exact.setScale(0, RoundingMode.HALF_UP);
        if (nearest.abs().compareTo(BigDecimal.valueOf(2 * Instance.MAX_VALUE)) > 0) {
            throw new IllegalArgumentException("is too large");
        }
        if (nearest.subtract(exact).abs().compareTo(slack) > 0) {
            throw new IllegalArgumentException("is finer than the instance's times; add --decimals with enough places"
                    + (scale.start().isPresent() ? ", or --dates serial if it is a spreadsheet's day number" : ""));
        }
        return nearest.longValue();
    }

    /** Adds one job of the plan; {@code place} names its row. */
    public void add(String place, String jobName, String machineName, @Nullable Long start, @Nullable Long end)
            throws InvalidScheduleException {
        int job = instance.jobIndex(jobName);
        int machine = machines.find(machineName);
        String fault = placementFault(job, machine, machineName);
        if (fault == null) {
            machineOf[job] = machine;
            fault = setTimes(job, start, end);
        }
        if (fault != null && !forWarmStart) {
            throw new InvalidScheduleException(place + ": job " + Texts.quote(jobName) + " " + fault);
        }
    }

    private @Nullable String placementFault(int job, int machine, String machineName) {
        if (job < 0) {
            return "is not in the instance";
        }
        if (machineOf[job] >= 0) {
            return "is planned twice";
        }
        if (machine < 0) {
            return "is on " + Texts.quote(machineName) + ", but the machines are " + Texts.list(machines.names());
        }
        if (instance.canRun(job, machine)) {
            return null;
        }
        int pin = instance.pinnedMachine(job);
        return "cannot run on machine " + Texts.quote(machineName)
                + (pin < 0 ? "" : "; it is pinned to " + Texts.quote(instance.machineName(pin)));
    }

    private @Nullable String setTimes(int job, @Nullable Long start, @Nullable Long end) {
        long time = instance.time(job, machineOf[job]);
        starts[job] = start != null ? start : end != null ? end - time : NO_TIME;
        if (starts[job] == NO_TIME) {
            return null;
        }
        hasTimes = true;
        String machine = Texts.quote(instance.machineName(machineOf[job]));
        if (end != null && end - starts[job] != time) {
            return "takes " + scale.formatLength(time) + " on machine " + machine + ", but the plan gives it "
                    + scale.formatLength(end - starts[job]);
        }
        long ready = instance.readyTime(machineOf[job]);
        return starts[job] >= ready
                ? null
                : "starts at " + scale.formatMoment(starts[job]) + ", before machine " + machine + " is free at "
                        + scale.formatMoment(ready);
    }

    public Schedule toSchedule() throws InvalidScheduleException {
        int[] placed = IntStream.range(0, machineOf.length)
                .filter(job -> machineOf[job] >= 0)
                .toArray();
        if (forWarmStart && placed.length < machineOf.length) {
            return partial(placed);
        }
        refuseJobs(job -> machineOf[job] < 0, "the plan is missing ");
        if (!hasTimes) {
            return Schedule.of(instance, machineOf);
        }
        refuseJobs(job -> starts[job] == NO_TIME, "some jobs have times, but the plan gives none for ");
        refuseOverlap(placed);
        try {
            return Schedule.of(instance, machineOf, starts);
        } catch (IllegalArgumentException e) {
            throw fault(Texts.oneLine(String.valueOf(e.getMessage())));
        }
    }

    private void refuseJobs(IntPredicate atFault, String fault) throws InvalidScheduleException {
        List<String> names = IntStream.range(0, machineOf.length)
                .filter(atFault)
                .mapToObj(instance::jobName)
                .toList();
        if (!names.isEmpty()) {
            throw fault(fault + (names.size() == 1 ? "job " + Texts.quote(names.get(0)) : "jobs " + Texts.list(names)));
        }
    }

    private void refuseOverlap(int[] jobs) throws InvalidScheduleException {
        IntArrays.mergeSort(jobs, (a, b) -> {
            if (machineOf[a] != machineOf[b]) {
                return Integer.compare(machineOf[a], machineOf[b]);
            }
            return starts[a] != starts[b] ? Long.compare(starts[a], starts[b]) : Long.compare(end(a), end(b));
        });
        for (int at = 1; at < jobs.length; at++) {
            int first = jobs[at - 1];
            int second = jobs[at];
            if (machineOf[first] == machineOf[second] && starts[second] < end(first)) {
                throw fault("jobs " + Texts.quote(instance.jobName(first)) + " and "
                        + Texts.quote(instance.jobName(second)) + " overlap on machine "
                        + Texts.quote(instance.machineName(machineOf[first])) + ": the first ends at "
                        + scale.formatMoment(end(first)) + " and the second starts at "
                        + scale.formatMoment(starts[second]));
            }
        }
    }

    private long end(int job) {
        return starts[job] + instance.time(job, machineOf[job]);
    }

    /** Returns a schedule of the jobs that could be placed. The solver matches a warm start by name. */
    private Schedule partial(int[] placed) throws InvalidScheduleException {
        if (placed.length == 0) {
            throw fault("no job of this plan fits the instance, so it is no warm start");
        }
        InstanceBuilder builder = Instance.builder().machines(machines.names().toArray(String[]::new));
        for (int job : placed) {
            builder.job(instance.jobName(job))
                    .due(instance.due(job))
                    .time(instance.machineName(machineOf[job]), instance.time(job, machineOf[job]));
        }
        return Schedule.of(
                builder.build(),
                Arrays.stream(placed).map(job -> machineOf[job]).toArray());
    }

    private InvalidScheduleException fault(String problem) {
        return new InvalidScheduleException(source.name() + ": " + problem);
    }
}
