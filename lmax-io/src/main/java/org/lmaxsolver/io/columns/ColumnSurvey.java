package org.lmaxsolver.io.columns;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.lmaxsolver.io.ReadOptions.DateStyle;
import org.lmaxsolver.io.cells.CellRow;
import org.lmaxsolver.io.cells.TextGuard;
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

    public long amounts;
    long dates;
    long texts;
    long firstTextRow;
    String firstText = "";
    boolean allTextIsSpoiledNumbers = true;
    boolean showsDecimalPoint;
    boolean showsDecimalComma;
    boolean hasAmbiguousNumber;
    boolean hasClock;
    final Set<DateStyle> ordersShown = EnumSet.noneOf(DateStyle.class);

    public void add(CellRow row, int column) {
        long plain = row.plainNumber(column);
        if (plain == PlainNumber.NONE) {
            if (!row.isBlank(column)) {
                addText(row, column);
            }
            return;
        }
        amounts++;
        if (PlainNumber.places(plain) > 0 && !row.isTypedNumber(column)) {
            boolean ambiguous = PlainNumber.isAmbiguous(plain);
            hasAmbiguousNumber |= ambiguous;
            noteMark(ambiguous ? Numbers.UNKNOWN_MARK : PlainNumber.mark(plain));
        }
    }

    private void addText(CellRow row, int column) {
        String text = row.text(column);
        if (ValueReader.isNothing(text)) {
            return;
        }
        boolean hasDigit = text.chars().anyMatch(Character::isDigit);
        if (hasDigit && Numbers.isNumber(text)) {
            amounts++;
            if (!row.isTypedNumber(column)) {
                hasAmbiguousNumber |= Numbers.isAmbiguous(text);
                noteMark(Numbers.markShownBy(text));
            }
            return;
        }
        if (hasDigit && Durations.parse(text) != null) {
            amounts++;
            hasClock |= Durations.isClock(text) && text.indexOf(':') == text.lastIndexOf(':');
            return;
        }
        DateText date = hasDigit ? DateText.of(text) : null;
        if (dates + texts == 0) {
            firstTextRow = row.number();
            firstText = text;
        }
        if (date == null) {
            texts++;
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

    private void noteMark(char mark) {
        showsDecimalPoint |= mark == '.';
        showsDecimalComma |= mark == ',';
    }

    public boolean isEmpty() {
        return amounts + dates + texts == 0;
    }
}
