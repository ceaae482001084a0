package org.lmaxsolver.io.columns;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.ReadOptions.DateStyle;
import org.lmaxsolver.io.cells.CellRow;
import org.lmaxsolver.io.cells.TextGuard;
import org.lmaxsolver.io.common.FileLimits;
import org.lmaxsolver.io.values.DateText;
import org.lmaxsolver.io.values.Durations;
import org.lmaxsolver.io.values.Numbers;
import org.lmaxsolver.io.values.PlainNumber;
import org.lmaxsolver.io.values.ValueReader;

/** What kinds of value a column holds, and what they give away about the file's conventions. */
public final class ColumnSurvey {
    /** What arithmetic leaves when it fails, or a number with something stuck to it. */
    private static final Pattern SPOILED_NUMBER =
            Pattern.compile("(?i:nan|-?inf(inity)?)|[~<>≈]? ?\\d[\\d.,:]* ?[\\p{L}?*%]{0,8}\\.?");

    private static final int MOST_VALUES = 5000;

    private enum CellKind {
        AMOUNT,
        DATE,
        TEXT
    }

    /** The numbers, and the lengths such as 1h30m. */
    public long amounts;

    long lengths;
    long dates;
    long texts;
    long firstTextRow;
    String firstText = "";
    boolean allTextIsSpoiledNumbers = true;
    boolean hasErrors;
    boolean showsDecimalPoint;
    boolean showsDecimalComma;
    boolean hasAmbiguousNumber;
    boolean hasClock;

    /** Whether it has values in rows where the table itself has none. */
    boolean runsPastTable;

    final Set<DateStyle> ordersShown = EnumSet.noneOf(DateStyle.class);
    final Magnitudes magnitudes = new Magnitudes();
    private final Map<String, CellKind> values = new LinkedHashMap<>();
    private final boolean holdsNames;

    /** Numbers are kept among the {@link #values} only if the column {@code holdsNames}, such as those of machines. */
    ColumnSurvey(boolean holdsNames) {
        this.holdsNames = holdsNames;
    }

    /** Tells whether a cell is neither a number, a length nor a date. */
    static boolean isWords(String text) {
        return !hasDigit(text)
                || !(Numbers.isNumber(text) || Durations.parse(text) != null || DateText.of(text) != null);
    }

    void add(CellRow row, int column) {
        long plain = row.plainNumber(column);
        if (plain == PlainNumber.NONE) {
            if (!row.isBlank(column)) {
                addText(row, column);
            }
            return;
        }
        if (amounts++ < Magnitudes.SAMPLE) {
            magnitudes.add((double) PlainNumber.digits(plain) / Math.pow(10, PlainNumber.places(plain)));
        }
        if (holdsNames && values.size() < MOST_VALUES) {
            keep(row.text(column), CellKind.AMOUNT);
        }
        if (PlainNumber.places(plain) > 0 && !row.isTypedNumber(column)) {
            boolean ambiguous = PlainNumber.isAmbiguous(plain);
            hasAmbiguousNumber |= ambiguous;
            noteMark(ambiguous ? Numbers.UNKNOWN_MARK : PlainNumber.mark(plain));
        }
    }

    private void addText(CellRow row, int column) {
        String text = row.text(column);
        CellKind known = values.get(text);
        if (known == CellKind.TEXT) {
            texts++;
        } else if (known == CellKind.DATE) {
            dates++;
        } else if (!ValueReader.isNothing(text)) {
            boolean hasDigit = hasDigit(text);
            if (!hasDigit || !addAmount(text, row.isTypedNumber(column))) {
                addOther(text, hasDigit ? DateText.of(text) : null, row.number());
            } else if (holdsNames) {
                keep(text, CellKind.AMOUNT);
            }
        }
    }

    private boolean addAmount(String text, boolean isTyped) {
        if (Numbers.isNumber(text)) {
            if (amounts++ < Magnitudes.SAMPLE
                    && text.length() <= FileLimits.NUMBER_CHARS
                    && !text.matches(".*[eE].*")) {
                magnitudes.add(Objects.requireNonNull(Numbers.parse(text, '.')).doubleValue());
            }
            if (!isTyped) {
                hasAmbiguousNumber |= Numbers.isAmbiguous(text);
                noteMark(Numbers.markShownBy(text));
            }
            return true;
        }
        if (Durations.parse(text) == null) {
            return false;
        }
        amounts++;
        lengths++;
        hasClock |= Durations.isClock(text) && text.indexOf(':') == text.lastIndexOf(':');
        return true;
    }

    private void addOther(String text, @Nullable DateText date, long row) {
        if (dates + texts == 0) {
            firstTextRow = row;
            firstText = text;
        }
        keep(text, date == null ? CellKind.TEXT : CellKind.DATE);
        if (date == null) {
            texts++;
            hasErrors |= TextGuard.isSpreadsheetError(text);
            allTextIsSpoiledNumbers = allTextIsSpoiledNumbers
                    && (TextGuard.isSpreadsheetError(text)
                            || SPOILED_NUMBER.matcher(text).matches());
            return;
        }
        dates++;
        DateStyle order = date.orderShown();
        if (order != null) {
            ordersShown.add(order);
        }
    }

    private void keep(String text, CellKind kind) {
        if (values.size() < MOST_VALUES) {
            values.putIfAbsent(text, kind);
        }
    }

    private static boolean hasDigit(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (Character.isDigit(text.charAt(at))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the first few thousand different values. */
    public Set<String> values() {
        return values.keySet();
    }

    long filled() {
        return amounts + dates + texts;
    }

    /** Tells whether the column has numbers, or a spreadsheet's errors in their place. */
    public boolean hasNumbers() {
        return amounts > 0 || (hasErrors && allTextIsSpoiledNumbers && dates == 0);
    }

    public boolean hasNumbersOrDates() {
        return hasNumbers() || dates > 0;
    }

    public boolean hasOnlyNumbers() {
        return amounts > 0 && dates + texts == 0;
    }

    private void noteMark(char mark) {
        showsDecimalPoint |= mark == '.';
        showsDecimalComma |= mark == ',';
    }

    public boolean isEmpty() {
        return amounts + dates + texts == 0;
    }
}
