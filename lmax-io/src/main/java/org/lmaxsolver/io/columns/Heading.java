package org.lmaxsolver.io.columns;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.common.Vocabulary;
import org.lmaxsolver.io.common.Words;
import org.lmaxsolver.io.values.Units;

/**
 * What a column's header says about it.
 *
 * @param text the header as written
 * @param name the header without a unit in brackets
 * @param words the lower-case words of the name
 * @param unit the unit of the column's bare numbers, if the header gives one beyond doubt
 * @param wording the header read loosely
 */
public record Heading(
        String text,
        String name,
        List<String> words,
        @Nullable Duration unit,
        Wording wording) {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[（［] *(?:in )?(\\p{L}{1,12})\\.? *[)\\]）］]$");
    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})");
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

    private static final Pattern SIGN_OF_MEASURE = Pattern.compile(".*[%€$£¥₩₺°℃].*");
    /** "Press 50%" and "Press 500 kN" are machines. */
    private static final Pattern RATING =
            Pattern.compile("(?iu).*\\d ?([%°℃].*|" + Vocabulary.group("other-unit") + "\\)?)");

    public static Heading of(String text) {
        Wording wording = Wording.of(text);
        Matcher brackets = BRACKETS.matcher(text);
        Duration unit = brackets.find() ? Units.named(brackets.group(1)) : null;
        if (unit != null) {
            String name = text.substring(0, brackets.start()).strip();
            Heading heading = new Heading(text, name, wordsOf(name), unit, wording);
            // "Press (S)" and "Press (M)" are sizes.
            boolean mayBeLabel = brackets.group(1).matches("[A-GI-Z]");
            if (!name.isEmpty() && (!mayBeLabel || heading.hasRole())) {
                return heading;
            }
        }
        return withUnitWord(new Heading(text, text, wordsOf(text), null, wording));
    }

    /** Reads "duration_min", "time in hours" and plain "Minutes". */
    private static Heading withUnitWord(Heading plain) {
        List<String> words = plain.words;
        Duration unit = words.isEmpty() ? null : Units.named(words.get(words.size() - 1));
        if (unit == null || plain.hasRole()) {
            return plain;
        }
        List<String> rest = words.subList(0, words.size() - 1);
        if (!rest.isEmpty() && rest.get(rest.size() - 1).equals("in")) {
            rest = rest.subList(0, rest.size() - 1);
        }
        if (rest.isEmpty() && Units.name(unit).equals(words.get(0))) {
            rest = List.of(ColumnRole.TIME.label());
        }
        Heading shorter = new Heading(plain.text, plain.text, rest, unit, plain.wording);
        return shorter.rank(ColumnRole.TIME) >= 0 || shorter.rank(ColumnRole.DUE) >= 0 ? shorter : plain;
    }

    private static List<String> wordsOf(String name) {
        return WORD_BREAK
                .splitAsStream(Texts.fold(CAMEL_HUMP.matcher(name).replaceAll(" ")))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Returns the place of this header among a role's synonyms, or -1. */
    public int rank(ColumnRole role) {
        return role.rank(key());
    }

    /** Returns this heading with a unit for its bare numbers, unless it has one. */
    Heading withUnit(@Nullable Duration given) {
        return unit != null ? this : new Heading(text, name, words, given, wording);
    }

    /** Returns this heading with what the row of units says under it. */
    Heading above(String cell) {
        Wording.Rate rate = Wording.of(cell).rate();
        if (rate != null) {
            var named = new Wording.Rate(rate.unit(), text);
            return new Heading(text, name, words, null, new Wording(wording.key(), null, named, ""));
        }
        String remark = wording.remark().isEmpty() ? Texts.fold(cell).replaceAll("[()\\[\\]]", "") : wording.remark();
        return new Heading(text, name, words, unit, new Wording(wording.key(), wording.unit(), wording.rate(), remark))
                .withUnit(Wording.unitIn(cell));
    }

    /** Returns how telling this header is of a topic, from 0 down, or -1. */
    public int rank(Topic topic) {
        return topic.rank(wording.key());
    }

    public boolean is(Topic topic) {
        return rank(topic) >= 0;
    }

    /** Tells whether the header names something other than a machine, by any of our words. */
    public boolean hasMeaning() {
        return hasRole()
                || isUnmodelled()
                || isLabel()
                || isMeasure()
                || isRate()
                || wording.unit() != null
                || Arrays.stream(Topic.values()).anyMatch(this::is);
    }

    /** Tells whether the column cannot bear on the plan, whatever it holds and whatever else the table has. */
    public boolean isPlainLabel() {
        return Words.LABEL.matches(wording.key());
    }

    /** Tells whether the header is that of a rate, with or without its unit: "pcs/h", "Output", "M1 rate". */
    boolean isRate() {
        return wording.rate() != null
                || is(Topic.RATE)
                || (words.stream().anyMatch(Words.RATE_WORD::matches)
                        && !wording.isTimePerPiece()
                        && !says(Words.KIND_OF_MACHINE));
    }

    /** Tells whether numbers under this header are plainly no times. */
    boolean isMeasure() {
        return is(Topic.MEASURE)
                || Words.OTHER_UNIT.matches(wording.remark())
                || (!RATING.matcher(text).matches()
                        && (SIGN_OF_MEASURE.matcher(text).matches()
                                || (words.size() > 1 && Words.MEASURE_ENDING.matches(lastWord()))
                                || (text.contains("_")
                                        && Words.OTHER_UNIT.matches(lastWord())
                                        && lastWord().length() > 1)));
    }

    public boolean says(Words kind) {
        return kind.matches(wording.key());
    }

    private String lastWord() {
        return words.isEmpty() ? "" : words.get(words.size() - 1);
    }

    public boolean hasRole() {
        return Arrays.stream(ColumnRole.values()).anyMatch(role -> rank(role) >= 0);
    }

    /** Tells whether values under this header would change the problem in a way that the model lacks. */
    public boolean isUnmodelled() {
        return words.stream().anyMatch(Words.UNMODELLED_WORD::matches)
                || Words.UNMODELLED.matches(key())
                || rank(ColumnRole.START) >= 0
                || rank(ColumnRole.END) >= 0;
    }

    /** Tells whether numbers under this header name or sum up something, and are no times. */
    public boolean isLabel() {
        return words.isEmpty()
                || rank(ColumnRole.JOB) >= 0
                || rank(Topic.JOB) == 0
                || text.endsWith("#")
                || says(Words.NUMBERED_LABEL)
                || Words.LABEL_ENDING.matches(lastWord())
                || (words.size() > 1 && isSummary());
    }

    boolean isSummary() {
        return !words.isEmpty() && Words.SUMMARY.matches(words.get(0));
    }

    /** Returns what "Mill 1" and "Mill 2" have in common, or "" if the header does not end in a number. */
    public String stem() {
        String key = key();
        int end = key.length();
        while (end > 0 && Character.isDigit(key.charAt(end - 1))) {
            end--;
        }
        return end == key.length() ? "" : key.substring(0, end);
    }

    public String key() {
        return String.join("", words);
    }
}
