package org.lmaxsolver.io.summary;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.lmaxsolver.io.Assumption;
import org.lmaxsolver.io.cells.TableSink;
import org.lmaxsolver.io.common.Texts;

/** The sheet of assumptions. A workbook opens on it, but the plan stays the first sheet, where scripts expect it. */
public final class AssumptionSheet {
    private AssumptionSheet() {}

    public static void write(List<Assumption> assumptions, TableSink sink) throws IOException {
        sink.beginOpeningSheet("Assumptions");
        sink.text("kind");
        sink.text("to confirm");
        sink.text("what could make the plan on sheet Jobs wrong");
        sink.endHeader();
        for (Assumption assumption : assumptions) {
            sink.text(assumption.kind());
            sink.text(assumption.options().stream().map(Texts::argument).collect(Collectors.joining(" ")));
            sink.text(assumption.text());
            sink.endRow();
        }
    }
}
