package org.lmaxsolver.io.summary;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.io.Problem;
import org.lmaxsolver.io.TimeScale;
import org.lmaxsolver.io.cells.TableSink;
import org.lmaxsolver.io.values.Units;

/** The sheet that follows a workbook's plan: a row for each goal, and then one for each of the schedule's figures. */
public final class SummarySheet {
    private SummarySheet() {}

    public static void write(Problem problem, Schedule schedule, List<GoalClaim> goals, TableSink sink)
            throws IOException {
        sink.beginSheet("Summary");
        for (String header : List.of("figure", "value", "unit", "goal", "lower bound", "proof")) {
            sink.text(header);
        }
        sink.endHeader();
        for (int rank = 0; rank < goals.size(); rank++) {
            GoalClaim claim = goals.get(rank);
            sink.text(claim.label(problem.instance()));
            writeAmount(sink, problem.scaleOf(claim.goal(), claim.value()), claim.value());
            sink.number(BigDecimal.valueOf(rank + 1L));
            sink.number(claim.boundInUnits(problem));
            sink.text(proof(claim, rank == 0));
            sink.endRow();
        }
        sink.endRow();
        for (Figure figure : Figure.allOf(schedule)) {
            sink.text(figure.label());
            TimeScale scale = figure.measure() == Figure.Measure.COUNT ? TimeScale.of(1) : problem.timeScale();
            Optional<ZonedDateTime> moment =
                    figure.measure() == Figure.Measure.MOMENT ? scale.toMoment(figure.value()) : Optional.empty();
            if (moment.isPresent()) {
                sink.moment(moment.get());
            } else {
                writeAmount(sink, scale, figure.value());
            }
            sink.endRow();
        }
    }

    private static void writeAmount(TableSink sink, TimeScale scale, long ticks) throws IOException {
        sink.number(scale.toUnits(ticks));
        sink.text(scale.unit().map(Units::name).orElse(""));
    }

    private static String proof(GoalClaim claim, boolean isFirst) {
        if (claim.isMet()) {
            return isFirst ? "proved optimal" : "proved least";
        }
        return claim.isTraded() ? "within the tolerance of the proved optimum" : "not proved";
    }
}
