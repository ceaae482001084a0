package org.lmaxsolver.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InstanceFiles;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.Problem;
import org.lmaxsolver.io.ReadOptions;
import org.lmaxsolver.io.ReadOptions.DateStyle;
import picocli.CommandLine.Option;

/** The options that say how to read an instance, shared by the commands. */
final class Input {
    static final String HEADING = "%nInput options (most files need none):%n";
    static final String FILE_HELP = "The jobs: CSV, TSV, XLSX or JSON, or - for standard input.";
    static final String STANDARD_INPUT = "standard input";

    @Option(names = "--strict", description = "Refuse the file, with a question for each, rather than make any guess.")
    private boolean strict;

    @Option(
            names = "--machines",
            split = ",",
            paramLabel = "N|NAME=SPEED",
            hideParamSyntax = true,
            description = "For one time a job: how many machines, as in 3, or their speeds, as in Old=1,New=1.5.")
    private List<String> machines = new ArrayList<>();

    @Option(
            names = "--ready",
            split = ",",
            paramLabel = "MACHINE=TIME",
            hideParamSyntax = true,
            description = "When machines come free, as in M2=30,M3=1h.")
    private List<String> ready = new ArrayList<>();

    @Option(
            names = "--shifts",
            paramLabel = "HOURS",
            description = "The working hours, as in \"Mon-Fri 08:00-16:00\". Without, machines never stop.")
    private @Nullable String shifts;

    @Option(
            names = "--closed",
            paramLabel = "DAY|FROM/TO",
            description = "Holidays and downtime, as in 2027-12-24/2027-12-31 or Mill=2027-03-02. May be repeated.")
    private List<String> closed = new ArrayList<>();

    @Option(
            names = "--setups",
            paramLabel = "FILE",
            description = "The changeovers: a matrix, or rows of from, to and time.")
    private @Nullable Path setups;

    @Option(
            names = "--machine-table",
            paramLabel = "FILE",
            description = "The machines: name, and any of count, speed, ready, group, family, shifts and closed.")
    private @Nullable Path machineTable;

    @Option(
            names = "--count-column",
            paramLabel = "COLUMN",
            description = "In the machine table: how many of each machine there are.")
    private @Nullable String countColumn;

    @Option(
            names = "--steps",
            paramLabel = "none",
            description = "Confirms that a job's rows or columns are machines to choose from.")
    private @Nullable String steps;

    @Option(names = "--start", paramLabel = "DATE-TIME", description = "When the plan begins, as in 2027-03-01T08:00.")
    private @Nullable String start;

    @Option(names = "--unit", paramLabel = "UNIT", description = "What a bare number means: minutes, hours, 15m, ...")
    private @Nullable String unit;

    @Option(names = "--zone", paramLabel = "ZONE", description = "The dates' time zone. Without, a day has 24 hours.")
    private @Nullable ZoneId zone;

    @Option(
            names = "--dates",
            paramLabel = "STYLE",
            description = "Settles unclear due dates: day-first, month-first, serial, time-of-day or none.")
    private @Nullable DateStyle dates;

    @Option(names = "--decimal-mark", paramLabel = "point|comma", description = "Settles numbers such as 1,234.")
    private @Nullable String decimalMark;

    @Option(names = "--decimals", paramLabel = "N", description = "Keep N decimal places, and round the rest.")
    private @Nullable Integer decimals;

    @Option(names = "--encoding", paramLabel = "NAME", description = "A text file's encoding, as in windows-1251.")
    private @Nullable Charset encoding;

    @Option(names = "--sheet", paramLabel = "NAME", description = "A workbook's sheet, by name or number.")
    private @Nullable String sheet;

    @Option(names = "--job-column", paramLabel = "COLUMN", description = "The job names, by header or number.")
    private @Nullable String jobColumn;

    @Option(names = "--due-column", paramLabel = "COLUMN", description = "The due dates.")
    private @Nullable String dueColumn;

    @Option(names = "--time-column", paramLabel = "COLUMN", description = "The times, if they are in one column.")
    private @Nullable String timeColumn;

    @Option(names = "--machine-column", paramLabel = "COLUMN", description = "The machine names of the long layout.")
    private @Nullable String machineColumn;

    @Option(names = "--pin-column", paramLabel = "COLUMN", description = "The machine that a job must use.")
    private @Nullable String pinColumn;

    @Option(names = "--release-column", paramLabel = "COLUMN", description = "When a job can start.")
    private @Nullable String releaseColumn;

    @Option(names = "--family-column", paramLabel = "COLUMN", description = "A job's setup family.")
    private @Nullable String familyColumn;

    @Option(names = "--setup-column", paramLabel = "COLUMN", description = "A setup that depends on the job alone.")
    private @Nullable String setupColumn;

    @Option(
            names = "--allowed-column",
            paramLabel = "COLUMN",
            description = "The machines or groups that a job may use.")
    private @Nullable String allowedColumn;

    @Option(
            names = "--quantity-column",
            paramLabel = "COLUMN",
            description = "The quantity, if the times are for one piece.")
    private @Nullable String quantityColumn;

    @Option(
            names = "--rate-column",
            paramLabel = "COLUMN",
            description = "Pieces in a unit of time; a job takes quantity / rate.")
    private @Nullable String rateColumn;

    @Option(
            names = "--weight-column",
            paramLabel = "COLUMN",
            description = "How many times over a job's lateness counts. Never guessed.")
    private @Nullable String weightColumn;

    @Option(
            names = "--weight-values",
            split = ",",
            paramLabel = "LABEL=WEIGHT",
            hideParamSyntax = true,
            description = "What ranks or labels are worth, as in High=10,Normal=3,Low=1.")
    private List<String> weightValues = new ArrayList<>();

