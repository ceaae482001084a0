package org.lmaxsolver.io.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.draft.Setup;
import org.lmaxsolver.io.source.Hints;
import org.lmaxsolver.io.source.Texts;
import org.lmaxsolver.io.table.Row;
import org.lmaxsolver.io.table.Table;

/** The rows above a header that hold what no column can, so that a written table reads back with no options. */
final class Preamble {
    static final String UNIT = "lmax:unit";
    static final String START = "lmax:start";
    static final String TICKS = "lmax:ticks-per-unit";
    static final String MACHINE = "lmax:machine";
    static final String TEXT = "lmax:text";

    private static final String PREFIX = "lmax:";

    private final Setup setup;
    private final List<String> textColumns = new ArrayList<>();

    Preamble(Hints hints) {
        setup = new Setup(hints);
    }

    /** Tells whether a row is the fence that comes along with a table copied from Markdown. */
    static boolean isFence(Row row) {
        return row.size() == 1 && row.text(0).matches("```\\w*");
    }

    /** Takes the row if it is a setting. */
    boolean accept(Row row, Table table) throws InvalidFileException {
        String key = row.text(0).toLowerCase(Locale.ROOT);
        // Split at the wrong separator, the whole line is one cell.
        if (!key.startsWith(PREFIX) || row.isBlank(1) || !key.matches("[a-z:-]+")) {
            return false;
        }
        String value = row.text(1);
        try {
            switch (key) {
                case UNIT -> setup.declareUnit(value);
                case START -> setup.declareStart(value);
                case TICKS -> setup.declareTicksPerUnit(value);
                case MACHINE -> setup.declareMachine(value, row.text(2), row.text(3));
                case TEXT -> textColumns.add(value);
                default -> throw new IllegalArgumentException("follows " + Texts.quote(key) + ", which is no setting");
            }
        } catch (IllegalArgumentException e) {
            throw new InvalidFileException(
                    table.name() + ", row " + row.number() + ": " + Texts.quote(value) + " " + e.getMessage());
        }
        return true;
    }

    Setup setup() {
        return setup;
    }

    List<String> textColumns() {
        return textColumns;
    }
}
