package org.lmaxsolver.io.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The words that the readers know, from a resource file for each language, such as {@code de.words}.
 *
 * <p>A line is {@code key: alternatives}, with the alternatives parted by {@code |}; one that starts with {@code //} is
 * a comment. The lines of a key add up, over all languages, since one file often mixes them. Where a key has ranks,
 * {@code key.1} is less telling than {@code key}, and so on.
 *
 * <p>Most keys are regular expressions, in which accents do not count and {@code #} stands for any word of the key
 * {@code number}, such as "no" or "code".
 */
public final class Vocabulary {
    private static final List<String> LANGUAGES = List.of("en", "de", "fr", "es", "pt", "tr", "ko");
    private static final Map<String, String> ALTERNATIVES = load();

    /** Compiled on first use, since most files need few of them. */
    private static final Map<String, List<Pattern>> PATTERNS = new ConcurrentHashMap<>();

    private Vocabulary() {}

    /** Returns the key that a constant stands for: {@code work-centre} for {@code WORK_CENTRE}. */
    public static String keyOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the alternatives of a key that lists plain words, as they are written, the most telling first. */
    public static List<String> list(String key) {
        return ranks(key).isEmpty()
                ? List.of()
                : List.of(String.join("|", ranks(key)).split("\\|", -1));
    }

    /** Returns the first rank of the key that the text matches, or -1. The text is in lower case, without accents. */
    public static int rank(String key, String text) {
        List<Pattern> patterns = PATTERNS.computeIfAbsent(key, Vocabulary::compile);
        for (int rank = 0; rank < patterns.size(); rank++) {
            if (patterns.get(rank).matcher(text).matches()) {
                return rank;
            }
        }
        return -1;
    }

    /** Returns a key's alternatives as one group, for use in a larger expression. */
    public static String group(String key) {
        return "(?:" + Texts.withoutAccents(Objects.requireNonNull(ALTERNATIVES.get(key), key)) + ")";
    }

    private static List<Pattern> compile(String key) {
        if (!ALTERNATIVES.containsKey(key)) {
            throw new IllegalStateException("no language has words for " + key);
        }
        String number = group("number");
        return ranks(key).stream()
                .map(words -> Pattern.compile(Texts.withoutAccents(words).replace("#", number)))
                .toList();
    }

    private static List<String> ranks(String key) {
        List<String> ranks = new ArrayList<>();
        for (String words = ALTERNATIVES.get(key); words != null; words = ALTERNATIVES.get(key + "." + ranks.size())) {
            ranks.add(words);
        }
        return ranks;
    }

    private static Map<String, String> load() {
        Map<String, String> alternatives = new HashMap<>();
        for (String language : LANGUAGES) {
            try (InputStream file = Vocabulary.class.getResourceAsStream(language + ".words")) {
                String text = new String(Objects.requireNonNull(file, language).readAllBytes(), UTF_8);
                for (String line : text.split("\n", -1)) {
                    int colon = line.indexOf(':');
                    if (colon > 0 && !line.startsWith("//")) {
                        alternatives.merge(
                                line.substring(0, colon),
                                line.substring(colon + 1).strip(),
                                (a, b) -> a + "|" + b);
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return Map.copyOf(alternatives);
    }
}
