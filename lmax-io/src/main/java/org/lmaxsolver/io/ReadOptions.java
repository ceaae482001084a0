package org.lmaxsolver.io;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.GivenOptions;
import org.lmaxsolver.io.common.GivenStart;
import org.lmaxsolver.io.parsed.ParsedWeights;
import org.lmaxsolver.io.values.Units;

/**
 * What a file does not say, or says ambiguously. Most files need none of it. Immutable.
 *
 * <p>A column is given by its header, in any letter case, or by its position from 1.
 */
public final class ReadOptions {
    private static final int MAX_DECIMALS = 18;
    private static final ReadOptions DEFAULTS = builder().build();

    private final GivenOptions options;

    private ReadOptions(GivenOptions options) {
        this.options = options;
    }

    /** Returns the options that leave everything to the file. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Returns a builder that starts from the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns these options and those that a refusal {@linkplain InvalidFileException#suggestedOptions suggests}. */
    ReadOptions with(List<String> suggested) {
        Builder builder = new Builder(options);
        for (int at = 0; at < suggested.size(); at += 2) {
            builder.apply(suggested.get(at), suggested.get(at + 1));
        }
        return builder.build();
    }

    GivenOptions given() {
        return options;
    }

    /** How to read due dates that could mean two things. */
    public enum DateStyle {
        /** 01/03/2027 is 1 March. */
        DAY_FIRST,
        /** 01/03/2027 is 3 January. */
        MONTH_FIRST,
        /** Numbers are a spreadsheet's day numbers: 46447.5 is noon on 1 March 2027. */
        SERIAL,
        /** 14:00 is that time on the day of the start. */
        TIME_OF_DAY,
        /** Numbers, and values such as 14:00, are lengths of time from the start. */
        NONE
    }

    /** Collects options. Not thread-safe. */
    public static final class Builder {
        private final Map<ColumnRole, String> roleColumns = new EnumMap<>(ColumnRole.class);
        private final List<String> machineColumns = new ArrayList<>();
        private final List<String> textColumns = new ArrayList<>();
        private final List<String> ignoredColumns = new ArrayList<>();
        private final Map<String, BigDecimal> machines = new LinkedHashMap<>();
        private final Map<String, String> ready = new LinkedHashMap<>();
        private final Map<String, BigDecimal> worths = new LinkedHashMap<>();
        private @Nullable Charset encoding;
        private @Nullable String sheet;
        private @Nullable Character decimalMark;
        private @Nullable Integer decimals;
        private @Nullable DateStyle dates;
        private @Nullable Duration unit;
        private @Nullable GivenStart start;
        private final List<String> closed = new ArrayList<>();
        private @Nullable String shifts;
        private @Nullable Path setups;
        private @Nullable Path machineTable;
        private @Nullable ZoneId zone;
        private @Nullable String countColumn;
        private boolean hasNoSteps;
        private boolean isStrict;

        private Builder() {}

        private Builder(GivenOptions given) {
            roleColumns.putAll(given.columns().roles());
            machineColumns.addAll(given.columns().machines());
            textColumns.addAll(given.columns().text());
            ignoredColumns.addAll(given.columns().ignored());
            machines.putAll(given.machines().speeds());
            ready.putAll(given.machines().ready());
            closed.addAll(given.shop().closed());
            worths.putAll(given.worths());
            encoding = given.encoding();
            sheet = given.sheet();
            decimalMark = given.values().decimalMark();
            decimals = given.values().decimals();
            dates = given.values().dates();
            unit = given.clock().unit();
            start = given.clock().start();
            zone = given.clock().zone();
            shifts = given.shop().shifts();
            setups = given.shop().setups();
            machineTable = given.shop().machineTable();
            countColumn = given.shop().countColumn();
            hasNoSteps = given.hasNoSteps();
            isStrict = given.isStrict();
        }

        /** Names the encoding of a text file that has no byte-order mark. */
        public Builder encoding(Charset encoding) {
            this.encoding = Objects.requireNonNull(encoding, "encoding");
            return this;
        }

        /** Picks a workbook's sheet, by name or by position from 1. */
        public Builder sheet(String sheet) {
            this.sheet = Objects.requireNonNull(sheet, "sheet");
            return this;
        }

        /** Names the column of job names. */
        public Builder jobColumn(String column) {
            return role(ColumnRole.JOB, column);
        }

        /** Names the column of due dates. */
        public Builder dueColumn(String column) {
            return role(ColumnRole.DUE, column);
        }

