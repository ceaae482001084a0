package org.lmaxsolver.io.columns;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Texts;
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

    /** Any of these words marks a quantity that the model lacks. */
    private static final Set<String> UNMODELLED_WORDS = Set.of(
            ("release released releases releasedate releasetime weight weights priority priorities prio setup setups"
                            + " setuptime changeover quantity quantities qty predecessor predecessors arrival earliest"
                            + " cost costs price penalty urgency importance menge anzahl stückzahl gewicht priorität"
                            + " rüstzeit freigabe 수량 우선순위")
                    .split(" "));
    /** So do these whole headers, whose words could also be part of a machine's name. */
    private static final Set<String> UNMODELLED_HEADERS = Set.of(
            ("ready readytime readydate available availablefrom notbefore after dependson amount count pieces pcs"
                            + " units batch batchsize lotsize size value profit revenue speed capacity lateness"
                            + " tardiness slack leadtime rank rj wj min max")
                    .split(" "));
    /** A header that ends in one of these words labels a job, even with numbers. */
    private static final Set<String> LABEL_WORDS = Set.of(
            ("customer client kunde 고객 note notes comment comments remark remarks description name part item article"
                            + " sku product material project status category type family group zip"
                            + " postcode phone ref reference code id no nr number index row po week year total sum"
                            + " average avg mean")
                    .split(" "));

    /** A header that starts with one of these, like "Total time", sums up the machines' columns. */
    private static final Set<String> SUMMARY_WORDS =
            Set.of("total", "sum", "average", "avg", "mean", "min", "max", "minimum", "maximum", "shortest", "longest");

    private static final Pattern NUMBER_OF_SOMETHING = Pattern.compile(
            ".*(nummer|numero|codigo|kodu|numarasi|번호|코드)|(numero|codigo)\\D+|cliente|musteri|kundennr|고객사|artikel|ano|jahr|kw");
    private static final Pattern MEASURED = Pattern.compile("(?iu).*[%€$£¥₩₺].*|.*[ _](rate|date|count|pct|eur|usd)");
    private static final Set<String> RATE_WORDS = Set.of("rate", "rates", "throughput", "cadence", "uph", "pph");
    /** "High rate press" is a machine. */
    private static final Pattern KIND_OF_MACHINE = Pattern.compile("(high|low|full|half)(rate|throughput).+");

    private static final Set<String> MEASURES =
            Set.of("kg", "g", "lb", "lbs", "mm", "cm", "pcs", "stk", "gb", "mb", "eur", "usd", "gbp");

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

    /** Tells whether the column is text whatever it holds, and whatever else the table has. */
    public boolean isPlainLabel() {
        return isLabel()
                && !isUnmodelled()
                && !hasRole()
                && !isRate()
                && Arrays.stream(Topic.values()).noneMatch(topic -> topic != Topic.JOB && is(topic));
    }

    /** Tells whether the header is that of a rate, with or without its unit: "pcs/h", "Output", "M1 rate". */
    boolean isRate() {
        return wording.rate() != null
                || is(Topic.RATE)
                || (words.stream().anyMatch(RATE_WORDS::contains)
                        && !wording.isTimePerPiece()
                        && !KIND_OF_MACHINE.matcher(wording.key()).matches());
    }

    /** Tells whether numbers under this header are plainly no times. */
    boolean isMeasure() {
        return is(Topic.MEASURE)
                || MEASURES.contains(wording.remark())
                || wording.remark().matches("[%€$£]")
                || (MEASURED.matcher(text).matches() && !text.matches(".*\\d ?%.*"));
    }

    public boolean hasRole() {
        return Arrays.stream(ColumnRole.values()).anyMatch(role -> rank(role) >= 0);
    }

    /** Tells whether values under this header would change the problem in a way that the model lacks. */
    public boolean isUnmodelled() {
        return words.stream().anyMatch(UNMODELLED_WORDS::contains)
                || key().startsWith("setup")
                || UNMODELLED_HEADERS.contains(key())
                || rank(ColumnRole.START) >= 0
                || rank(ColumnRole.END) >= 0;
    }

    public boolean isLabel() {
        return words.isEmpty()
                || rank(ColumnRole.JOB) >= 0
                || rank(Topic.JOB) == 0
                || text.endsWith("#")
                || NUMBER_OF_SOMETHING.matcher(wording.key()).matches()
                || LABEL_WORDS.contains(words.get(words.size() - 1))
                || (words.size() > 1 && SUMMARY_WORDS.contains(words.get(0)));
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