    @Option(
            names = "--machine-columns",
            split = ",",
            paramLabel = "COLUMNS",
            hideParamSyntax = true,
            description = "The machines of the wide layout; other numbers are left out.")
    private List<String> machineColumns = new ArrayList<>();

    @Option(
            names = "--text",
            split = ",",
            paramLabel = "COLUMNS",
            hideParamSyntax = true,
            description = "Columns to carry through as text.")
    private List<String> text = new ArrayList<>();

    @Option(
            names = "--ignore",
            split = ",",
            paramLabel = "COLUMNS",
            hideParamSyntax = true,
            description = "Columns to leave out.")
    private List<String> ignored = new ArrayList<>();

    static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    /** Reads the instance, and says on standard error what was understood. */
    Problem read(Path file, Terminal terminal) throws IOException {
        Problem problem;
        try {
            problem = isStandardInput(file)
                    ? InstanceFiles.read(terminal.in(), STANDARD_INPUT, options())
                    : InstanceFiles.read(file, options());
        } catch (InvalidFileException refusal) {
            throw new UnclearInput(refusal);
        }
        problem.notes().forEach(terminal::say);
        return problem;
    }

    /** Returns the files that are read besides that of the jobs. */
    List<Path> shopFiles() {
        return Stream.concat(Stream.ofNullable(setups), Stream.ofNullable(machineTable))
                .toList();
    }

    ReadOptions options() {
        ReadOptions.Builder options = ReadOptions.builder()
                .machineColumns(machineColumns.toArray(String[]::new))
                .text(text.toArray(String[]::new))
                .ignore(ignored.toArray(String[]::new));
        Optional.ofNullable(jobColumn).ifPresent(options::jobColumn);
        Optional.ofNullable(dueColumn).ifPresent(options::dueColumn);
        Optional.ofNullable(timeColumn).ifPresent(options::timeColumn);
        Optional.ofNullable(machineColumn).ifPresent(options::machineColumn);
        Optional.ofNullable(pinColumn).ifPresent(options::pinColumn);
        Optional.ofNullable(releaseColumn).ifPresent(options::releaseColumn);
        Optional.ofNullable(familyColumn).ifPresent(options::familyColumn);
        Optional.ofNullable(setupColumn).ifPresent(options::setupColumn);
        Optional.ofNullable(allowedColumn).ifPresent(options::allowedColumn);
        Optional.ofNullable(quantityColumn).ifPresent(options::quantityColumn);
        Optional.ofNullable(rateColumn).ifPresent(options::rateColumn);
        Optional.ofNullable(weightColumn).ifPresent(options::weightColumn);
        weightValues.forEach(entry -> Mistake.blaming("--weight-values", () -> addWorth(options, entry)));
        Optional.ofNullable(shifts).ifPresent(options::shifts);
        Optional.ofNullable(setups).ifPresent(options::setups);
        Optional.ofNullable(machineTable).ifPresent(options::machineTable);
        Optional.ofNullable(countColumn).ifPresent(options::countColumn);
        if (strict) {
            options.strict();
        }
        if (steps != null && !steps.equalsIgnoreCase("none")) {
            throw new Mistake("--steps: Lmax does not model steps that follow one another; the only value is 'none'");
        }
        Optional.ofNullable(steps).ifPresent(none -> options.noSteps());
        closed.forEach(options::closed);
        Optional.ofNullable(encoding).ifPresent(options::encoding);
        Optional.ofNullable(sheet).ifPresent(options::sheet);
        Optional.ofNullable(dates).ifPresent(options::dates);
        Optional.ofNullable(zone).ifPresent(options::zone);
        Optional.ofNullable(unit).map(InputValues::parseUnit).ifPresent(options::unit);
        Optional.ofNullable(decimalMark).map(InputValues::parseMark).ifPresent(options::decimalMark);
        Optional.ofNullable(decimals).ifPresent(n -> Mistake.blaming("--decimals", () -> options.decimals(n)));
        Optional.ofNullable(start).ifPresent(moment -> InputValues.setStart(options, moment));
        machines.forEach(machine -> Mistake.blaming("--machines", () -> addMachine(options, machine.strip())));
        ready.forEach(entry -> setReady(options, entry));
        return options.build();
    }

    private ReadOptions.Builder addMachine(ReadOptions.Builder options, String entry) {
        if (entry.matches("-?\\d{1,9}") && machines.size() == 1) {
            return options.machines(Integer.parseInt(entry));
        }
        int equals = entry.lastIndexOf('=');
        String speed = equals < 0 ? "1" : entry.substring(equals + 1).strip();
        // A number alone is a wrong count, or the tail of a decimal comma.
        if (entry.matches("[-\\d.]*") || !speed.matches("\\d*\\.?\\d+")) {
            throw new IllegalArgumentException("'" + entry + "' is not right; write 3, or Old=1,New=1.5 with a point");
        }
        return options.machine(equals < 0 ? entry : entry.substring(0, equals).strip(), Double.parseDouble(speed));
    }

    private static ReadOptions.Builder addWorth(ReadOptions.Builder options, String entry) {
        int equals = entry.lastIndexOf('=');
        String weight = entry.substring(equals + 1).strip();
        if (equals < 0 || !weight.matches("-?\\d*\\.?\\d+")) {
            throw new IllegalArgumentException("'" + entry + "' is not right; write High=10,Low=0.5 with a point");
        }
        return options.weightValue(entry.substring(0, equals), Double.parseDouble(weight));
    }

    private static void setReady(ReadOptions.Builder options, String entry) {
        int equals = entry.lastIndexOf('=');
        if (equals < 0) {
            throw new Mistake("--ready: '" + entry + "' is not right; write M2=30, with a point in a decimal");
        }
        options.ready(entry.substring(0, equals).strip(), entry.substring(equals + 1));
    }
}
