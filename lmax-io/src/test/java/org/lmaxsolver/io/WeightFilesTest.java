package org.lmaxsolver.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmaxsolver.Solver;

class WeightFilesTest {
    private static ReadOptions.Builder options() {
        return ReadOptions.builder().machines(1).weightColumn("w");
    }

    private static Problem read(String first, String second, ReadOptions.Builder options) throws IOException {
        String file = "job;time;due;w\nA;4;4;" + first + "\nB;4;5;" + second + "\n";
        return InstanceFiles.read(new ByteArrayInputStream(file.getBytes(UTF_8)), "orders", options.build());
    }

    private static String weights(Problem problem) {
        return IntStream.range(0, 2)
                .mapToObj(job -> problem.weight(job).toPlainString())
                .toList()
                .toString();
    }

    private static String write(Problem problem, FileFormat format) throws IOException {
        var out = new ByteArrayOutputStream();
        ScheduleReport.of(problem, Solver.solve(problem.instance())).write(out, format);
        return out.toString(UTF_8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1   | 10                  | [1, 10]    | 4
            ''  | 10                  | [1, 10]    | 4
            1,5 | 10                  | [1.5, 10]  | 6
            50% | 10 | [0.5, 10] | 2
            1   | 0.333333333333333 | [1, 0.333333] | 0.999999
            0.1 | 0.1                 | [0.1, 0.1] | 0.3
            1   | 0.30000000000000004 | [1, 0.3]   | 0.9
            """)
    void decimalsAreScaledExactlyAndTheObjectiveIsScaledBack(String first, String second, String read, String objective)
            throws IOException {
        Problem problem = read(first, second, options());

        assertThat(weights(problem)).isEqualTo(read);
        assertThat(write(problem, FileFormat.JSON))
                .contains("\"objective\": " + objective + ",", "\"lowerBound\": " + objective + ",", "OPTIMAL");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Wichtigkeit", "Weighting", "Importância", "중요도", "Dringlichkeit", "Priority"})
    void aColumnOfWeightsIsNeverTakenForAMachine(String header) {
        var file =
                new ByteArrayInputStream(("job,due,Saw,Drill," + header + "\nA,4,4,5,1\nB,5,4,3,5\n").getBytes(UTF_8));

        assertThatExceptionOfType(InvalidFileException.class)
                .isThrownBy(() -> InstanceFiles.read(file, "orders", ReadOptions.defaults()))
                .withMessageContaining("--weight-column");
    }

    @Test
    void ranksAndLabelsTakeTheirWorth() throws IOException {
        assertThat(weights(
                        read("low", "HIGH ", options().weightValue("High", 10).weightValue("Low", 0.5))))
                .isEqualTo("[0.5, 10]");
        assertThat(weights(
                        read("ACİL", "SIRADAN", options().weightValue("acil", 9).weightValue("sıradan", 1))))
                .isEqualTo("[9, 1]");
        assertThat(weights(read("1.0", "2", options().weightValue("1", 10).weightValue("2", 3))))
                .isEqualTo("[10, 3]");
        assertThatExceptionOfType(InvalidFileException.class)
                .isThrownBy(() -> read("1", "3", options().weightValue("1", 10)))
                .withMessageContainingAll("row 3", "job 'B'", "--weight-values");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0    | above 0
            -2   | above 0
            High | --weight-values High=10
            x    | --weight-values
            1e18 | from 1 to 666666666666666666
            """)
    void aBadWeightNamesItsJobAndWhatIsAllowed(String weight, String allowed) {
        assertThatExceptionOfType(InvalidFileException.class)
                .isThrownBy(() -> read("1", weight, options()))
                .withMessageContaining(allowed)
                .withMessageMatching(".*job '?B.*");
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "TSV", "XLSX", "JSON"})
    void whatIsWrittenReadsBackWithNoOptions(FileFormat format) throws IOException {
        Problem problem = read("1.25", "10", options());
        var out = new ByteArrayOutputStream();
        InstanceFiles.write(problem, out, format);

        Problem again = InstanceFiles.read(new ByteArrayInputStream(out.toByteArray()), "copy", ReadOptions.defaults());

        assertThat(again.instance()).isEqualTo(problem.instance());
        assertThat(weights(again)).isEqualTo("[1.25, 10]");
    }

    @ParameterizedTest
    @EnumSource(names = {"SVG", "HTML"})
    void theChartSaysWhichJobSetsTheObjective(FileFormat format) throws IOException {
        assertThat(write(read("1.5", "10", options()), format))
                .contains("Maximum weighted lateness 6", "Set by A: 4 late at weight 1.5", "Proved optimal");
    }
}
