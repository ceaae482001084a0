package org.lmaxsolver.io.columns;

import java.text.Normalizer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.common.Vocabulary;
import org.lmaxsolver.io.common.Words;
import org.lmaxsolver.io.values.Units;

/**
 * A header read loosely, as shops write them: "N° de commande", "DaysUntilDue", "Press 1 (pcs/h)".
 *
 * @param key the words run together, without accents, little words, a unit or a remark in brackets
 * @param unit the unit of time that the words or the brackets mention
 * @param rate what it says if it is a rate
 * @param remark what stands in brackets at its end, in lower case
 */
public record Wording(
        String key, @Nullable Duration unit, @Nullable Rate rate, String remark) {
    private static final int LONGEST = 100;
    private static final Pattern BRACKETS = Pattern.compile("(.*\\S) *[(\\[]([^()\\[\\]]*)[)\\]]:?");
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|_");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern RATE = Pattern.compile("(?iu)(.*?)[ (\\[,:-]*(?<!\\p{L})(\\p{L}+)\\.? ?(/| "
            + Vocabulary.group("per") + " ) ?(\\p{L}+)\\.?[)\\]]?");
    private static final String TIME_PER_PIECE = "timeperpiece";
    private static final List<Topic> TIMED = List.of(Topic.DUE, Topic.TIME, Topic.RELEASE, Topic.SETUP);

    /** So many pieces in a unit of time; {@code subject} is what the header says besides, such as a machine's name. */
    public record Rate(Duration unit, String subject) {}

    static Wording of(String header) {
        if (header.length() > LONGEST || header.chars().noneMatch(Character::isLetter)) {
            return new Wording(header.length() > LONGEST ? "" : header, null, null, "");
        }
        String text = CAMEL_HUMP
                .matcher(Normalizer.normalize(Texts.oneLine(header), Normalizer.Form.NFKC))
                .replaceAll(" ");
        Matcher brackets = BRACKETS.matcher(text);
        boolean hasRemark = brackets.matches();
        List<String> words = wordsOf(hasRemark ? brackets.group(1) : text);
        String remark = hasRemark ? Texts.fold(brackets.group(2)) : "";
        String key = String.join("", words);
        Rate rate = Words.HOURLY.matches(key) ? new Rate(Duration.ofHours(1), "") : rateIn(text);
        if (rate != null) {
            return new Wording(key, null, rate, remark);
        }
        // "Rate (min/pc)" is no rate, whatever it is called.
        boolean isOnlyUnits = !hasRemark
                && words.size() <= 3
                && !words.isEmpty()
                && words.get(0).length() > 1
                && !text.endsWith("s");
        String perPiece = isOnlyUnits ? text : Topic.RATE.rank(key) >= 0 ? remark : "";
        Duration pieceUnit = isPerPiece(perPiece) ? unitIn(perPiece) : null;
        if (pieceUnit != null) {
            return new Wording(TIME_PER_PIECE, pieceUnit, null, remark);
        }
        // "Press (S)" is a size, and "Fräse (Tag)" a shift.
        boolean isPlainUnit = (remark.length() > 1 && Units.named(remark) != null)
                || remark.contains("/")
                || wordsOf(remark).stream().anyMatch(Words.PLAIN_UNIT::matches);
        Duration unit = isPlainUnit || isTimed(key) ? unitIn(remark) : null;
        return unit != null || isTimed(key) ? new Wording(key, unit, null, remark) : withUnitWord(words, remark);
    }

    boolean isTimePerPiece() {
        return unit != null && isPerPiece(remark);
    }

    /** Tells whether the numbers count days on which the shop works, whose length only the user knows. */
    boolean isInWorkingDays() {
        return Words.WORKING_DAYS.matches(key + String.join("", wordsOf(remark)));
    }

    private static boolean isPerPiece(String text) {
        List<String> words = wordsOf(text);
        return words.size() > 1
                && text.matches("(?i).*(/| per | pro ).*")
                && Words.COUNTED.matches(words.get(words.size() - 1))
                && Units.inHeader(words.get(words.size() - 1)) == null;
    }

    /** Returns the unit of time that a remark or a cell gives, as in "min", "[h]", "in hours" or "min/pc". */
    public static @Nullable Duration unitIn(String text) {
        List<String> words = wordsOf(text);
        return words.size() == 1 || isPerPiece(text) ? Units.inHeader(words.get(0)) : null;
    }

    private static Wording withUnitWord(List<String> words, String remark) {
        for (int at = words.size() - 1; at >= 0; at--) {
            String word = words.get(at);
            Duration unit = Units.inHeader(word);
            List<String> rest = new ArrayList<>(words);
            rest.remove(at);
            String key = String.join("", rest);
            boolean plain = Words.PLAIN_UNIT.matches(word);
            if (unit != null && (plain || (at > 0 && at == words.size() - 1))) {
                List<String> keys =
                        plain || word.equals("min") ? List.of(key, key + "time", "time" + key) : List.of(key);
                Optional<String> timed = keys.stream().filter(Wording::isTimed).findFirst();
                if (timed.isPresent() || plain) {
                    return new Wording(timed.orElse(String.join("", words)), unit, null, remark);
                }
            }
        }
        return new Wording(String.join("", words), null, null, remark);
    }

    private static @Nullable Rate rateIn(String text) {
        Matcher rate = RATE.matcher(text);
        if (!rate.matches()) {
            return null;
        }
        String counted = Texts.withoutAccents(Texts.fold(rate.group(2)));
        Duration unit = Units.inHeader(Texts.withoutAccents(Texts.fold(rate.group(4))));
        // "Dauer / min" gives a unit, and "cost per hour" a price.
        boolean countsPieces = (Words.COUNTED.matches(counted)
                        || (text.endsWith(")") && Units.inHeader(counted) == null)
                        || rate.group(3).length() > " an ".length())
                && !Words.NOT_COUNTED.matches(counted)
                && !isTimed(counted);
        return unit != null && countsPieces ? new Rate(unit, rate.group(1).strip()) : null;
    }

    private static boolean isTimed(String key) {
        return TIMED.stream().anyMatch(topic -> topic.rank(key) >= 0);
    }

    private static List<String> wordsOf(String text) {
        List<String> words = WORD_BREAK
                .splitAsStream(Texts.withoutAccents(Texts.fold(text)))
                .filter(word -> !word.isEmpty())
                .toList();
        return IntStream.range(0, words.size())
                .filter(at -> at == words.size() - 1 || !Words.LITTLE_WORD.matches(words.get(at)))
                .mapToObj(words::get)
                .toList();
    }
}
