package org.lmaxsolver.io.parsed;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.common.FileLimits;
import org.lmaxsolver.io.common.GivenOptions;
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
    private @Nullable ZonedDateTime start;
    private long ticksPerUnit;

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

    public List<DeclaredMachine> machines() {
        if (options.machines().speeds().isEmpty()) {
            return machines;
        }
        return options.machines().speeds().entrySet().stream()
                .map(machine -> new DeclaredMachine(machine.getKey(), machine.getValue(), ""))
                .toList();
    }

    /** Returns the declared ticks to a unit, or 0. */
    public long ticksPerUnit() {
        return ticksPerUnit;
    }

    public @Nullable Duration unit() {
        return options.clock().unit() != null ? options.clock().unit() : unit;
    }

    public @Nullable ZonedDateTime start() {
        ZoneId zone = options.clock().zone();
        if (zone == null) {
            zone = start == null ? ZoneOffset.UTC : start.getZone();
        }
        if (options.clock().start() != null) {
            return options.clock().start().atZone(zone);
        }
        return start == null ? null : start.withZoneSameLocal(zone);
    }

    public boolean declaresStart() {
        return start != null;
    }

    /** Returns a reader for values that follow the options alone. */
    public ValueReader values() {
        Character mark = options.values().decimalMark();
        boolean hasZone = options.clock().zone() != null || start != null;
        return new ValueReader(
                mark == null ? Numbers.UNKNOWN_MARK : mark, options.values().dates(), start(), hasZone);
    }
}
