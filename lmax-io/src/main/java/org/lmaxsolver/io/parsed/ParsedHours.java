package org.lmaxsolver.io.parsed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Shifts;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.common.GivenOptions;
import org.lmaxsolver.io.common.Remedy;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.values.Amount;
import org.lmaxsolver.io.values.ClosedTimes;
import org.lmaxsolver.io.values.Units;
import org.lmaxsolver.io.values.ValueReader;

/** The shifts and breaks that a file and the options give. Machines are named, since they may be known only later. */
public final class ParsedHours {
    /** In place of a machine's name. */
    public static final String ALL_MACHINES = "";

    /** What is said of one machine or group, or of all machines. */
    public static final class MachineHours {
        private final String place;
        private final IntArrayList breaks = new IntArrayList();
        private @Nullable Shifts shifts;

        MachineHours(String place) {
            this.place = place;
        }

        public String place() {
            return place;
        }

        /** Returns where each break begins among the {@link ParsedHours#edges}; its end comes next. */
        public IntList breaks() {
            return breaks;
        }

        public @Nullable Shifts shifts() {
            return shifts;
        }
    }

    private final Map<String, MachineHours> byMachine = new LinkedHashMap<>();
    private final Map<String, Shifts> parsedShifts = new HashMap<>();
    private final AmountList edges = new AmountList();
    private final @Nullable ZonedDateTime start;
    private final @Nullable Duration unit;
    private boolean stated;

    ParsedHours(Declarations declarations) {
        start = declarations.start();
        unit = declarations.unit();
    }

    public Map<String, MachineHours> byMachine() {
        return byMachine;
    }

    public AmountList edges() {
        return edges;
    }

    /** Tells whether anything says when the machines work, if only that they always do. Holidays alone do not. */
    public boolean areStated() {
        return stated;
    }

    public void markStated() {
        stated = true;
    }

    /** Gives a machine its shifts, in place of any that it had. */
    public void setShifts(String place, String machine, String text) throws InvalidFileException {
        ZoneId zone = start == null ? ZoneOffset.UTC : start.getZone();
        Shifts shifts;
        try {
            shifts = parsedShifts.computeIfAbsent(text, key -> Shifts.parse(key, zone));
        } catch (IllegalArgumentException e) {
            throw new InvalidFileException(place + ": " + Texts.oneLine(String.valueOf(e.getMessage())));
        }
        if (start == null && !shifts.coarsestUnit(Instant.EPOCH).isZero()) {
            throw Remedy.startToday()
                    .refusal(place + ": shifts need the calendar; say when the plan begins with --start,"
                            + " such as --start 2027-03-01T08:00");
        }
        of(place, machine).shifts = shifts;
        stated = true;
    }

    /** Adds a break. A fault continues a sentence that starts with the value. */
    public void addBreak(String place, String machine, Amount from, Amount to) {
        boolean comparable = unit != null || (from.unit() == null) == (to.unit() == null);
        if (comparable && from.comparable(unit).compareTo(to.comparable(unit)) > 0) {
            throw new IllegalArgumentException("ends a break before it begins");
        }
        IntList breaks = of(place, machine).breaks;
        if (breaks.size() == Instance.MAX_BREAKS) {
            throw new IllegalArgumentException("is past the limit of " + Instance.MAX_BREAKS + " breaks a machine");
        }
        breaks.add(edges.size());
        edges.put(edges.size(), from);
        edges.put(edges.size(), to);
    }

    /** Adds the days and spans that a cell or an option lists. Faults are those of {@link #addBreak}. */
    public void addClosed(String place, String machine, String text, ValueReader values, @Nullable Duration bareUnit) {
        for (ClosedTimes.Span span : ClosedTimes.parse(text, values, bareUnit)) {
            addBreak(place, machine, span.from(), span.to());
        }
    }

    /** Applies the options: shifts for the machines that have none of their own, and breaks on top of the file's. */
    public void applyOptions(Source source, ValueReader values) throws InvalidFileException {
        GivenOptions.ShopOptions options = source.options().shop();
        if (options.shifts() != null) {
            List<String> own = byMachine.entrySet().stream()
                    .filter(entry ->
                            entry.getValue().shifts != null && !entry.getKey().equals(ALL_MACHINES))
                    .map(Map.Entry::getKey)
                    .toList();
            if (!own.isEmpty()) {
                source.note(
                        "--shifts does not hold for the machines that have shifts of their own: " + Texts.list(own));
            }
            setShifts(source.name() + ": --shifts", ALL_MACHINES, options.shifts());
        }
        for (String closed : options.closed()) {
            int equals = closed.lastIndexOf('=');
            String machine = closed.substring(0, Math.max(0, equals)).strip();
            try {
                addClosed(source.name() + ": --closed", machine, closed.substring(equals + 1), values, null);
            } catch (IllegalArgumentException e) {
                throw Remedy.refusalOf(source.name() + ": --closed: " + Texts.quote(closed), e);
            }
        }
    }

    /** Returns the longest length that divides every shift's distance from the start; zero if any length does. */
    public BigInteger coarsestNanos() {
        ZonedDateTime from = start;
        return from == null
                ? BigInteger.ZERO
                : byMachine.values().stream()
                        .flatMap(hours -> Stream.ofNullable(hours.shifts))
                        .distinct()
                        .map(shifts -> Units.nanos(shifts.coarsestUnit(from.toInstant())))
                        .reduce(BigInteger.ZERO, BigInteger::gcd);
    }

    private MachineHours of(String place, String machine) {
        return byMachine.computeIfAbsent(machine, name -> new MachineHours(place));
    }
}
