package org.lmaxsolver.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.LongFunction;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.cells.TableSink;
import org.lmaxsolver.io.cells.XlsxSink;

/** Reads files that tests spell out. */
final class Reading {
    static final String NAME = "jobs.csv";

    private Reading() {}

    static ReadOptions.Builder options() {
        return ReadOptions.builder();
    }

    static Problem read(String text) throws IOException {
        return read(text, options());
    }

    static Problem read(String text, ReadOptions.Builder options) throws IOException {
        return read(text.getBytes(UTF_8), options);
    }

    /** Whenever a test meets a refusal that suggests options, they must read the file. */
    static Problem read(byte[] bytes, ReadOptions.Builder options) throws IOException {
        try {
            return InstanceFiles.read(new ByteArrayInputStream(bytes), NAME, options.build());
        } catch (InvalidFileException refusal) {
            if (!refusal.suggestedOptions().isEmpty()) {
                ReadOptions suggested = options.build().with(refusal.suggestedOptions());
                assertThatCode(() -> InstanceFiles.read(new ByteArrayInputStream(bytes), NAME, suggested))
                        .as(refusal.getMessage())
                        .doesNotThrowAnyException();
            }
            throw refusal;
        }
    }

    static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    static byte[] written(Problem problem, FileFormat format) throws IOException {
        var bytes = new ByteArrayOutputStream();
        InstanceFiles.write(problem, bytes, format);
        return bytes.toByteArray();
    }

    static String refusal(String text) {
        return refusal(text, options());
    }

    static String refusal(String text, ReadOptions.Builder options) {
        return refusal(text.getBytes(UTF_8), options);
    }

    /** Returns the message of a refusal, which must be one line that names the file. */
    static String refusal(byte[] bytes, ReadOptions.Builder options) {
        InvalidFileException refusal = catchThrowableOfType(InvalidFileException.class, () -> read(bytes, options));
        assertThat(refusal).as("a refusal").isNotNull();
        assertThat(refusal.getMessage()).startsWith(NAME).hasLineCount(1);
        return refusal.getMessage();
    }

    /** Spells the jobs in the file's unit: "A due 10 M1=4 M2=5; B M2=6". */
    static String jobs(Problem problem) {
        Instance instance = problem.instance();
        TimeScale scale = problem.timeScale();
        StringJoiner jobs = new StringJoiner("; ");
        for (int job = 0; job < instance.jobCount(); job++) {
            StringJoiner parts = new StringJoiner(" ").add(instance.jobName(job));
            if (instance.hasDue(job)) {
                parts.add("due " + scale.toUnits(instance.due(job)).toPlainString());
            }
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                parts.add(instance.machineName(instance.eligibleMachine(job, k)) + "="
                        + scale.toUnits(instance.eligibleTime(job, k)).toPlainString());
            }
            jobs.add(parts.toString());
        }
        return jobs.toString();
    }

    /** Spells the shop in the file's unit: "A from 3 White +5; M1 Black White>Black=10 4/6". */
    static String shop(Problem problem) {
        Instance instance = problem.instance();
        LongFunction<String> number =
                ticks -> problem.timeScale().toUnits(ticks).toPlainString();
        StringJoiner all = new StringJoiner("; ");
        for (int job = 0; job < instance.jobCount(); job++) {
            all.add(instance.jobName(job)
                    + (instance.release(job) > 0 ? " from " + number.apply(instance.release(job)) : "")
                    + instance.family(job).map(family -> " " + family).orElse("")
                    + (instance.ownSetup(job) > 0 ? " +" + number.apply(instance.ownSetup(job)) : ""));
        }
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            StringJoiner parts = new StringJoiner(" ").add(instance.machineName(machine));
            instance.machineFamily(machine).ifPresent(parts::add);
            instance.setupTable(machine).ifPresent(table -> {
                List<String> names = table.families();
                for (int from = -1; from < names.size(); from++) {
                    for (int to = 0; to < names.size(); to++) {
                        long time = from < 0 ? table.initial(to) : table.time(from, to);
                        if (time > 0) {
                            parts.add(
                                    (from < 0 ? "" : names.get(from)) + ">" + names.get(to) + "=" + number.apply(time));
                        }
                    }
                }
            });
            instance.workingTime(machine).shifts().ifPresent(shifts -> parts.add(shifts.text()));
            long[] edges = instance.workingTime(machine).listedBreaks();
            for (int at = 0; at < edges.length; at += 2) {
                parts.add(number.apply(edges[at]) + "/" + number.apply(edges[at + 1]));
            }
            all.add(parts.toString());
        }
        return all.toString();
    }

    /** Makes a table's lines of text in which a tilde ends each. */
    static String lines(String text) {
        return text.replace('~', '\n');
    }

    /** Makes a workbook from the names of its sheets, each followed by its rows: cells parted by commas, rows by tildes. */
    static byte[] workbook(String... namesAndRows) throws IOException {
        var bytes = new ByteArrayOutputStream();
        TableSink sink = new XlsxSink(bytes);
        for (int at = 0; at < namesAndRows.length; at += 2) {
            if (at > 0) {
                sink.beginSheet(namesAndRows[at]);
            }
            for (String row : namesAndRows[at + 1].split("~", -1)) {
                for (String cell : row.split(",", -1)) {
                    if (cell.matches("\\d+(\\.\\d+)?")) {
                        sink.number(new BigDecimal(cell));
                    } else {
                        sink.text(cell);
                    }
                }
                sink.endRow();
            }
        }
        sink.finish();
        return bytes.toByteArray();
    }
}
