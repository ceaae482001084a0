package org.lmaxsolver.io.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.common.FileLimits;
import org.lmaxsolver.io.values.Dates;
import org.lmaxsolver.io.values.Numbers;

/** Spells a workbook's cells as a text file would. Only its number format tells a date or a duration from a number. */
final class XlsxCells {
    /** The digits that a spreadsheet shows and keeps. */
    static final MathContext SHOWN_DIGITS = new MathContext(15);

    static final String UNCALCULATED = "#formula without a result: open and save the workbook";

    private static final long EPOCH_1904_MILLIS = Duration.ofDays(1462).toMillis();
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final Pattern LOOKS_ESCAPED =
            Pattern.compile("_(?=x[0-9A-Fa-f]{4})|[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]");
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

    private enum Kind {
        NUMBER,
        DATE,
        DATE_TIME,
        DURATION
    }

    private final boolean countsFrom1904;
    private final boolean awaitsCalculation;
    private final Map<Integer, Kind> kindOfFormat = new HashMap<>();

    XlsxCells(boolean countsFrom1904, boolean awaitsCalculation) {
        this.awaitsCalculation = awaitsCalculation;
        this.countsFrom1904 = countsFrom1904;
    }

    void append(@Nullable Cell cell, CellRow row) {
        Object value = cell == null ? null : cell.getValue();
        if (cell != null && isUncalculated(cell)) {
            // Left blank or 0, this would read as "cannot run here" or "takes no time".
            add(row, UNCALCULATED, false);
        } else if (cell != null && value instanceof BigDecimal) {
            BigDecimal number = Numbers.parse(cell.getRawValue().strip(), '.');
            if (number == null) {
                throw new IllegalArgumentException("holds a damaged number");
            }
            Kind kind = kindOf(cell);
            add(row, spell(number, kind), kind == Kind.NUMBER);
        } else if (value != null) {
            add(row, unescape(value.toString()), false);
        } else {
            add(row, cell == null || cell.getRawValue() == null ? "" : cell.getRawValue(), false);
        }
    }

    /** Programs that write formulas without calculating them store nothing, or 0, and ask for a calculation. */
    private boolean isUncalculated(Cell cell) {
        if (cell.getType() != CellType.FORMULA) {
            return false;
        }
        String stored = cell.getRawValue();
        return stored == null || (awaitsCalculation && (stored.isEmpty() || stored.equals("0")));
    }

    /** Writes the characters that XML cannot hold as a workbook does. */
    static String escape(String text) {
        return LOOKS_ESCAPED
                .matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }

    private static String unescape(String text) {
        if (text.length() > FileLimits.CELL_CHARS || !text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(found.group(1), 16))));
    }

    private static void add(CellRow row, String text, boolean isNumber) {
        row.add(text.toCharArray(), 0, text.length(), isNumber);
    }

    private String spell(BigDecimal number, Kind kind) {
        if (kind == Kind.NUMBER) {
            // Excel stores a typed 1.1 as 1.1000000000000001, which is the same double.
            BigDecimal shown = number.round(SHOWN_DIGITS);
            boolean sameDouble = number.scale() > 0 && shown.doubleValue() == number.doubleValue();
            BigDecimal meant = (sameDouble ? shown : number).stripTrailingZeros();
            return Math.abs(meant.scale()) > FileLimits.NUMBER_CHARS / 2 ? meant.toString() : meant.toPlainString();
        }
        long millis = Dates.serialMillis(number);
        if (kind == Kind.DURATION) {
            Duration length = Duration.ofMillis(Math.abs(millis));
            String minutes = LocalTime.MIDNIGHT.plus(length).toString().substring("00".length());
            return (millis < 0 ? "-" : "") + length.toHours() + minutes;
        }
        LocalDateTime moment = Dates.fromSerialMillis(millis + (countsFrom1904 ? EPOCH_1904_MILLIS : 0));
        boolean wholeDay = kind == Kind.DATE && moment.toLocalTime().equals(LocalTime.MIDNIGHT);
        return moment.toLocalDate() + (wholeDay ? "" : " " + moment.toLocalTime());
    }

    private Kind kindOf(Cell cell) {
        Integer id = cell.getDataFormatId();
        return id == null ? Kind.NUMBER : kindOfFormat.computeIfAbsent(id, key -> kindOf(key, cell));
    }

    private static Kind kindOf(int id, Cell cell) {
        String format = cell.getDataFormatString();
        if (format == null) {
            // The built-in formats of East Asian editions, which no file spells out.
            if (id == 32 || id == 33) {
                return Kind.DURATION;
            }
            return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Kind.DATE : Kind.NUMBER;
        }
        String codes = DECORATION.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean hasTime = codes.contains("h") || codes.contains("s") || codes.contains("[m");
        if (codes.contains("y") || codes.contains("d") || codes.contains("mmm")) {
            return hasTime ? Kind.DATE_TIME : Kind.DATE;
        }
        return hasTime ? Kind.DURATION : Kind.NUMBER;
    }
}
