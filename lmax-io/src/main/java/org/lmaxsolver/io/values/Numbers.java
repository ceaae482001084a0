package org.lmaxsolver.io.values;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.common.FileLimits;
import org.lmaxsolver.io.common.Remedy;

/** Reads numbers exactly, with either decimal mark, thousands separators and exponents. */
public final class Numbers {
    /** The decimal mark of a file that has not shown it. */
    public static final char UNKNOWN_MARK = '?';

    private static final Pattern UNGROUPED = Pattern.compile("[+-]?(?=[.,]?\\d)\\d*([.,])?\\d*(?:[eE]([+-]?\\d+))?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)([.,])\\d+)?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");

    private Numbers() {}

    /**
     * Returns the number, or null if the text is none. The decimal mark matters only for the likes of 1,234.
     *
     * @throws IllegalArgumentException if it is ambiguous or beyond the limits
     */
    public static @Nullable BigDecimal parse(String cell, char decimalMark) {
        String text = normalize(cell);
        Matcher ambiguous = AMBIGUOUS.matcher(text);
        if (ambiguous.matches()) {
            String whole = text.replace(ambiguous.group(1), "");
            if (decimalMark == UNKNOWN_MARK) {
                throw new Remedy("--decimal-mark", "point")
                        .unclear("could be " + whole + " or a decimal; say which mark is the decimal"
                                + " one with --decimal-mark point or --decimal-mark comma");
            }
            return new BigDecimal(ambiguous.group(1).charAt(0) == decimalMark ? text.replace(',', '.') : whole);
        }
        Matcher ungrouped = UNGROUPED.matcher(text);
        if (ungrouped.matches()) {
            checkSize(text, ungrouped.group(2));
            return new BigDecimal(text.replace(',', '.'));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (text.length() <= FileLimits.NUMBER_CHARS && grouped.matches()) {
            return new BigDecimal(text.replace(grouped.group(1), "").replace(',', '.'));
        }
        return null;
    }

    public static boolean isNumber(String cell) {
        String text = normalize(cell);
        return UNGROUPED.matcher(text).matches()
                || (text.length() <= FileLimits.NUMBER_CHARS
                        && GROUPED.matcher(text).matches());
    }

    public static boolean isAmbiguous(String cell) {
        return AMBIGUOUS.matcher(normalize(cell)).matches();
    }

    /** Returns the decimal mark that a number gives away, or {@link #UNKNOWN_MARK}. */
    public static char markShownBy(String cell) {
        String text = normalize(cell);
        if (text.length() > FileLimits.NUMBER_CHARS || isAmbiguous(text)) {
            return UNKNOWN_MARK;
        }
        Matcher ungrouped = UNGROUPED.matcher(text);
        if (ungrouped.matches()) {
            return ungrouped.group(1) == null
                    ? UNKNOWN_MARK
                    : ungrouped.group(1).charAt(0);
        }
        Matcher grouped = GROUPED.matcher(text);
        if (!grouped.matches()) {
            return UNKNOWN_MARK;
        }
        if (grouped.group(2) != null) {
            return grouped.group(2).charAt(0);
        }
        return switch (grouped.group(1)) {
            case "." -> ',';
            case "," -> '.';
            default -> UNKNOWN_MARK;
        };
    }

    /** Turns full-width digits, no-break spaces and the typographic minus into ASCII. */
    static String normalize(String text) {
        StringBuilder plain = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            // Not the whole of NFKC, which would make 102 of ten squared.
            if (c == '−' || (c >= '！' && c <= '～') || (c > ' ' && Character.isSpaceChar(c))) {
                plain = plain == null ? new StringBuilder(text) : plain;
                String ascii = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC);
                plain.setCharAt(i, c == '−' ? '-' : ascii.charAt(0));
            }
        }
        return plain == null ? text : plain.toString();
    }

    private static void checkSize(String text, @Nullable String exponent) {
        if (text.length() > FileLimits.NUMBER_CHARS) {
            throw new IllegalArgumentException(
                    "is longer than a number's limit of " + FileLimits.NUMBER_CHARS + " digits");
        }
        if (exponent != null && Math.abs(Double.parseDouble(exponent)) > FileLimits.NUMBER_EXPONENT) {
            throw new IllegalArgumentException("has an exponent beyond the limit of " + FileLimits.NUMBER_EXPONENT);
        }
    }
}
