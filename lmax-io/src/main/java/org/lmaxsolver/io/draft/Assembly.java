package org.lmaxsolver.io.draft;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.TimeScale;
import org.lmaxsolver.io.source.Source;
import org.lmaxsolver.io.source.Texts;
import org.lmaxsolver.io.value.Dates;
import org.lmaxsolver.io.value.Units;

/** A draft made into an instance: settles the unit and the tick, and tells the source what was understood. */
public record Assembly(Instance instance, TimeScale scale) {
    /** A recurring decimal that we printed is this near to its tick. */
    static final double PRINTING_SLACK = 1e-4;

    public static Assembly of(Draft draft, Source source) throws InvalidFileException {
        draft.shop().applyReadyOptions();
        Duration unit = unitOf(draft, source);
        Integer decimals = source.hints().values().decimals();
        try {
            // Without a unit no amount has one, and any will do for the arithmetic.
            Duration arithmeticUnit = Objects.requireNonNullElse(unit, Units.SECOND);
            Resolution resolution = new Resolution(draft, arithmeticUnit);
            long ticksPerUnit = resolution.ticksPerUnit(decimals);
            TimeScale scale = scaleOf(ticksPerUnit, unit, draft.setup.start());
            boolean declared = decimals == null && draft.setup.ticksPerUnit() != 0;
            double slack = declared && placesOf(ticksPerUnit) < 0 ? PRINTING_SLACK : 0;
            Filling filling = new Filling(draft, amounts -> new Ticks(amounts, arithmeticUnit, ticksPerUnit, slack));
            Instance instance = filling.build(scale);
            noteRounding(filling.converted(), ticksPerUnit, source);
            if (!resolution.dividesBySpeeds(ticksPerUnit)) {
                source.note("times divided by speeds were rounded up to " + precision(ticksPerUnit)
                        + "; --decimals overrides");
            }
            source.summarize(summary(draft, scale));
            return new Assembly(instance, scale);
        } catch (ArithmeticException e) {
            throw source.fault("the values are too large" + (decimals == null ? "" : " for --decimals " + decimals)
                    + ": each due date, and the jobs' longest times together, must be within 2e18 of the finest step");
        } catch (IllegalArgumentException e) {
            throw source.fault(Texts.oneLine(String.valueOf(e.getMessage()))
                    + (decimals == null ? "" : " (counted in steps of --decimals " + decimals + ")"));
        }
    }

    private static @Nullable Duration unitOf(Draft draft, Source source) throws InvalidFileException {
        if (draft.unit() != null) {
            return draft.unit();
        }
        List<String> withUnits = kindsThat(draft, Amounts::hasUnits);
        if (withUnits.isEmpty() && draft.setup.start() == null) {
            return null;
        }
        List<String> bare = kindsThat(draft, Amounts::hasBareNumbers);
        if (!bare.isEmpty()) {
            String others = withUnits.isEmpty()
                    ? "the plan has a start"
                    : "there are dates or units among the " + String.join(" and ", withUnits);
            throw source.fault(others + ", but there are bare numbers among the " + String.join(" and ", bare)
                    + "; say what they mean with --unit, such as --unit minutes");
        }
        return Objects.requireNonNullElse(draft.preferredUnit(), Units.MINUTE);
    }

    private static List<String> kindsThat(Draft draft, Predicate<Amounts> test) {
        return List.of(
                        Map.entry("times", draft.times().amounts),
                        Map.entry("due dates", draft.dues),
                        Map.entry("ready times", draft.shop().ready))
                .stream()
                .filter(kind -> test.test(kind.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static TimeScale scaleOf(long ticksPerUnit, @Nullable Duration unit, @Nullable ZonedDateTime start) {
        TimeScale scale = TimeScale.of(ticksPerUnit);
        if (unit == null) {
            return scale;
        }
        return start == null ? scale.withUnit(unit) : scale.withUnit(unit).withStart(start);
    }

    private static void noteRounding(List<Ticks> converted, long ticksPerUnit, Source source) {
        long count = converted.stream().mapToLong(Ticks::roundedCount).sum();
        String example = converted.stream()
                .filter(ticks -> ticks.roundedCount() > 0)
                .map(ticks -> ", such as " + ticks.roundedExample() + ",")
                .findFirst()
                .orElse("");
        if (count > 0) {
            source.note(Texts.count(count, "value") + example + (count == 1 ? " was" : " were") + " rounded to "
                    + precision(ticksPerUnit) + "; --decimals overrides");
        }
    }

    private static String precision(long ticksPerUnit) {
        int places = placesOf(ticksPerUnit);
        return places < 0 ? "1/" + ticksPerUnit + " of a unit" : Texts.count(places, "decimal place");
    }

    /** Returns the decimal places that this many ticks to a unit amount to, or -1 if it is no power of ten. */
    public static int placesOf(long ticksPerUnit) {
        BigDecimal stripped = BigDecimal.valueOf(ticksPerUnit).stripTrailingZeros();
        return stripped.unscaledValue().equals(BigInteger.ONE) ? -stripped.scale() : -1;
    }

    private static String summary(Draft draft, TimeScale scale) {
        List<String> parts = new ArrayList<>();
        List<String> machines = draft.shop().names();
        parts.add(Texts.count(draft.jobCount(), "job") + " on " + Texts.count(machines.size(), "machine") + " ("
                + Texts.list(machines) + ")");
        parts.add(scale.unit().map(unit -> "times in " + Units.name(unit)).orElse("times in the file's own unit"));
        scale.start().ifPresent(start -> parts.add("starting " + Dates.formatStart(start)));
        long undated = IntStream.range(0, draft.jobCount())
                .filter(draft.dues::isAbsent)
                .count();
        if (undated > 0) {
            parts.add(undated + " without a due date");
        }
        if (!draft.pins.isEmpty()) {
            parts.add(draft.pins.size() + " pinned");
        }
        if (!draft.textColumns().isEmpty()) {
            parts.add("carried as text: " + Texts.list(draft.textColumns().keySet()));
        }
        return String.join("; ", parts);
    }
}
