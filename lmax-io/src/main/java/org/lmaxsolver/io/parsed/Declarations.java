package org.lmaxsolver.io.parsed;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.ReadOptions.DateStyle;
import org.lmaxsolver.io.common.FileLimits;
import org.lmaxsolver.io.common.GivenOptions;
import org.lmaxsolver.io.common.GivenStart;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.values.Dates;
import org.lmaxsolver.io.values.Numbers;
import org.lmaxsolver.io.values.Units;
import org.lmaxsolver.io.values.ValueReader;

/** What a file declares apart from its jobs. Options take precedence. Faults are IllegalArgumentExceptions. */
public final class Declarations {
    /** A declared machine; {@code ready} is as the file spells it, or empty. */
    public record DeclaredMachine(String name, BigDecimal speed, String ready) {}

    private final GivenOptions options;
    private final List<DeclaredMachine> machines = new ArrayList<>();
    private @Nullable Duration unit;
    private @Nullable GivenStart start;
    private long ticksPerUnit;
    private List<String> namesForCount = List.of();

    public Declarations(GivenOptions options) {
        this.options = options;
    }

    public void declareUnit(String text) {
        unit = Units.parse(Texts.fold(text));
    }

    public void declareStart(String text) {
        start = Dates.parseStart(text.strip());
    }

    public void declareTicksPerUnit(String text) {
        if (!text.matches("[1-9]\\d{0,18}")
                || new BigDecimal(text).compareTo(BigDecimal.valueOf(FileLimits.TICKS_PER_UNIT)) > 0) {
            throw new IllegalArgumentException("is no number of ticks; it must be a whole number from 1 to 1e18");
        }
        ticksPerUnit = Long.parseLong(text);
    }

    /** Declares a machine; an empty speed is 1, and an empty ready time 0. */
    public void declareMachine(String name, String speed, String ready) {
        BigDecimal value = speed.isEmpty() ? BigDecimal.ONE : Numbers.parse(speed, '.');
        if (value == null || value.signum() <= 0) {
            throw new IllegalArgumentException("has the speed " + Texts.quote(speed) + "; it must be a number above 0");
        }
        if (machines.size() == Instance.MAX_MACHINES) {
            throw new IllegalArgumentException("is past the limit of " + Instance.MAX_MACHINES + " machines");
        }
        machines.add(new DeclaredMachine(name, value, ready));
    }

    /** Tells whether the file or the options list the machines. */
    public boolean hasMachines() {
        return !machines.isEmpty() || !options.machines().speeds().isEmpty();
    }

    public boolean declaresMachines() {
        return !machines.isEmpty();
    }

    /** Returns the machines that the file itself lists. */
    public List<DeclaredMachine> ownMachines() {
        return machines;
    }

    public List<DeclaredMachine> machines() {
        if (options.machines().speeds().isEmpty()) {
            return machines;
        }
        if (!namesForCount.isEmpty()) {
            return namesForCount.stream()
                    .map(name -> new DeclaredMachine(name, BigDecimal.ONE, ""))
                    .toList();
        }
        return options.machines().speeds().entrySet().stream()
                .map(machine -> new DeclaredMachine(machine.getKey(), machine.getValue(), ""))
                .toList();
    }

    /** Lets these names stand for M1, M2 and so on, if the options only count the machines and as many are named. */
    public void nameCountedMachines(List<String> names) {
        Map<String, BigDecimal> speeds = options.machines().speeds();
        boolean onlyCounted = IntStream.rangeClosed(1, speeds.size())
                .allMatch(number ->
                        speeds.getOrDefault("M" + number, BigDecimal.ZERO).compareTo(BigDecimal.ONE) == 0);
        if (onlyCounted
                && names.size() == speeds.size()
                && names.stream().noneMatch(name -> name.matches("(?i)m?\\d+"))) {
            namesForCount = names;
        }
    }

    /** Returns the declared ticks to a unit, or 0. */
    public long ticksPerUnit() {
        return ticksPerUnit;
    }

    public @Nullable Duration unit() {
        return options.clock().unit() != null ? options.clock().unit() : unit;
    }

    public @Nullable ZonedDateTime start() {
        GivenStart given = givenStart();
        return given == null ? null : given.in(Objects.requireNonNullElse(zone(), ZoneOffset.UTC));
    }

    /** Returns what to tell a user whose start the clocks show twice or never, or null. */
    public @Nullable String doubtAboutStart() {
        GivenStart given = givenStart();
        ZoneId zone = zone();
        if (given == null || zone == null || given.isZoned()) {
            return null;
        }
        LocalDateTime time = given.moment().toLocalDateTime();
        int shown = zone.getRules().getValidOffsets(time).size();
        return shown == 1
                ? null
                : "the clocks of " + zone + (shown == 0 ? " skip " : " twice show ") + time + "; the start is taken as "
                        + given.in(zone).toOffsetDateTime() + ", and an offset would settle it";
    }

    private @Nullable GivenStart givenStart() {
        return options.clock().start() != null ? options.clock().start() : start;
    }

    private @Nullable ZoneId zone() {
        if (options.clock().zone() != null) {
            return options.clock().zone();
        }
        return Stream.concat(Stream.ofNullable(options.clock().start()), Stream.ofNullable(start))
                .filter(GivenStart::isZoned)
                .map(given -> given.moment().getZone())
                .findFirst()
                .orElse(null);
    }

    public boolean declaresStart() {
        return start != null;
    }

    /** Returns a reader for values that follow the options alone. */
    public ValueReader values() {
        Character mark = options.values().decimalMark();
        boolean hasZone = zone() != null;
        return new ValueReader(
                mark == null ? Numbers.UNKNOWN_MARK : mark, options.values().dates(), start(), hasZone);
    }

    /** Returns a reader for the values of options and settings, which no column's conventions bear on. */
    public ValueReader settingValues() {
        ValueReader given = values();
        // That the due dates are day numbers says nothing of "--ready M2=30".
        DateStyle style = given.style() == DateStyle.SERIAL ? null : given.style();
        char mark = given.decimalMark() == Numbers.UNKNOWN_MARK ? '.' : given.decimalMark();
        return new ValueReader(mark, style, given.start(), given.hasZone());
    }
}
