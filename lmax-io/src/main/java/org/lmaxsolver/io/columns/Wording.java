package org.lmaxsolver.io.columns;

import java.text.Normalizer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.common.Texts;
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
    private static final Pattern RATE = Pattern.compile(
            "(?iu)(.*?)[ (\\[,:-]*(?<!\\p{L})(\\p{L}+)\\.? ?(/| (?:per|pro|je|par|por|an?) ) ?(\\p{L}+)\\.?[)\\]]?");
    private static final Pattern HOURLY = Pattern.compile("[up]ph|hourly(output|production)|시간당.*|saatlikuretim");
    private static final Pattern PIECES = Pattern.compile(
            "\\p{L}{2,}s|pc|pz|ea|qty|unit|piece|part|item|output|rate|stk?|stu?e?ck|teile|un|und|adet|parca|kg|m|t|l|개");
    private static final Pattern NO_PIECES = Pattern.compile(
            "costs?|price|wages?|eur|euros?|usd|dollars?|gbp|kosten|cout|cost[oe]|custo|hours|hrs|minutes");
    private static final String TIME_PER_PIECE = "timeperpiece";
    private static final Pattern WORKING_DAYS = Pattern.compile(
            ".*((working|work|business)days?|(arbeits|werk)tagen?|joursouvr(e|able)s|dias(habiles|uteis)|isgunu|영업일).*");
    private static final Set<String> LITTLE_WORDS =
            Set.of("de", "du", "des", "da", "do", "del", "la", "le", "l", "d", "of", "the", "en", "em", "in", "der");

    /** Words for a unit that mean nothing else, wherever they stand. */
    private static final Set<String> PLAIN_UNITS =
            Set.of(("seconds secs minutes mins hours hrs days weeks sekunden minuten"
                            + " stunden tage tagen wochen secondes heures jours semaines segundos minutos horas dias semanas dakika saat")
                    .split(" "));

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
        Rate rate = HOURLY.matcher(key).matches() ? new Rate(Duration.ofHours(1), "") : rateIn(text);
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
                || wordsOf(remark).stream().anyMatch(PLAIN_UNITS::contains);
        Duration unit = isPlainUnit || isTimed(key) ? unitIn(remark) : null;
        return unit != null || isTimed(key) ? new Wording(key, unit, null, remark) : withUnitWord(words, remark);
    }

    boolean isTimePerPiece() {
        return unit != null && isPerPiece(remark);
    }

    /** Tells whether the numbers count days on which the shop works, whose length only the user knows. */
    boolean isInWorkingDays() {
        return WORKING_DAYS.matcher(key + String.join("", wordsOf(remark))).matches();
    }

    private static boolean isPerPiece(String text) {
        List<String> words = wordsOf(text);
        return words.size() > 1
                && text.matches("(?i).*(/| per | pro ).*")
                && PIECES.matcher(words.get(words.size() - 1)).matches()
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
            boolean plain = PLAIN_UNITS.contains(word);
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
        boolean countsPieces =
                (PIECES.matcher(counted).matches() || rate.group(3).length() > " an ".length())
                        && !NO_PIECES.matcher(counted).matches()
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
                .filter(at -> at == words.size() - 1 || !LITTLE_WORDS.contains(words.get(at)))
                .mapToObj(words::get)
                .toList();
    }
}