        /** Names the column of processing times in the long and one-time layouts. */
        public Builder timeColumn(String column) {
            return role(ColumnRole.TIME, column);
        }

        /** Names the column of machine names in the long layout. */
        public Builder machineColumn(String column) {
            return role(ColumnRole.MACHINE, column);
        }

        /** Names the column that fixes a job's machine. */
        public Builder pinColumn(String column) {
            return role(ColumnRole.PIN, column);
        }

        /** Names the column that says when a job can start. */
        public Builder releaseColumn(String column) {
            return role(ColumnRole.RELEASE, column);
        }

        /** Names the column of setup families. */
        public Builder familyColumn(String column) {
            return role(ColumnRole.FAMILY, column);
        }

        /** Names the column of the jobs' own setups, each paid unless the machine is set up for the job's family. */
        public Builder setupColumn(String column) {
            return role(ColumnRole.SETUP, column);
        }

        /** Names the column that lists the machines, or groups of machines, that a job may use. */
        public Builder allowedColumn(String column) {
            return role(ColumnRole.ALLOWED, column);
        }

        /** Names the column of quantities. The times are then for one piece, and are multiplied by it. */
        public Builder quantityColumn(String column) {
            return role(ColumnRole.QUANTITY, column);
        }

        /** Names the column of rates, such as pieces per hour. A job's time is its quantity divided by its rate. */
        public Builder rateColumn(String column) {
            return role(ColumnRole.RATE, column);
        }

        /** Names the column that says how many times over a job's lateness counts. It is never guessed. Blank is 1. */
        public Builder weightColumn(String column) {
            return role(ColumnRole.WEIGHT, column);
        }

        /** Says what a rank or label among the weights is worth. Once one is given, all that occur must be. */
        public Builder weightValue(String label, double weight) {
            if (label.isBlank() || !(weight > 0) || Double.isInfinite(weight)) {
                throw new IllegalArgumentException(
                        "'" + label + "=" + weight + "' must be a rank or label, and a weight above 0");
            }
            if (worths.putIfAbsent(ParsedWeights.keyOf(label), BigDecimal.valueOf(weight)) != null) {
                throw new IllegalArgumentException("'" + label + "' is given two weights");
            }
            return this;
        }

        /** Reads the changeovers from this table, in place of any that the file has. */
        public Builder setups(Path file) {
            this.setups = Objects.requireNonNull(file, "file");
            return this;
        }

        /** Reads the machines from this table, in place of a workbook's sheet {@code Machines}. */
        public Builder machineTable(Path file) {
            this.machineTable = Objects.requireNonNull(file, "file");
            return this;
        }

        /** Names the machines' columns in the wide layout. Other columns of numbers are then left out. */
        public Builder machineColumns(String... columns) {
            machineColumns.addAll(List.of(columns));
            return this;
        }

        /** Carries these columns through to the output as text, whatever they hold. */
        public Builder text(String... columns) {
            textColumns.addAll(List.of(columns));
            return this;
        }

        /** Leaves these columns out. */
        public Builder ignore(String... columns) {
            ignoredColumns.addAll(List.of(columns));
            return this;
        }

        /** Adds equal machines M1, M2 and so on, for a file with one time a job. */
        public Builder machines(int count) {
            if (count < 1 || count > Instance.MAX_MACHINES) {
                throw new IllegalArgumentException(
                        "the number of machines must be from 1 to " + Instance.MAX_MACHINES + ", not " + count);
            }
            for (int machine = 1; machine <= count; machine++) {
                machine("M" + machine, 1);
            }
            return this;
        }

        /** Adds a machine for a file with one time a job. A job takes its time divided by the speed. */
        public Builder machine(String name, double speed) {
            if (name.isBlank()) {
                throw new IllegalArgumentException("a machine needs a name");
            }
            if (!(speed > 0) || Double.isInfinite(speed)) {
                throw new IllegalArgumentException("the speed of machine " + name + " must be above 0, not " + speed);
            }
            if (machines.putIfAbsent(name, BigDecimal.valueOf(speed)) != null) {
                throw new IllegalArgumentException("machine " + name + " is named twice");
            }
            return this;
        }

        /** Says when a machine comes free, written as in the file: {@code 30}, {@code 1h30m} or a date-time. */
        public Builder ready(String machine, String time) {
            ready.put(Objects.requireNonNull(machine, "machine"), Objects.requireNonNull(time, "time"));
            return this;
        }

        /** Says what a bare number means. */
        public Builder unit(Duration unit) {
            this.unit = Units.checked(unit);
            return this;
        }

