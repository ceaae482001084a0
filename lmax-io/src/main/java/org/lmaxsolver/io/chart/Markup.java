package org.lmaxsolver.io.chart;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Writes XML or HTML from templates. Every value is escaped, so no caller can forget to. */
final class Markup {
    private static final int REPLACEMENT_CHARACTER = 0xFFFD;
    private static final int DECIMALS = 4;

    private final Appendable out;

    Markup(Appendable out) {
        this.out = out;
    }

    /** Writes one of our own templates, with each {@code {}} replaced by the next value as text. */
    void write(String template, Object... values) throws IOException {
        var markup = new StringBuilder();
        int from = 0;
        for (Object value : values) {
            int hole = template.indexOf("{}", from);
            markup.append(template, from, hole);
            String text = value instanceof Double number ? decimal(number) : String.valueOf(value);
            text.codePoints().forEach(character -> escape(character, markup));
            from = hole + "{}".length();
        }
        out.append(markup.append(template, from, template.length()));
    }

    /** Returns a style sheet or script that is packaged beside this class. */
    static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Markup.class.getResourceAsStream(name), name)) {
            // Browsers hash a script after they have normalised its line ends.
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }

    /** Returns a coordinate without an exponent, whatever the locale. */
    static String decimal(double number) {
        long scaled = Math.round(number * Math.pow(10, DECIMALS));
        return BigDecimal.valueOf(scaled, DECIMALS).stripTrailingZeros().toPlainString();
    }

    private static void escape(int character, StringBuilder markup) {
        switch (character) {
            case '&' -> markup.append("&amp;");
            case '<' -> markup.append("&lt;");
            case '>' -> markup.append("&gt;");
            case '"' -> markup.append("&quot;");
            case '\'' -> markup.append("&#39;");
            default -> markup.appendCodePoint(isAllowedInXml(character) ? character : REPLACEMENT_CHARACTER);
        }
    }

    private static boolean isAllowedInXml(int character) {
        if (character < ' ') {
            return character == '\t' || character == '\n' || character == '\r';
        }
        return Character.getType(character) != Character.SURROGATE && character != 0xFFFE && character != 0xFFFF;
    }
}
