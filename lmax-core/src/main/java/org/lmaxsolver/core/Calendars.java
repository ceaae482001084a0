package org.lmaxsolver.core;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The working time of all machines. Machines with equal calendars share one. */
final class Calendars {
    static final Calendars NONE = new Calendars(new WorkingTime[0], new long[0][]);

    /** Empty if no machine was given breaks or shifts. */
    private final WorkingTime[] ofMachine;
    /** Each machine's listed breaks, with those before the start, which matter again if the start moves back. */
    private final long[][] givenBreaks;

    final boolean hasBreaks;

    private Calendars(WorkingTime[] ofMachine, long[][] givenBreaks) {
        this.ofMachine = ofMachine;
        this.givenBreaks = givenBreaks;
        hasBreaks = !Arrays.stream(ofMachine).allMatch(WorkingTime::isAlwaysOpen);
    }

    /** Makes the machines' calendars, after refining the clock's unit if the shifts need that and it may be. */
    static Calendars of(List<MachineBuilder> machines, BuilderClock clock) {
        if (machines.stream().allMatch(machine -> machine.shifts == null && machine.breaks == null)) {
            return NONE;
        }
        Map<Shifts, ShiftClock> shiftClocks = shiftClocks(machines, clock);
        Map<WorkingTime, Integer> firstWith = new HashMap<>();
        var ofMachine = new WorkingTime[machines.size()];
        long[][] given = new long[machines.size()][];
        for (int index = 0; index < given.length; index++) {
            MachineBuilder machine = machines.get(index);
            given[index] = machine.breaks == null ? Spans.NONE : machine.breaks.merged();
            Shifts shifts = machine.shifts;
            var made = new WorkingTime(
                    fromZero(given[index]), shifts, shifts == null ? null : shiftClocks.get(shifts), clock.timeBase());
            Integer first = firstWith.putIfAbsent(made, index);
            ofMachine[index] = first != null ? ofMachine[first] : made.isAlwaysOpen() ? WorkingTime.ALWAYS : made;
            if (first != null && Arrays.equals(given[index], given[first])) {
                given[index] = given[first];
            }
        }
        return new Calendars(ofMachine, given);
    }

    private static Map<Shifts, ShiftClock> shiftClocks(List<MachineBuilder> machines, BuilderClock clock) {
        Map<ZoneId, ZoneOffsets> zones = new HashMap<>();
        Map<Shifts, ZoneOffsets> distinct = new HashMap<>();
        for (MachineBuilder machine : machines) {
            Shifts shifts = machine.shifts;
            if (shifts != null && !shifts.hours.isConstant() && !distinct.containsKey(shifts)) {
                Instant start = clock.timeBase().start();
                if (start == null) {
                    throw new IllegalArgumentException("machine " + machine.name
                            + " has weekly shifts, so call start(Instant) to say when the plan begins");
                }
                ZoneOffsets offsets = zones.computeIfAbsent(shifts.zone(), zone -> new ZoneOffsets(zone, start));
                Duration coarsest = ShiftClock.coarsestUnit(shifts.hours, offsets);
                Duration unit = clock.refineFor(coarsest);
                if (unit.compareTo(coarsest) > 0 || coarsest.toNanos() % unit.toNanos() != 0) {
                    throw new IllegalArgumentException("the shifts of machine " + machine.name + ", " + shifts
                            + ", do not always begin and end a whole number of the unit " + unit + " after the start, "
                            + start + "; use a unit that divides " + coarsest + ", or another start");
                }
                distinct.put(shifts, offsets);
            }
        }
        long periods = distinct.values().stream()
                .mapToLong(offsets -> offsets.changes.size())
                .sum();
        return InstanceLimits.allocate(3L * Long.BYTES * periods, () -> {
            Map<Shifts, ShiftClock> clocks = new HashMap<>();
            distinct.forEach(
                    (shifts, offsets) -> clocks.put(shifts, new ShiftClock(shifts.hours, offsets, clock.unit())));
            return clocks;
        });
    }

    private static long[] fromZero(long[] breaks) {
        if (breaks.length == 0 || breaks[0] >= 0) {
            return breaks;
        }
        long[] rest = Arrays.copyOfRange(breaks, Spans.countUpTo(breaks, 0) / 2 * 2, breaks.length);
        if (rest.length > 0) {
            rest[0] = Math.max(0, rest[0]);
        }
        return rest;
    }

    WorkingTime of(int machine) {
        return hasBreaks ? ofMachine[machine] : WorkingTime.ALWAYS;
    }

    @Nullable
    Spans givenBreaks(int machine) {
        return givenBreaks.length == 0 || givenBreaks[machine].length == 0 ? null : new Spans(givenBreaks[machine]);
    }

    boolean hasClosedMachine() {
        return Arrays.stream(ofMachine).anyMatch(WorkingTime::isNeverOpen);
    }

    int[] openMachines() {
        return IntStream.range(0, ofMachine.length)
                .filter(machine -> !ofMachine[machine].isNeverOpen())
                .toArray();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Calendars that
                && hasBreaks == that.hasBreaks
                && (!hasBreaks || Arrays.equals(ofMachine, that.ofMachine));
    }

    @Override
    public int hashCode() {
        return hasBreaks ? Arrays.hashCode(ofMachine) : 0;
    }
}
