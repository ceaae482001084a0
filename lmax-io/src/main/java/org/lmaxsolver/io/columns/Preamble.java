package org.lmaxsolver.io.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.cells.CellRow;
import org.lmaxsolver.io.cells.Table;
import org.lmaxsolver.io.common.GivenOptions;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.parsed.Declarations;

/** The rows above a header that hold what no column can, so that a written table reads back with no options. */
public final class Preamble {
    public static final String UNIT = "lmax:unit";
    public static final String START = "lmax:start";
    public static final String TICKS = "lmax:ticks-per-unit";
    public static final String MACHINE = "lmax:machine";
    public static final String TEXT = "lmax:text";

    public static final String WEIGHT = "lmax:weight";
    public static final String SHIFTS = "lmax:shifts";
    public static final String CLOSED = "lmax:closed";
    public static final String FAMILY = "lmax:family";
    public static final String SETUPS = "lmax:setups";
    public static final String SETUPS_ON = "lmax:setups-on";
    public static final String FROM = "lmax:from";
    public static final String INITIAL = "lmax:initial";
    private static final String PREFIX = "lmax:";

    /** A row about the shop, kept as text until the calendar is known. */
    public record ShopSetting(String place, String key, List<String> cells) {
        /** Returns a cell after the key; empty past the last. */
        public String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }
    }

    private final List<ShopSetting> shopSettings = new ArrayList<>();
    private boolean hasSettings;
    private @Nullable String weightColumn;

    private final Declarations declarations;
    private final List<String> textColumns = new ArrayList<>();

    public Preamble(GivenOptions options) {
        declarations = new Declarations(options);
    }

    /** Tells whether a row is the fence that comes along with a table copied from Markdown. */
    public static boolean isFence(CellRow row) {
        return row.size() == 1 && row.text(0).matches("```\\w*");
    }

    /** Takes the row if it is a setting. */
    public boolean accept(CellRow row, Table table) throws InvalidFileException {
        int first = 0;
        while (first < row.size() && row.isBlank(first)) {
            first++;
        }
        String key = row.text(first).toLowerCase(Locale.ROOT);
        // Split at the wrong separator, the whole line is one cell.
        if (!key.startsWith(PREFIX) || row.isBlank(first + 1) || !key.matches("[a-z:-]+")) {
            return false;
        }
        String value = row.text(first + 1);
        hasSettings = true;
        try {
            switch (key) {
                case UNIT -> declarations.declareUnit(value);
                case START -> declarations.declareStart(value);
                case TICKS -> declarations.declareTicksPerUnit(value);
                case MACHINE -> declarations.declareMachine(value, row.text(first + 2), row.text(first + 3));
                case TEXT -> textColumns.add(value);
                case WEIGHT -> weightColumn = value;
                case SHIFTS, CLOSED, FAMILY, SETUPS, SETUPS_ON, FROM, INITIAL -> {
                    int end = row.size();
                    while (row.isBlank(end - 1)) {
                        end--;
                    }
                    shopSettings.add(new ShopSetting(
                            table.name() + ", row " + row.number(),
                            key,
                            row.texts().subList(first + 1, end)));
                }
                default -> throw new IllegalArgumentException("follows " + Texts.quote(key) + ", which is no setting");
            }
        } catch (IllegalArgumentException e) {
            throw new InvalidFileException(
                    table.name() + ", row " + row.number() + ": " + Texts.quote(value) + " " + e.getMessage());
        }
        return true;
    }

    public Declarations declarations() {
        return declarations;
    }

    public List<String> textColumns() {
        return textColumns;
    }

    Optional<String> weightColumn() {
        return Optional.ofNullable(weightColumn);
    }

    public List<ShopSetting> shopSettings() {
        return shopSettings;
    }

    public boolean hasSettings() {
        return hasSettings;
    }
}
