package org.lmaxsolver.io.workbook;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.Closeable;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** Streams a sheet's stored rows and cells. What it tells of a cell holds until the next one. */
public final class SheetReader implements Closeable {
    /** What a cell's value is stored as. */
    public enum StoredType {
        NUMBER,
        TEXT,
        BOOLEAN,
        ISO_DATE,
        ERROR,
        /** A reference to a shared string that does not exist. */
        BROKEN
    }

    private static final int SHEET_DEPTH = 1;
    private static final int DATA_DEPTH = 2;
    private static final int ROW_DEPTH = 3;
    private static final int CELL_DEPTH = 4;
    private static final Pattern ZERO = Pattern.compile("-?0(\\.0*)?");
    /** A function that fetches another cell, or a bare reference to one. */
    private static final Pattern LOOKUP = Pattern.compile(
            "(?i)(?:LOOKUP|INDEX|INDIRECT|OFFSET)\\(|^[=+]?(?:'[^']*'!|[\\p{L}\\d_.\\[\\]]+!)?\\$?[A-Z]{1,3}\\$?\\d+$");

    private final Workbook workbook;
    private final XmlCursor xml;
    private final BitSet hiddenColumns = new BitSet();
    private final IntSet sharedLookups = new IntOpenHashSet();
    private final StringBuilder value = new StringBuilder();
    private final StringBuilder formula = new StringBuilder();
    private boolean showsZeros = true;
    private boolean hasRows;
    private long row;
    private boolean isRowHidden;
    private int column;
    private int style;
    private StoredType type = StoredType.NUMBER;
    private boolean hasValue;
    private boolean hasFormula;
    private int sharedFormula;

    SheetReader(Workbook workbook, XmlCursor xml) throws IOException {
        this.workbook = workbook;
        this.xml = xml;
        while (!hasRows && xml.nextChild(SHEET_DEPTH)) {
            switch (xml.name()) {
                case "sheetViews" ->
                    showsZeros = !xml.nextChild(DATA_DEPTH, "sheetView") || xml.flag("showZeros", true);
                case "cols" -> readColumns();
                case "sheetData" -> hasRows = true;
                default -> {}
            }
        }
    }

    public boolean nextRow() throws IOException {
        if (hasRows && !xml.nextChild(DATA_DEPTH, "row")) {
            hasRows = false;
            xml.finish();
        }
        if (hasRows) {
            // Rows need not carry their numbers, and passes rely on numbers that rise.
            row = Math.max(xml.integer("r", 0), row + 1);
            isRowHidden = isHidden("ht");
            column = -1;
        }
        return hasRows;
    }

    public boolean nextCell() throws IOException {
        if (!xml.nextChild(ROW_DEPTH, "c")) {
            return false;
        }
        int named = CellRange.columnOf(xml.attribute("r", ""));
        column = named < 0 ? column + 1 : named;
        style = xml.integer("s", 0);
        String code = xml.attribute("t", "n");
        readContent();
        type = switch (code) {
            case "n", "" -> type;
            case "s" -> lookUpString();
            case "b" -> StoredType.BOOLEAN;
            case "d" -> StoredType.ISO_DATE;
            case "e" -> StoredType.ERROR;
            default -> StoredType.TEXT;
        };
        if (type == StoredType.TEXT && !code.equals("s") && value.indexOf("_x") >= 0) {
            value.replace(0, value.length(), XmlEscapes.unescape(value.toString()));
        }
        return true;
    }

    public BitSet hiddenColumns() {
        return hiddenColumns;
    }

    /** Tells whether the sheet shows a 0 at all. */
    public boolean showsZeros() {
        return showsZeros;
    }

    public long row() {
        return row;
    }

    public boolean isRowHidden() {
        return isRowHidden;
    }

    public int column() {
        return column;
    }

    public CellFormat format() {
        return workbook.format(style);
    }

    /** Tells whether the cell was typed with a leading apostrophe, which is not stored with its text. */
    public boolean hasQuotePrefix() {
        return workbook.hasQuotePrefix(style);
    }

    public StoredType type() {
        return type;
    }

    /** Tells whether the cell stores a value, if only an empty one. */
    public boolean hasValue() {
        return hasValue;
    }

    public StringBuilder value() {
        return value;
    }

    /** Tells whether the value is 0. Some libraries store their placeholder for a formula's result as text. */
    public boolean isZero() {
        return (type == StoredType.NUMBER || (type == StoredType.TEXT && hasFormula))
                && !value.isEmpty()
                && value.charAt(0) <= '0'
                && (value.charAt(value.length() - 1) <= '0'
                        && ZERO.matcher(value).matches());
    }

    public boolean hasFormula() {
        return hasFormula;
    }

    /** Tells whether the formula fetches another cell, and so gives 0 if that one is empty. */
    public boolean isLookup() {
        return hasFormula
                && (formula.isEmpty()
                        ? sharedLookups.contains(sharedFormula)
                        : LOOKUP.matcher(formula).find());
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }

    private void readColumns() throws IOException {
        while (xml.nextChild(DATA_DEPTH, "col")) {
            int first = Math.max(xml.integer("min", 1), 1);
            int last = Math.min(xml.integer("max", first), CellRange.COLUMNS);
            if (isHidden("width") && first <= last) {
                hiddenColumns.set(first - 1, last);
            }
        }
    }

    private boolean isHidden(String extent) {
        String size = xml.attribute(extent);
        return xml.flag("hidden", false) || (size != null && ZERO.matcher(size).matches());
    }

    private void readContent() throws IOException {
        value.setLength(0);
        type = StoredType.NUMBER;
        hasValue = false;
        hasFormula = false;
        while (xml.nextChild(CELL_DEPTH)) {
            String name = xml.name();
            if (name.equals("v")) {
                hasValue = true;
                xml.appendText(value);
            } else if (name.equals("is")) {
                hasValue = true;
                type = StoredType.TEXT;
                value.setLength(0);
                xml.appendRichText(value);
            } else if (name.equals("f")) {
                readFormula();
            }
        }
    }

    /** A formula that was filled down is spelled out in its first cell alone. */
    private void readFormula() throws IOException {
        hasFormula = true;
        sharedFormula = xml.integer("si", -1);
        formula.setLength(0);
        xml.appendText(formula);
        if (sharedFormula >= 0 && !formula.isEmpty() && isLookup()) {
            sharedLookups.add(sharedFormula);
        }
    }

    private StoredType lookUpString() {
        if (value.isEmpty()) {
            return StoredType.TEXT;
        }
        List<String> strings = workbook.strings();
        try {
            int index = Integer.parseInt(value.toString().strip());
            if (index < 0 || index >= strings.size()) {
                return StoredType.BROKEN;
            }
            value.setLength(0);
            value.append(strings.get(index));
            return StoredType.TEXT;
        } catch (NumberFormatException e) {
            return StoredType.BROKEN;
        }
    }
}
