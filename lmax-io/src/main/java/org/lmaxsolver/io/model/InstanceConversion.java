package org.lmaxsolver.io.model;

import java.math.RoundingMode;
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
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.TimeScale;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.common.Remedy;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.parsed.AmountList;
import org.lmaxsolver.io.parsed.ParsedInstance;
import org.lmaxsolver.io.ticks.FloatNoise;
import org.lmaxsolver.io.ticks.TickChoice;
import org.lmaxsolver.io.ticks.TickConverter;
import org.lmaxsolver.io.values.Units;

/**
 * A parsed file made into an instance: settles the unit and the tick, and tells the source what was understood.
 *
 * @param roundsNoise whether values without exact digits were rounded, each in the direction that makes no job late
 */
public record InstanceConversion(Instance instance, TimeScale scale, boolean roundsNoise) {
    /** A recurring decimal that we printed is this near to its tick. */
    static final double PRINTING_SLACK = 1e-4;

    private static final int SAMPLED_TIMES = 1000;
    private static final int MOST_LIKELY_HOURS = 16;

    public static InstanceConversion of(ParsedInstance parsed, Source source) throws InvalidFileException {
        parsed.machines().applyReadyOptions();
        parsed.hours().applyOptions(source, parsed.declarations().settingValues());
        Optional.ofNullable(parsed.declarations().doubtAboutStart()).ifPresent(source::guess);
        Duration unit = unitOf(parsed, source);
        Integer decimals = source.options().values().decimals();
        try {
            // Without a unit no amount has one, and any will do for the arithmetic.
            Duration arithmeticUnit = Objects.requireNonNullElse(unit, Units.SECOND);
            boolean choosesTick = decimals == null && parsed.declarations().ticksPerUnit() == 0;
            FloatNoise.Restored restored = FloatNoise.remove(choosesTick ? parsed.amounts() : List.of());
            boolean isInexact = choosesTick
                    && parsed.amounts().stream()
                            .anyMatch(list ->
                                    list.isInexact() || list.steps().stream().anyMatch(AmountList.Step::isFraction));
            TickChoice choice = new TickChoice(parsed, arithmeticUnit);
            long ticksPerUnit = choice.ticksPerUnit(decimals);
            TimeScale scale = scaleOf(ticksPerUnit, unit, parsed.declarations().start());
            boolean declared = decimals == null && parsed.declarations().ticksPerUnit() != 0;
            double slack = declared && TickChoice.placesOf(ticksPerUnit) < 0 ? PRINTING_SLACK : 0;
            List<TickConverter> converted = new ArrayList<>();
            Instance instance = new InstanceLoader(parsed, amounts -> {
                        var ticks = new TickConverter(
                                amounts,
                                arithmeticUnit,
                                ticksPerUnit,
                                slack,
                                isInexact ? harmless(parsed, amounts) : RoundingMode.HALF_UP);
                        converted.add(ticks);
                        return ticks;
                    })
                    .build(scale);
            instance = WeightLoader.load(instance, parsed, ticksPerUnit, source);
            noteRounding(converted, ticksPerUnit, source);
            if (restored.count() > 0) {
                source.note("floating-point noise in " + Texts.count(restored.count(), "value") + ", such as "
                        + restored.example() + ", was rounded away, to " + precision(ticksPerUnit)
                        + "; --decimals overrides");
            }
            if (!choice.dividesBySpeeds(ticksPerUnit)) {
                source.note("times divided by speeds were rounded up to " + precision(ticksPerUnit)
                        + "; --decimals overrides");
            }
            source.summarize(ReadingSummary.of(parsed, instance, scale));
            return new InstanceConversion(
                    instance, scale, isInexact && converted.stream().anyMatch(ticks -> ticks.roundedCount() > 0));
        } catch (ArithmeticException e) {
            throw source.fault("the values are too large" + (decimals == null ? "" : " for --decimals " + decimals)
                    + ": each due date, and the jobs' longest times together, must be within 2e18 of the finest step");
        } catch (IllegalArgumentException e) {
            throw source.fault(Texts.oneLine(String.valueOf(e.getMessage()))
                    + (decimals == null ? "" : " (counted in steps of --decimals " + decimals + ")"));
        }
    }

    private static RoundingMode harmless(ParsedInstance parsed, AmountList amounts) {
        if (amounts == parsed.hours().edges()) {
            return RoundingMode.HALF_UP;
        }
        return amounts == parsed.dues() ? RoundingMode.CEILING : RoundingMode.FLOOR;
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
            throw new Remedy("--unit", likelyUnit(parsed))
                    .refusal(source.name() + ": " + others + ", but there are bare numbers among the "
                            + String.join(" and ", bare) + "; say what they mean with --unit, such as --unit minutes");
        }
        return Objects.requireNonNullElse(parsed.preferredUnit(), Units.MINUTE);
    }

    /** Guesses what bare numbers mean: what the other numbers do, or else hours unless the jobs would take days. */
    private static String likelyUnit(ParsedInstance parsed) {
        Duration preferred = parsed.preferredUnit();
        AmountList times = parsed.times().amounts();
        if (preferred != null && !times.hasBareNumbers()) {
            return Units.name(preferred);
        }
        double typical = IntStream.range(0, Math.min(times.size(), SAMPLED_TIMES))
                .mapToDouble(index -> times.get(index).value().doubleValue())
                .average()
                .orElse(0);
        return typical > MOST_LIKELY_HOURS ? "minutes" : "hours";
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
}
