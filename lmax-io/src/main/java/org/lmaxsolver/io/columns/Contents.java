package org.lmaxsolver.io.columns;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lmaxsolver.io.common.Vocabulary;
import org.lmaxsolver.io.common.Words;
import org.lmaxsolver.io.values.DateText;
import org.lmaxsolver.io.values.Durations;
import org.lmaxsolver.io.values.Numbers;

/** What a column's cells are, whatever its header says and in whatever language. The first kind that fits counts. */
public enum Contents {
    YES_OR_NO("yes and no", cell -> isYesOrNo(cell) || cell.equals("1") || cell.equals("0")),
    DATES("dates", cell -> DateText.of(cell) != null),
    PERCENTAGES("percentages", cell -> cell.endsWith("%") || cell.startsWith("%")),
    NUMBERS("numbers", Numbers::isNumber),
    TIMES("times", cell -> Durations.parse(cell) != null),
    /** "180 °C", and dates in a spelling that is not read. */
    MEASURES("numbers with words or signs", cell -> cell.matches("(?s)[-+<>~€$£]? ?\\d.*")),
    LISTS("lists", MachineNames::isList),
    FEW_VALUES("values that repeat", cell -> false),
    /** Every cell differs, as names and descriptions do. */
    FREE_TEXT("text", cell -> false);

    public final String phrase;

    @SuppressWarnings("ImmutableEnumChecker") // the predicates have no state
    private final Predicate<String> fits;

    Contents(String phrase, Predicate<String> fits) {
        this.phrase = phrase;
        this.fits = fits;
    }

    /** Judges the cells that are not blank. One slip does not change the kind, but a flag has only two values. */
    public static Contents of(List<String> cells) {
        Map<String, Long> counts = count(cells);
        for (Contents kind : values()) {
            long fitting = counts.entrySet().stream()
                    .filter(cell -> kind.fits.test(cell.getKey()))
                    .mapToLong(Map.Entry::getValue)
                    .sum();
            if (kind == YES_OR_NO ? fitting == cells.size() : 2 * fitting > cells.size()) {
                return kind;
            }
        }
        return counts.size() < cells.size() ? FEW_VALUES : FREE_TEXT;
    }

    /** Returns how often each value occurs, in the order of their first cells. */
    static Map<String, Long> count(List<String> cells) {
        return cells.stream().collect(Collectors.groupingBy(cell -> cell, LinkedHashMap::new, Collectors.counting()));
    }

    /** Tells whether a column is plainly a label: its header says so, and its cells do not gainsay it. */
    public static boolean areLabels(Heading heading, List<String> cells) {
        if (!heading.isPlainLabel() || cells.stream().allMatch(Numbers::isNumber)) {
            return heading.isPlainLabel();
        }
        return switch (of(cells)) {
            case YES_OR_NO, DATES, PERCENTAGES -> false;
            // A bare "Name" or "Code" that repeats may be a person's or a tool's.
            case FEW_VALUES -> Vocabulary.rank("number", heading.key()) < 0;
            default -> true;
        };
    }

    static boolean isYesOrNo(String cell) {
        return Words.YES.matches(cell) || Words.NO.matches(cell);
    }
}
