package org.lmaxsolver.io.workbook;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.values.Units;

/** A number format such as {@code [h]:mm}. Nothing else tells a date or a duration from a number. */
public final class CellFormat {
    /** What a format shows a number as. */
    public enum Meaning {
        NUMBER,
        DATE,
        DATE_TIME,
        /** Hours that go on past 24, as in {@code [h]:mm}. */
        ELAPSED,
        /** A time with no date, as in {@code h:mm}. */
        CLOCK,
        /** A day with no month, as in {@code d}: of a date or of a duration. */
        DAY,
        /** The same with a time, as in {@code d.hh:mm}. */
        DAY_TIME
    }

    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"?|[\\\\_*].|\\[[^]]*]|(?i:general|am/pm|a/p)|.");
    private static final Pattern CONDITION = Pattern.compile("\\[(<>|[<>]=?|=) *(-?\\d+(?:\\.\\d*)?|-?\\.\\d+) *]");
    private static final Pattern IDENTIFIER =
            Pattern.compile("0{2,}|(?=.*[\\p{L}/-])(?=(?:[^0]*0){3})[^.,:\\d]*0[^.,:1-9]*(?<=0)");
    /** Excel allows 255. */
    private static final int LONGEST_CODE = 1000;

    private static final int NUMBER_SECTIONS = 3;

    static final CellFormat GENERAL = of("General");

    /**
     * A part of the format, between semicolons.
     *
     * @param codes its letters and digit placeholders, in lower case
     * @param shown its zeros and literal text, or empty if it has any other placeholder
     */
    private record Section(String codes, String shown, String label, String comparison, double bound) {
        boolean holdsFor(double value) {
            return (value < bound && comparison.contains("<"))
                    || (value > bound && comparison.contains(">"))
                    || (value == bound && comparison.contains("="));
        }
    }

    private final List<Section> sections;
    private final Meaning[] meanings;
    private final @Nullable String padding;
    private final @Nullable Duration unitLabel;
    private final boolean isPlain;

    private CellFormat(List<Section> sections) {
        this.sections = sections;
        // A section of text alone, such as the dash for 0, shows the same kind of value as the others.
        String usual = sections.stream()
                .map(Section::codes)
                .filter(codes -> !codes.isEmpty())
                .findFirst()
                .orElse("");
        meanings = sections.stream()
                .map(section -> meaningOf(section.codes.isEmpty() ? usual : section.codes))
                .toArray(Meaning[]::new);
        Section first = sections.get(0);
        boolean onlyNumbers = List.of(meanings).stream().allMatch(meaning -> meaning == Meaning.NUMBER);
        boolean pads =
                first.comparison.isEmpty() && IDENTIFIER.matcher(first.shown).matches() && first.label.indexOf('0') < 0;
        padding = pads ? first.shown : null;
        unitLabel = onlyNumbers && !first.label.isBlank() ? Units.named(first.label.strip()) : null;
        isPlain = onlyNumbers && !pads;
    }

    static CellFormat of(String code) {
        List<Section> sections = new ArrayList<>();
        List<String> tokens = new ArrayList<>();
        Matcher token = TOKEN.matcher(code.isEmpty() || code.length() > LONGEST_CODE ? "General" : code);
        while (token.find()) {
            if (token.group().equals(";")) {
                sections.add(section(tokens));
                tokens.clear();
            } else {
                tokens.add(token.group());
            }
        }
        sections.add(section(tokens));
        // The section for text comes last, and says nothing about numbers.
        if (sections.size() > 1 && (tokens.contains("@") || sections.size() > NUMBER_SECTIONS)) {
            sections.remove(sections.size() - 1);
        }
        return new CellFormat(sections);
    }

    /** Returns a format that files refer to by number alone, or one that means the same. */
    static CellFormat builtIn(int id) {
        return of(
                switch (id) {
                    case 14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 81 -> "yyyy-mm-dd";
                    case 22, 77 -> "yyyy-mm-dd h:mm";
                    case 18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80 -> "h:mm";
                    case 46, 79 -> "[h]:mm";
                    // A time in some East Asian editions, and a date in others.
                    case 34, 35, 52, 53, 55, 56 -> "d";
                    case 41, 42, 43, 44 -> "0;-0;-";
                    default -> "General";
                });
    }

    /** Tells whether every number is shown as a number, unpadded. */
    public boolean isPlain() {
        return isPlain;
    }

    public Meaning meaning(double value) {
        return meanings[sectionFor(value)];
    }

    /** Tells whether 0 is shown as nothing, or as text such as a dash. */
    public boolean hidesZero() {
        return sections.get(sectionFor(0)).codes.matches("[#?]*");
    }

    /** Returns the unit of time that follows the number, as in {@code 0.0 "h"}, or null. */
    public @Nullable Duration unitLabel() {
        return unitLabel;
    }

    /** Returns a whole number as a format such as {@code 00000} or {@code "SO-"0000} shows it; else unchanged. */
    public String pad(String number) {
        if (padding == null || !number.chars().allMatch(c -> c >= '0' && c <= '9')) {
            return number;
        }
        StringBuilder shown = new StringBuilder(padding);
        int left = number.length();
        for (int at = padding.length() - 1; at >= 0 && left > 0; at--) {
            if (padding.charAt(at) == '0') {
                shown.setCharAt(at, number.charAt(--left));
            }
        }
        return shown.insert(padding.indexOf('0'), number, 0, left).toString();
    }

    private int sectionFor(double value) {
        int last = sections.size() - 1;
        for (int k = 0; k < last; k++) {
            Section section = sections.get(k);
            boolean bySign = k == 0 ? value > 0 || (value == 0 && last == 1) : value < 0;
            if (section.comparison.isEmpty() ? bySign : section.holdsFor(value)) {
                return k;
            }
        }
        return last;
    }

    private static Section section(List<String> tokens) {
        StringBuilder codes = new StringBuilder();
        StringBuilder shown = new StringBuilder();
        StringBuilder label = new StringBuilder();
        String comparison = "";
        double bound = 0;
        for (String token : tokens) {
            String lower = token.toLowerCase(Locale.ROOT);
            Matcher condition = CONDITION.matcher(token);
            if (condition.matches()) {
                comparison = condition.group(1);
                bound = Double.parseDouble(condition.group(2));
            } else if (lower.matches("[0#?ymdhs]|\\[(h+|m+|s+)]")) {
                codes.append(lower);
                shown.append(token);
            } else if (lower.matches("general|@")) {
                codes.append("#0");
            } else if (!lower.matches("[_*\\[].+|am/pm|a/p")) {
                String literal = token.startsWith("\\") ? token.substring(1) : token.replace("\"", "");
                shown.append(literal);
                label.append(literal.matches("[.,]") ? "" : literal);
            }
        }
        boolean onlyZeros = codes.chars().allMatch(c -> c == '0');
        return new Section(codes.toString(), onlyZeros ? shown.toString() : "", label.toString(), comparison, bound);
    }

    private static Meaning meaningOf(String allCodes) {
        String codes = allCodes.replaceAll("(s]?)0+", "$1");
        if (codes.isEmpty() || codes.matches(".*[0#?].*")) {
            return Meaning.NUMBER;
        }
        if (codes.contains("[")) {
            return Meaning.ELAPSED;
        }
        boolean hasTime = codes.contains("h") || codes.contains("s");
        // An m is a minute after an hour or before a second, and a month elsewhere.
        String date = codes.replaceAll("h+m{0,2}|m{0,2}s+", "");
        if (date.isEmpty()) {
            return Meaning.CLOCK;
        }
        if (date.matches("dd?")) {
            return hasTime ? Meaning.DAY_TIME : Meaning.DAY;
        }
        return hasTime ? Meaning.DATE_TIME : Meaning.DATE;
    }
}
