package org.lmaxsolver.io.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    private final Source source;
    private final Instance instance;
    private final TimeScale scale;
    private final boolean forWarmStart;
    private final BigDecimal slack;
    private final NameIndex machines = new NameIndex();
    private final int[] machineOf;
    private final PlanTimes times;
    private final boolean isRounded;
    private int rows;

    /** For a warm start, when each job ran; the later, the larger. */
    private final double[] order;

    /**
     * Starts a plan. One for a warm start drops what no longer fits the instance, and takes only an order from its times.
     * If the instance {@code isRounded}, the plan may have the digits that were rounded away.
     */
    public ScheduleConversion(Source source, Problem problem, boolean isRounded, boolean forWarmStart) {
        this.isRounded = isRounded;
        this.source = source;
        this.instance = problem.instance();
        this.scale = problem.timeScale();
        this.forWarmStart = forWarmStart;
        slack = BigDecimal.valueOf(
                TickChoice.placesOf(scale.ticksPerUnit()) < 0 ? InstanceConversion.PRINTING_SLACK : NOISE);
        IntStream.range(0, instance.machineCount()).forEach(machine -> machines.add(instance.machineName(machine)));
        machineOf = new int[instance.jobCount()];
        times = new PlanTimes(instance, scale, machineOf, isRounded ? 1 : 0);
        order = new double[wantsOrder() ? instance.jobCount() : 0];
        Arrays.fill(machineOf, -1);
    }

    public boolean wantsTimes() {
        return !forWarmStart;
    }

    /** Tells whether this is a warm start whose order matters. Without releases, setups and weights, the due dates give it. */
    public boolean wantsOrder() {
        return forWarmStart && (instance.hasReleases() || instance.hasSetups() || instance.hasWeights());
    }

    /** Records when a job of a warm start ran, if it has been added. Jobs without a time keep the file's order. */
    public void setOrder(String jobName, @Nullable Amount time) {
        int job = instance.jobIndex(jobName);
        if (job >= 0) {
            order[job] = time == null
                    ? rows
                    : time.comparable(scale.unit().orElse(null)).doubleValue();
        }
        rows++;
    }

    /** Returns a reader for the plan's values, which count from the instance's start. */
    public ValueReader values() {
        ValueReader given = new Declarations(source.options()).values();
        // Dates give an order whenever the plan begins.
        ZonedDateTime anyStart = forWarmStart ? Instant.EPOCH.atZone(ZoneOffset.UTC) : null;
        return new ValueReader(given.decimalMark(), given.style(), scale.start().orElse(anyStart), true);
    }

    /** Converts a start or an end; a fault is an IllegalArgumentException that continues the value. */
    public long toTicks(Amount time) {
        BigDecimal exact = time.toTicks(scale.ticksPerUnit(), scale.unit().orElse(null));
        BigDecimal nearest = exact.setScale(0, RoundingMode.HALF_UP);
        if (nearest.abs().compareTo(BigDecimal.valueOf(2 * Instance.MAX_VALUE)) > 0) {
            throw new IllegalArgumentException("is too large");
        }
        if (nearest.subtract(exact).abs().compareTo(slack) > 0) {
            if (isRounded) {
                return exact.setScale(0, RoundingMode.FLOOR).longValue();
            }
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
            fault = times.set(job, start, end);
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
                + (instance.workingTime(machine).isNeverOpen() ? ", which is never open" : "")
                + (pin < 0 ? "" : "; it is pinned to " + Texts.quote(instance.machineName(pin)));
    }

    public Schedule toSchedule() throws InvalidScheduleException {
        int[] placed = IntStream.range(0, machineOf.length)
                .filter(job -> machineOf[job] >= 0)
                .toArray();
        if (forWarmStart && placed.length < machineOf.length) {
            return partial(placed);
        }
        refuseJobs(job -> machineOf[job] < 0, "the plan is missing ");
        if (Arrays.stream(placed).noneMatch(times::has)) {
            return wantsOrder() ? Schedule.ofSequences(instance, sequences(placed)) : Schedule.of(instance, machineOf);
        }
        refuseJobs(job -> !times.has(job), "some jobs have times, but the plan gives none for ");
        String overlap = times.overlap(placed);
        if (overlap != null) {
            throw fault(overlap);
        }
        try {
            return Schedule.of(instance, machineOf, times.starts());
        } catch (IllegalArgumentException e) {
            // Only the instance can tell whether jobs that start together have an order that leaves room for setups.
            throw fault(Objects.requireNonNullElse(
                    times.missingSetup(placed), Texts.oneLine(String.valueOf(e.getMessage()))));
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
        return wantsOrder()
                ? Schedule.ofSequences(builder.build(), sequences(placed))
                : Schedule.of(
                        builder.build(),
                        Arrays.stream(placed).map(job -> machineOf[job]).toArray());
    }

    /** Returns each machine's jobs in the plan's order, by their places among those that were placed. */
    private int[][] sequences(int[] placed) {
        int[] places = IntStream.range(0, placed.length).toArray();
        IntArrays.mergeSort(places, (a, b) -> Double.compare(order[placed[a]], order[placed[b]]));
        List<IntArrayList> sequences = Stream.generate(IntArrayList::new)
                .limit(instance.machineCount())
                .toList();
        for (int place : places) {
            sequences.get(machineOf[placed[place]]).add(place);
        }
        return sequences.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
    }

    private InvalidScheduleException fault(String problem) {
        return new InvalidScheduleException(source.name() + ": " + problem);
    }
}
