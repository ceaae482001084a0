package org.lmaxsolver.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lmaxsolver.io.Reading.options;
import static org.lmaxsolver.io.Reading.read;
import static org.lmaxsolver.io.Reading.refusal;
import static org.lmaxsolver.io.Reading.written;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.heuristics.EarliestDueDate;
import org.lmaxsolver.io.ReadOptions.DateStyle;

/**
 * Damages sound files at random. Each must be read, or refused in one line; what is read must survive a round trip. For
 * a long run, add -Dlmax.fuzz.rounds=200000 and perhaps -Dlmax.fuzz.seed=N.
 */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("lmax.fuzz.rounds", 1500);
    private static final long FIRST_SEED = Long.getLong("lmax.fuzz.seed", 0);
    private static final List<String> PIECES = List.of(
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "\"",
            "'",
            " ",
            "-",
            ".",
            ":",
            "0",
            "9",
            "e",
            "T",
            "Z",
            "h",
            "{",
            "}",
            "[",
            "]",
            "null",
            "1e400",
            "1e-400",
            "1e18",
            "9223372036854775807",
            "-9223372036854775808",
            "0.30000000000000004",
            "1,234",
            "2027-02-30",
            "31/12/9999",
            "0000-01-01",
            "99:59",
            "+99:99",
            "PT",
            "P9999999999999999999W",
            "Total",
            "pin",
            "time",
            "machine",
            "(ns)",
            "(weeks)",
            "sep=",
            "lmax:",
            "\0",
            "é",
            "٣",
            "\uFEFF",
            "\uFFFF");
    private static final List<String> TABLES = List.of(
            "Week 9;;\nJob;Due;Saw;Drill;pin\nA;1.200,5;1,5;x;Saw\nB;;2;3;\nTotal;;3,5;3;\n",
            "order,machine,duration (min),due date,note\nA,Saw,1:30,13/03/2027 9:00 PM,\"a,b\"\nA,Drill,PT2H,,\n",
            """
            lmax:shifts,Mon-Fri 08:00-16:00
            lmax:closed,2027-03-02/2027-03-03,Saw
            lmax:setups,Red,Blue
            lmax:from,Red,0,5
            lmax:from,Blue,7,0
            Job Code,due,machine,time,Colour,release,setup
            ,h,,min,,,
            A,9,"Saw, Drill",4,Red,2,1
            """,
            "Order,Qty,Line 1 (pcs/h),Line 2 (pcs/h),Days left,allowed machines,,Note:\nA,100,30,70,0.333333333333333,Line 1,,7\n",
            "job\tdue\ttime\nA\t2027-03-02T09:00:00.5+01:00\t1h30m\nB\t1 Mar 2027\t4.25\n");

    /** One way to read a file. */
    private interface Attempt {
        void run() throws IOException;
    }

    @Test
    void everyDamagedFileIsReadOrRefusedInOneLine() throws IOException {
        int accepted = 0;
        for (long seed = FIRST_SEED; seed < FIRST_SEED + ROUNDS; seed++) {
            Attempt attempt = attempt(seed);
            try {
                attempt.run();
                accepted++;
            } catch (InvalidFileException refusal) {
                // The word null is also among the pieces that damage a cell.
                assertThat(refusal.getMessage().replace("#damaged: null", ""))
                        .as("seed %d", seed)
                        .startsWith(Reading.NAME)
                        .hasLineCount(1)
                        .doesNotContain("java.", ": null");
            } catch (IOException | RuntimeException | AssertionError failure) {
                throw new AssertionError("seed " + seed + ": " + failure, failure);
            }
        }
        assertThat(accepted).as("files that were still sound").isBetween(ROUNDS / 20, ROUNDS - ROUNDS / 20);
    }

    private static Attempt attempt(long seed) throws IOException {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Problem problem = RandomProblems.of(seed);
        FileFormat format =
                List.of(FileFormat.CSV, FileFormat.TSV, FileFormat.JSON).get(random.nextInt(3));
        return switch (random.nextInt(8)) {
            case 0, 1 -> instance(damage(new String(written(problem, format), UTF_8), random), options());
            case 2 -> {
                var plan = new ByteArrayOutputStream();
                ScheduleReport.of(problem, new EarliestDueDate().schedule(problem.instance()))
                        .write(plan, format);
                byte[] file = damage(plan.toString(UTF_8), random);
                yield () -> ScheduleFiles.read(
                        new ByteArrayInputStream(file), Reading.NAME, problem, ReadOptions.defaults());
            }
            case 3 -> {
                String kind = List.of("job", "load", "profit").get(random.nextInt(3));
                byte[] file = damage(JsonFormTest.stored("certificate-" + kind), random);
                yield () -> CertificateFiles.read(new ByteArrayInputStream(file), Reading.NAME, TimeScale.of(10));
            }
            case 4 -> {
                String header = Workbooks.row(Workbooks.text("job"), Workbooks.text("due"), Workbooks.text("Saw"));
                String due = new String(damage("46447.5", random), UTF_8);
                String time = new String(damage("0.25", random), UTF_8);
                String job = Workbooks.row(
                        Workbooks.text("A"),
                        Workbooks.number(due, random.nextInt(4)),
                        Workbooks.number(time, random.nextInt(4)));
                yield instance(Workbooks.of("", header + job), someOptions(random));
            }
            default -> {
                String table = TABLES.get(random.nextInt(TABLES.size()));
                ReadOptions.Builder options = someOptions(random);
                yield instance(
                        damage(table, random),
                        table.contains("\t") ? options.machine("P", 1.5).machine("Q", 0.7) : options);
            }
        };
    }

    private static Attempt instance(byte[] file, ReadOptions.Builder options) {
        return () -> {
            Problem problem = read(file, options);
            try {
                assertThat(read(written(problem, FileFormat.JSON), options()).instance())
                        .as(() -> new String(file, UTF_8) + problem.timeScale())
                        .isEqualTo(problem.instance());
            } catch (InvalidFileException e) {
                throw new AssertionError("what was read does not read back: " + e.getMessage(), e);
            }
        };
    }

    private static ReadOptions.Builder someOptions(Random random) {
        ReadOptions.Builder options = options();
        if (random.nextInt(5) > 0) {
            options.unit(Duration.ofMinutes(1))
                    .start(LocalDateTime.parse("2027-03-01T08:00"))
                    .zone(ZoneId.of("Europe/Berlin"));
        }
        if (random.nextInt(5) == 0) {
            List<DateStyle> styles = List.of(DateStyle.values());
            options.dates(styles.get(random.nextInt(styles.size())));
        }
        return random.nextInt(8) == 0 ? options.decimals(random.nextInt(19)) : options;
    }

    private static byte[] damage(String sound, Random random) {
        StringBuilder text = new StringBuilder(sound);
        for (int edits = random.nextInt(4); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + random.nextInt(5));
            text.replace(from, to, random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
        }
        byte[] bytes = text.toString().getBytes(UTF_8);
        if (bytes.length > 0 && random.nextInt(20) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }
}