        /** Says when the plan begins, which due dates on the calendar need. */
        public Builder start(LocalDateTime start) {
            this.start = GivenStart.onTheWall(Objects.requireNonNull(start, "start"));
            return this;
        }

        /** Says at which instant the plan begins. Its zone is that of the file's dates, unless {@link #zone} is given. */
        public Builder start(ZonedDateTime start) {
            this.start = new GivenStart(Objects.requireNonNull(start, "start"), true);
            return this;
        }

        /** Gives working hours, such as {@code Mon-Fri 08:00-16:00}, to the machines that have none of their own. */
        public Builder shifts(String shifts) {
            this.shifts = Objects.requireNonNull(shifts, "shifts");
            return this;
        }

        /**
         * Closes all machines for days such as {@code 2027-12-24}, or spans such as {@code 2027-12-24/2027-12-31}, which
         * include their last day. {@code Mill=2027-12-24} closes one machine or group.
         */
        public Builder closed(String... daysOrSpans) {
            closed.addAll(List.of(daysOrSpans));
            return this;
        }

        /** Places the start and the file's dates in a time zone. Without one, every day has 24 hours. */
        public Builder zone(ZoneId zone) {
            this.zone = Objects.requireNonNull(zone, "zone");
            return this;
        }

        /** Settles due dates that could mean two things. */
        public Builder dates(DateStyle style) {
            this.dates = Objects.requireNonNull(style, "style");
            return this;
        }

        /** Settles numbers such as 1,234: the decimal mark is {@code '.'} or {@code ','}. */
        public Builder decimalMark(char mark) {
            if (mark != '.' && mark != ',') {
                throw new IllegalArgumentException("the decimal mark must be a point or a comma, not " + mark);
            }
            this.decimalMark = mark;
            return this;
        }

        /** Keeps exactly this many decimal places, from 0 to 18, and rounds values that have more. */
        public Builder decimals(int places) {
            if (places < 0 || places > MAX_DECIMALS) {
                throw new IllegalArgumentException("decimals must be from 0 to " + MAX_DECIMALS + ", not " + places);
            }
            this.decimals = places;
            return this;
        }

        /** Names the machine table's column that says how many machines of each kind there are. */
        public Builder countColumn(String column) {
            this.countColumn = Objects.requireNonNull(column, "column");
            return this;
        }

        /** Confirms that a job's rows, or its columns of times, are machines to choose from, and not steps. */
        public Builder noSteps() {
            this.hasNoSteps = true;
            return this;
        }

        /** Refuses a file, with a question for each, rather than make any {@linkplain Problem#assumptions assumption}. */
        public Builder strict() {
            this.isStrict = true;
            return this;
        }

        /** Returns the options. */
        public ReadOptions build() {
            return new ReadOptions(new GivenOptions(
                    encoding,
                    sheet,
                    new GivenOptions.NamedColumns(roleColumns, machineColumns, textColumns, ignoredColumns),
                    new GivenOptions.MachineOptions(machines, ready),
                    new GivenOptions.Spelling(decimalMark, decimals, dates),
                    new GivenOptions.CalendarOptions(unit, start, zone),
                    new GivenOptions.ShopOptions(shifts, closed, setups, machineTable, countColumn),
                    worths,
                    hasNoSteps,
                    isStrict));
        }

        private void apply(String option, String value) {
            switch (option) {
                // The command line splits these lists at their commas.
                case "--ignore" -> ignore(value.split(",", 0));
                case "--text" -> text(value.split(",", 0));
                case "--machine-columns" -> machineColumns(value.split(",", 0));
                case "--count-column" -> countColumn(value);
                case "--steps" -> noSteps();
                case "--shifts" -> shifts(value);
                case "--encoding" -> encoding(Charset.forName(value));
                case "--sheet" -> sheet(value);
                case "--machines" -> machines(Integer.parseInt(value));
                case "--unit" -> unit(Units.parse(value));
                case "--start" -> start(LocalDateTime.parse(value));
                case "--zone" -> zone(ZoneId.of(value));
                case "--decimal-mark" -> decimalMark(value.equals("comma") ? ',' : '.');
                case "--dates" ->
                    dates(DateStyle.valueOf(value.toUpperCase(Locale.ROOT).replace('-', '_')));
                default -> role(ColumnRole.valueOf(option.split("-", -1)[2].toUpperCase(Locale.ROOT)), value);
            }
        }

        private Builder role(ColumnRole role, String column) {
            roleColumns.put(role, Objects.requireNonNull(column, "column"));
            return this;
        }
    }
}
