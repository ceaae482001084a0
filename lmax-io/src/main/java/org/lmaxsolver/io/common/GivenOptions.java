package org.lmaxsolver.io.common;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.ReadOptions.DateStyle;

/**
 * The content of {@code ReadOptions}, for the readers. Null means "not given".
 *
 * @param worths the weight of each rank or label
 * @param hasNoSteps whether a job's rows or columns are known to be machines to choose from
 * @param isStrict whether a guess is a reason to refuse
 */
public record GivenOptions(
        @Nullable Charset encoding,
        @Nullable String sheet,
        NamedColumns columns,
        MachineOptions machines,
        Spelling values,
        CalendarOptions clock,
        ShopOptions shop,
        Map<String, BigDecimal> worths,
        boolean hasNoSteps,
        boolean isStrict) {
    public GivenOptions {
        worths = Collections.unmodifiableMap(new LinkedHashMap<>(worths));
    }

    /** Columns named outright. */
    public record NamedColumns(
            Map<ColumnRole, String> roles, List<String> machines, List<String> text, List<String> ignored) {
        public static final NamedColumns NONE = new NamedColumns(Map.of(), List.of(), List.of(), List.of());

        public NamedColumns {
            roles = Collections.unmodifiableMap(new LinkedHashMap<>(roles));
            machines = List.copyOf(machines);
            text = List.copyOf(text);
            ignored = List.copyOf(ignored);
        }
    }

    /** Machines' speeds and ready times, by name. */
    public record MachineOptions(Map<String, BigDecimal> speeds, Map<String, String> ready) {
        public MachineOptions {
            speeds = Collections.unmodifiableMap(new LinkedHashMap<>(speeds));
            ready = Collections.unmodifiableMap(new LinkedHashMap<>(ready));
        }
    }

    /** How values are spelled. */
    public record Spelling(
            @Nullable Character decimalMark,
            @Nullable Integer decimals,
            @Nullable DateStyle dates) {}

    /** What ties numbers to the calendar. */
    public record CalendarOptions(
            @Nullable Duration unit,
            @Nullable GivenStart start,
            @Nullable ZoneId zone) {}

    /** Working hours, and the files that describe the shop. */
    public record ShopOptions(
            @Nullable String shifts,
            List<String> closed,
            @Nullable Path setups,
            @Nullable Path machineTable,
            @Nullable String countColumn) {
        public ShopOptions {
            closed = List.copyOf(closed);
        }
    }

    /** Returns what also holds for a second file, such as a schedule, which has its own sheets and columns. */
    public GivenOptions forCompanion() {
        return new GivenOptions(
                encoding, null, NamedColumns.NONE, machines, values, clock, shop, Map.of(), false, false);
    }
}
