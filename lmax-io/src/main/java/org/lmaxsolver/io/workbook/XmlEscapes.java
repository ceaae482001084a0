package org.lmaxsolver.io.workbook;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lmaxsolver.io.common.FileLimits;

/** A workbook's way to write the characters that XML cannot hold: {@code _x000D_} is a carriage return. */
public final class XmlEscapes {
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("_(?=x[0-9A-Fa-f]{4})|[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF\\p{Cs}]");

    private XmlEscapes() {}

    public static String escape(String text) {
        return NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }

    static String unescape(String text) {
        if (text.length() > FileLimits.CELL_CHARS || !text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(found.group(1), 16))));
    }
}
