package org.lmaxsolver.io.cells;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Keeps text literal with a leading apostrophe: text that a spreadsheet would run as a formula, and text that our own
 * reader would trim, or take for an error or a row of totals. Text that only looks guarded is guarded again, so the mapping can
 * always be undone, and a name such as 't Hooft passes untouched.
 */
public final class TextGuard {
    static final char GUARD = '\'';

    // Errors of our own, for a workbook's cells that have no usable value.
    public static final String UNCALCULATED = "#formula without a result: open and save the workbook";
    static final String NO_DATE = "#no date: ";
    static final String DAMAGED = "#damaged: ";
    static final String OTHER_ERROR = "#error: ";

    private static final String FORMULA_STARTS = "=+-@＝＋－＠";
    private static final Pattern ERROR = Pattern.compile("#(N/A|NV|DIV/0!|[A-Z]{3,10}[!?]|#{2,})");
    /** Programs that copy values store these as text. */
    private static final Set<String> USUAL_ERRORS =
            Set.of("#N/A", "#NV", "#DIV/0!", "#REF!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#WERT!", "#BEZUG!");

    private static final int LONGEST_TOTAL = 16;
    private static final Set<String> TOTALS = Set.of(
            "total", "totals", "grand total", "subtotal", "sum", "summe", "gesamt", "gesamtergebnis", "합계", "총계");

    private TextGuard() {}

    /** Guards text for a CSV or TSV file. */
    static String guard(String text) {
        return needsGuard(text) ? GUARD + text : text;
    }

    /** Guards text for a workbook, where a text cell is never run. */
    static String guardInWorkbook(String text) {
        boolean readsBack = !text.isEmpty()
                && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
                && !isPadding(text.charAt(text.length() - 1));
        return readsBack ? text : guard(text);
    }

    /** Guards a workbook's text cell that our reader would take for an error, or if it was typed so, for totals. */
    static String guardStoredText(String text, boolean hasQuotePrefix) {
        boolean isMistaken = hasQuotePrefix
                ? isTotal(text) || isSpreadsheetError(text)
                : isSpreadsheetError(text) && !USUAL_ERRORS.contains(text);
        return isMistaken ? GUARD + text : text;
    }

    /** Undoes {@link #guard} on a cell that starts with an apostrophe. */
    static String unguard(String cell) {
        return needsGuard(cell) ? cell.substring(1) : cell;
    }

    public static boolean isTotal(String name) {
        return name.length() <= LONGEST_TOTAL
                && TOTALS.contains(name.toLowerCase(Locale.ROOT).replace(":", ""));
    }

    /** Tells whether a cell is the likes of #REF! or #N/A. */
    public static boolean isSpreadsheetError(String text) {
        return text.startsWith("#")
                && (ERROR.matcher(text).matches()
                        || text.equals(UNCALCULATED)
                        || text.startsWith(NO_DATE)
                        || text.startsWith(OTHER_ERROR)
                        || text.startsWith(DAMAGED));
    }

    static boolean isPadding(char c) {
        return c <= ' ' || (c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }

    private static boolean needsGuard(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == GUARD) {
            first++;
        }
        return first < text.length()
                && (FORMULA_STARTS.indexOf(text.charAt(first)) >= 0
                        || isPadding(text.charAt(first))
                        || isPadding(text.charAt(text.length() - 1))
                        || isTotal(text.substring(first))
                        || isSpreadsheetError(text.substring(first)));
    }
}
