package org.lmaxsolver.io.chart;

import java.util.ArrayList;
import java.util.List;

/** Fits text to a width in pixels. The reader's font is unknown, so widths are estimates on the generous side. */
final class TextWidth {
    private static final String ELLIPSIS = "…";
    private static final int FIRST_WIDE_CHARACTER = 0x1100;

    private TextWidth() {}

    static double of(String text, double fontSize) {
        return fontSize * text.codePoints().mapToDouble(TextWidth::ems).sum();
    }

    /** Returns the text, or its beginning and an ellipsis, or nothing if too little of it would be left to read. */
    static String fit(String text, double fontSize, double width) {
        if (of(text, fontSize) <= width) {
            return text;
        }
        int end = prefixLength(text, fontSize, width - of(ELLIPSIS, fontSize));
        return end < 3 ? "" : text.substring(0, end).stripTrailing() + ELLIPSIS;
    }

    /** Breaks text into lines, at spaces where there are some, and shortens the last line if it has to. */
    static List<String> wrap(String text, double fontSize, double width, int maxLines) {
        var lines = new ArrayList<String>();
        String rest = text.strip();
        while (lines.size() < maxLines - 1 && of(rest, fontSize) > width) {
            int end = prefixLength(rest, fontSize, width);
            int space = rest.lastIndexOf(' ', end);
            int cut = space > 0 ? space : end;
            lines.add(rest.substring(0, cut));
            rest = rest.substring(cut).strip();
        }
        if (!rest.isEmpty()) {
            lines.add(fit(rest, fontSize, width));
        }
        return lines;
    }

    private static int prefixLength(String text, double fontSize, double width) {
        int end = 0;
        double used = 0;
        while (end < text.length()) {
            int character = text.codePointAt(end);
            used += fontSize * ems(character);
            if (used > width) {
                break;
            }
            end += Character.charCount(character);
        }
        return end;
    }

    private static double ems(int character) {
        if (character >= FIRST_WIDE_CHARACTER || "MWmw@%".indexOf(character) >= 0) {
            return 1;
        }
        if (" .,:;'!|()-fijlrtI".indexOf(character) >= 0) {
            return 0.34;
        }
        return Character.isUpperCase(character) ? 0.74 : 0.58;
    }
}
