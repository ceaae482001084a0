package org.lmaxsolver.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.Result;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.core.Goal;

class GoalReportTest {
    /** Both jobs cannot be on time, and it is cheaper to make A late: by 1.5, at weight 0.5. */
    private static final String ORDERS = "job,due,value,Saw\nA,2,0.5,2\nB,2,2,1.5\n";

    private static Problem problem() throws IOException {
        ReadOptions options = ReadOptions.builder()
                .weightColumn("value")
                .unit(Duration.ofHours(1))
                .build();
        return InstanceFiles.read(new ByteArrayInputStream(ORDERS.getBytes(UTF_8)), "orders.csv", options);
    }

    private static Result solve(Goal... goals) throws IOException {
        return Solver.solve(
                problem().instance(), SolverOptions.builder().goals(goals).build());
    }

    private static byte[] written(Result result, FileFormat format) throws IOException {
        var bytes = new ByteArrayOutputStream();
        ScheduleReport.of(problem(), result).write(bytes, format);
        return bytes.toByteArray();
    }

    private static String summarySheet(Result result) throws IOException {
        try (var zip = new ZipInputStream(new ByteArrayInputStream(written(result, FileFormat.XLSX)))) {
            ZipEntry entry = zip.getNextEntry();
            while (!entry.getName().endsWith("sheet2.xml")) {
                entry = zip.getNextEntry();
            }
            return new String(zip.readAllBytes(), UTF_8);
        }
    }

    @Test
    void eachGoalIsInTheFilesOwnUnitAndWeights() throws IOException {
        Result result = solve(Goal.TOTAL_TARDINESS, Goal.LATE_JOBS, Goal.MAKESPAN);

        assertThat(ScheduleReport.of(problem(), result).summary())
                .containsExactly(
                        "Total weighted tardiness: 0.75 hours (proved optimal)",
                        "Then weight of late jobs: 0.5 (proved least)",
                        "Then makespan: 3.5 hours (proved least)",
                        "In all: worst lateness 1.5 hours, late jobs 1, total tardiness 1.5 hours, setup time 0 hours,"
                                + " last end 3.5.");
        assertThat(new String(written(result, FileFormat.JSON), UTF_8))
                .contains("\"objective\": 0.75,", "{\"name\": \"late-jobs\", \"value\": 0.5, \"lowerBound\": 0.5}");
        assertThat(new String(written(result, FileFormat.SVG), UTF_8))
                .contains(
                        "Total weighted tardiness 0.75 hours",
                        "Proved optimal for total weighted tardiness",
                        "Then makespan: 3.5 hours");
        assertThat(summarySheet(result).replaceAll("(<[^>]*>)+", "|"))
                .contains(
                        "|total weighted tardiness|0.75|hours|1|0.75|proved optimal|",
                        "|late jobs|1|",
                        "|last end|3.5|hours|");
    }

    @Test
    void aChartOfAResultShowsACountAsANumber() throws IOException {
        Result result = solve(Goal.LATE_JOBS);
        var svg = new StringBuilder();

        GanttChart.ofResult(result).writeSvg(svg);

        assertThat(svg).contains("Weight of late jobs " + result.objective() + "<", "Proved optimal");
    }

    @Test
    void theNameOfAGoalOfYourOwnStaysText() throws IOException {
        Result result =
                solve(Goal.of("=\"<img>\"", (job, machine, end) -> end), Goal.of("<b>", (job, machine, end) -> 0));

        assertThat(new String(written(result, FileFormat.JSON), UTF_8)).contains("\"name\": \"=\\\"<img>\\\"\"");
        assertThat(new String(written(result, FileFormat.HTML), UTF_8))
                .contains("&lt;img&gt;", "Then &lt;b&gt;")
                .doesNotContain("<img", "Then <b>");
        assertThat(new String(written(result, FileFormat.SVG), UTF_8)).doesNotContain("<img", "<b>");
        assertThat(summarySheet(result)).contains("&lt;img&gt;").doesNotContain("<f>");
    }
}
