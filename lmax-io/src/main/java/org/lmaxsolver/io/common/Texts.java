package org.lmaxsolver.io.common;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts users' text into one-line messages, and compares names as people do. */
public final class Texts {
    private static final int QUOTED_CHARS = 60;
    private static final int LISTED_NAMES = 12;

    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

    private Texts() {}

    /** Returns text in quotes, shortened, with nothing in it that would steer a terminal. */
    public static String quote(String text) {
        return "'" + shorten(text) + "'";
    }

    public static String list(Collection<String> names) {
        String listed = names.stream().limit(LISTED_NAMES).map(Texts::shorten).collect(Collectors.joining(", "));
        return names.size() <= LISTED_NAMES ? listed : listed + " and " + (names.size() - LISTED_NAMES) + " more";
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns a name as it would be typed after an option. */
    public static String argument(String name) {
        return name.matches("[\\p{L}\\p{N}_.:/+-]+") ? shorten(name) : '"' + shorten(name) + '"';
    }

    /** Returns a name without the differences that nobody means: letter case, spacing and Unicode form. */
    public static String fold(String name) {
        int plain = 0;
        while (plain < name.length() && name.charAt(plain) > ' ' && name.charAt(plain) < Byte.MAX_VALUE) {
            plain++;
        }
        if (plain == name.length()) {
            return name.toLowerCase(Locale.ROOT);
        }
        String lower = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss");
        return SPACES.matcher(lower).replaceAll(" ").strip();
    }

    /** Returns lower-case text without its accents, which people type or leave out as their keyboard allows. */
    public static String withoutAccents(String text) {
        if (text.chars().allMatch(c -> c < Byte.MAX_VALUE)) {
            return text;
        }
        StringBuilder bare = new StringBuilder(text.length());
        for (char c : Normalizer.normalize(text, Normalizer.Form.NFD).toCharArray()) {
            if (Character.getType(c) != Character.NON_SPACING_MARK) {
                bare.append(c);
            }
        }
        return Normalizer.normalize(bare, Normalizer.Form.NFC).replace('ı', 'i').replace("ß", "ss");
    }

    public static String oneLine(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }

    private static String shorten(String text) {
        boolean isLong = text.codePointCount(0, text.length()) > QUOTED_CHARS;
        return oneLine(isLong ? text.substring(0, text.offsetByCodePoints(0, QUOTED_CHARS)) + "..." : text);
    }
}
