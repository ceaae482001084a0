package org.lmaxsolver.io.cells;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.lmaxsolver.io.bytes.Source;

/** The tables that a file might hold: its sheets, or its text split at each separator. A header picks among them. */
public record Tables(List<Table> candidates, Closeable resource) implements Closeable {
    public static Tables open(Source source) throws IOException {
        if (source.isWorkbook()) {
            return XlsxTable.openWorkbook(source);
        }
        if (source.options().sheet() != null) {
            throw source.fault("--sheet is for workbooks, and this is a text file");
        }
        return new Tables(CsvTable.candidates(source), () -> {});
    }

    @Override
    public void close() throws IOException {
        resource.close();
    }
}
