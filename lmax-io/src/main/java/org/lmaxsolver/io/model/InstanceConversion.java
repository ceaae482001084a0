package org.lmaxsolver.io.model;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Shifts;
import org.lmaxsolver.core.WorkingTime;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.TimeScale;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.parsed.AmountList;
import org.lmaxsolver.io.parsed.ParsedInstance;
import org.lmaxsolver.io.ticks.TickChoice;
import org.lmaxsolver.io.ticks.TickConverter;
import org.lmaxsolver.io.values.Dates;
import org.lmaxsolver.io.values.Units;

/** A parsed file made into an instance: settles the unit and the tick, and tells the source what was understood. */
public record InstanceConversion(Instance instance, TimeScale scale) {
    /** A recurring decimal that we printed is this near to its tick. */
    static final double PRINTING_SLACK = 1e-4;

    public static InstanceConversion of(ParsedInstance parsed, Source source) throws InvalidFileException {
        parsed.machines().applyReadyOptions();
        parsed.hours().applyOptions(source, parsed.declarations().settingValues());
        Optional.ofNullable(parsed.declarations().doubtAboutStart()).ifPresent(source::note);
        Duration unit = unitOf(parsed, source);
        Integer decimals = source.options().values().decimals();
        try {
            // Without a unit no amount has one, and any will do for the arithmetic.
            Duration arithmeticUnit = Objects.requireNonNullElse(unit, Units.SECOND);
            TickChoice choice = new TickChoice(parsed, arithmeticUnit);
            long ticksPerUnit = choice.ticksPerUnit(decimals);
            TimeScale scale = scaleOf(ticksPerUnit, unit, parsed.declarations().start());
            boolean declared = decimals == null && parsed.declarations().ticksPerUnit() != 0;
            double slack = declared && TickChoice.placesOf(ticksPerUnit) < 0 ? PRINTING_SLACK : 0;
            List<TickConverter> converted = new ArrayList<>();
            Instance instance = new InstanceLoader(parsed, amounts -> {
                        var ticks = new TickConverter(amounts, arithmeticUnit, ticksPerUnit, slack);
                        converted.add(ticks);
                        return ticks;
                    })
                    .build(scale);
            noteRounding(converted, ticksPerUnit, source);
            if (!choice.dividesBySpeeds(ticksPerUnit)) {
                source.note("times divided by speeds were rounded up to " + precision(ticksPerUnit)
                        + "; --decimals overrides");
            }
            source.summarize(summary(parsed, instance, scale));
            return new InstanceConversion(instance, scale);
        } catch (ArithmeticException e) {
            throw source.fault("the values are too large" + (decimals == null ? "" : " for --decimals " + decimals)
                    + ": each due date, and the jobs' longest times together, must be within 2e18 of the finest step");
        } catch (IllegalArgumentException e) {
            throw source.fault(Texts.oneLine(String.valueOf(e.getMessage()))
                    + (decimals == null ? "" : " (counted in steps of --decimals " + decimals + ")"));
        }
    }

    private static @Nullable Duration unitOf(ParsedInstance parsed, Source source) throws InvalidFileException {
        if (parsed.unit() != null) {
            return parsed.unit();
        }
        List<String> withUnits = kindsThat(parsed, AmountList::hasUnits);
        if (withUnits.isEmpty() && parsed.declarations().start() == null) {
            return null;
        }
        List<String> bare = kindsThat(parsed, AmountList::hasBareNumbers);
        if (!bare.isEmpty()) {
            String others = withUnits.isEmpty()
                    ? "the plan has a start"
                    : "there are dates or units among the " + String.join(" and ", withUnits);
            throw source.fault(others + ", but there are bare numbers among the " + String.join(" and ", bare)
                    + "; say what they mean with --unit, such as --unit minutes");
        }
        return Objects.requireNonNullElse(parsed.preferredUnit(), Units.MINUTE);
    }

    private static List<String> kindsThat(ParsedInstance parsed, Predicate<AmountList> test) {
        return parsed.amountsByKind().entrySet().stream()
                .filter(kind -> kind.getValue().stream().anyMatch(test))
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

    private static void noteRounding(List<TickConverter> converted, long ticksPerUnit, Source source) {
        long count = converted.stream().mapToLong(TickConverter::roundedCount).sum();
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
        int places = TickChoice.placesOf(ticksPerUnit);
        return places < 0 ? "1/" + ticksPerUnit + " of a unit" : Texts.count(places, "decimal place");
    }

    private static String summary(ParsedInstance parsed, Instance instance, TimeScale scale) {
        List<String> parts = new ArrayList<>();
        List<String> machines = parsed.machines().names();
        parts.add(Texts.count(parsed.jobCount(), "job") + " on " + Texts.count(machines.size(), "machine") + " ("
                + Texts.list(machines) + ")");
        parts.add(scale.unit().map(unit -> "times in " + Units.name(unit)).orElse("times in the file's own unit"));
        scale.start().ifPresent(start -> parts.add("starting " + Dates.formatStart(start)));
        long undated = IntStream.range(0, parsed.jobCount())
                .filter(parsed.dues()::isAbsent)
                .count();
        if (undated > 0) {
            parts.add(undated + " without a due date");
        }
        if (!parsed.pins().isEmpty()) {
            parts.add(parsed.pins().size() + " pinned");
        }
        addShop(parts, instance);
        if (!parsed.textColumns().isEmpty()) {
            parts.add("carried as text: " + Texts.list(parsed.textColumns().keySet()));
        }
        return String.join("; ", parts);
    }

    private static void addShop(List<String> parts, Instance instance) {
        if (instance.hasReleases()) {
            parts.add(IntStream.range(0, instance.jobCount())
                            .filter(job -> instance.release(job) > 0)
                            .count() + " released after the start");
        }
        if (instance.hasSetups()) {
            long families = IntStream.range(0, instance.jobCount())
                    .mapToObj(instance::family)
                    .flatMap(Optional::stream)
                    .distinct()
                    .count();
            parts.add(
                    families == 0
                            ? "with setups"
                            : "setups for " + families + (families == 1 ? " family" : " families"));
        }
        List<WorkingTime> clocks = IntStream.range(0, instance.hasBreaks() ? instance.machineCount() : 0)
                .mapToObj(instance::workingTime)
                .toList();
        List<Shifts> shifts =
                clocks.stream().flatMap(clock -> clock.shifts().stream()).toList();
        if (!shifts.isEmpty()) {
            boolean same =
                    shifts.size() == clocks.size() && shifts.stream().distinct().count() == 1;
            parts.add(same ? "working " + shifts.get(0).text() : "shifts on " + Texts.count(shifts.size(), "machine"));
        }
        long closed =
                clocks.stream().filter(clock -> clock.listedBreaks().length > 0).count();
        if (closed > 0) {
            parts.add("closed times on " + Texts.count(closed, "machine"));
        }
    }
}
