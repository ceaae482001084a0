package org.lmaxsolver.io.cells;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.common.Texts;

/**
 * The tables of a file.
 *
 * @param candidates those among which a header picks: the visible sheets or the one that the options name, or a text
 *     split at each separator
 * @param sheets all of a workbook's sheets, hidden ones too; none for a text file. A sheet is not read until opened.
 */
public record Tables(List<Table> candidates, List<Table> sheets, Closeable resource) implements Closeable {
    public static Tables open(Source source) throws IOException {
        if (source.isWorkbook()) {
            return XlsxTable.openWorkbook(source);
        }
        if (source.head().matches("(?s)\\s*```\\w*\\s*\\{\\s*\".*")) {
            throw source.fault("this is JSON inside a Markdown fence; remove the lines with ```");
        }
        if (source.options().sheet() != null) {
            throw source.fault("--sheet is for workbooks, and this is a text file");
        }
        return new Tables(CsvTable.candidates(source), List.of(), () -> {});
    }

    public List<String> sheetNames() {
        return sheets.stream().map(sheet -> String.valueOf(sheet.sheet())).toList();
    }

    /** Returns the sheet of this name, in any letter case or spacing, or null. */
    public @Nullable Table sheet(String name) {
        int index = sheetNames().stream().map(Texts::fold).toList().indexOf(Texts.fold(name));
        return index < 0 ? null : sheets.get(index);
    }

    @Override
    public void close() throws IOException {
        resource.close();
    }
}
