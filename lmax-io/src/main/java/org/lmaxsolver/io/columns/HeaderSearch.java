package org.lmaxsolver.io.columns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.cells.CellRow;
import org.lmaxsolver.io.cells.Table;
import org.lmaxsolver.io.cells.Tables;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.FileLimits;
import org.lmaxsolver.io.common.Texts;

/** Finds the header: the first row with the columns that are needed. That also settles the separator or the sheet. */
public final class HeaderSearch {
    private final Source source;
    private final List<ColumnRole> needed;
    private @Nullable Header nearest;
    private long nearestScore = -1;
    private @Nullable InvalidFileException firstFault;

    private HeaderSearch(Source source, List<ColumnRole> needed) {
        this.source = source;
        this.needed = needed;
    }

    public static Header find(Tables tables, Source source, ColumnRole... needed) throws IOException {
        HeaderSearch search = new HeaderSearch(source, List.of(needed));
        List<Header> found = new ArrayList<>();
        for (Table table : tables.candidates()) {
            Header header = search.scan(table);
            if (header != null && table.sheet() == null) {
                return header;
            }
            if (header != null) {
                found.add(header);
            }
        }
        List<String> sheets =
                found.stream().map(each -> String.valueOf(each.table().sheet())).toList();
        if (found.isEmpty()) {
            throw search.failure();
        }
        if (found.size() > 1) {
            throw source.fault("several sheets have a table of jobs; pick one with --sheet: " + Texts.list(sheets));
        }
        if (tables.candidates().size() > 1) {
            source.note("the jobs are those of sheet " + Texts.quote(sheets.get(0)));
        }
        return found.get(0);
    }

    private @Nullable Header scan(Table table) throws IOException {
        Preamble preamble = new Preamble(source.options());
        try (Table.RowCursor rows = table.open()) {
            int seen = 0;
            for (CellRow row = rows.next(); row != null && seen <= FileLimits.ROWS_ABOVE_HEADER; row = rows.next()) {
                if (preamble.accept(row, table)) {
                    continue;
                }
                seen++;
                Header header = new Header(table, row, source.options().columns(), preamble);
                long matched =
                        needed.stream().filter(role -> header.best(role) >= 0).count();
                if (matched == needed.size()) {
                    return header;
                }
                long score = matched * FileLimits.COLUMNS + header.texts().size();
                boolean onlySeparators = header.texts().stream().allMatch(text -> text.matches("[,;|\\s]*"));
                if (score > nearestScore && !onlySeparators) {
                    nearest = header;
                    nearestScore = score;
                }
            }
        } catch (InvalidFileException e) {
            // Split at the wrong separator, a sound file can look broken.
            if (table.sheet() != null) {
                throw e;
            }
            firstFault = firstFault == null ? e : firstFault;
        }
        return null;
    }

    private InvalidFileException failure() {
        Header header = nearest;
        if (firstFault != null && (header == null || nearestScore < FileLimits.COLUMNS)) {
            return firstFault;
        }
        if (header == null) {
            return source.fault("the file is empty");
        }
        ColumnRole missing = needed.stream()
                .filter(role -> header.best(role) < 0)
                .findFirst()
                .orElseThrow();
        String outright = source.options().columns().roles().get(missing);
        String among = " among " + Texts.list(header.texts());
        return header.fault(
                outright != null
                        ? missing.option() + " names " + Texts.quote(outright) + ", which is not" + among
                        : "there is no " + missing.label() + " column" + among + "; head one '" + missing.label() + "'"
                                + (needed.contains(ColumnRole.DUE) ? " or name it with " + missing.option() : ""));
    }
}
