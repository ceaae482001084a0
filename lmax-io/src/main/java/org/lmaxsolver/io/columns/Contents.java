package org.lmaxsolver.io.columns;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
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
        for (Contents kind : values()) {
            long fitting = cells.stream().filter(kind.fits).count();
            if (kind == YES_OR_NO ? fitting == cells.size() : 2 * fitting > cells.size()) {
                return kind;
            }
        }
        return Set.copyOf(cells).size() < cells.size() ? FEW_VALUES : FREE_TEXT;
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
