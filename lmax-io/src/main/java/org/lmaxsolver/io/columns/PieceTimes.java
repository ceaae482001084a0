package org.lmaxsolver.io.columns;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.common.Vocabulary;
import org.lmaxsolver.io.common.Words;

/** Keeps a time for one piece from being planned as the time of a whole order. */
final class PieceTimes {
    private static final Pattern COUNT = Pattern.compile("\\d[\\d., ]*" + Vocabulary.group("pieces") + "\\.?");
    private static final Pattern FOR_SEVERAL =
            Pattern.compile("(?i).*(/|\\b" + Vocabulary.group("per") + " ) ?10+\\b.*");

    private static final Pattern PER = Pattern.compile("(?i).+ " + Vocabulary.group("per") + " (?!job|order).+");

    private final ColumnUses uses;
    private final boolean areForOne;

    PieceTimes(ColumnUses uses) {
        this.uses = uses;
        areForOne = times().mapToObj(uses::heading)
                .anyMatch(heading -> heading.wording().isTimePerPiece()
                        || (heading.is(Topic.TIME) && heading.says(Words.FOR_ONE_PIECE)));
    }

    /** In the wide layout, any column may yet become a machine. */
    private IntStream times() {
        return uses.has(ColumnRole.TIME)
                ? IntStream.of(uses.of(ColumnRole.TIME))
                : IntStream.range(0, uses.header.width())
                        .filter(column -> JobColumns.isWide(uses) && uses.values(column).amounts > 0);
    }

    /** As in "Cycle time" and "Minutes per frame". */
    boolean areLikelyForOne() {
        int time = uses.of(ColumnRole.TIME);
        return areForOne
                || (time >= 0
                        && (PER.matcher(uses.heading(time).text()).matches()
                                || Words.LIKELY_FOR_ONE_PIECE.matches(
                                        uses.heading(time).wording().key()
                                                + uses.heading(time).wording().remark())));
    }

    /** As in "min per 100", which neither ignoring a quantity nor multiplying by it would read rightly. */
    boolean areForSeveral() {
        return times().mapToObj(uses::heading)
                .anyMatch(heading -> heading.is(Topic.TIME)
                        && FOR_SEVERAL.matcher(heading.text()).matches());
    }

    /** Beside times for one piece, "Lot" counts pieces too. */
    boolean isQuantity(Heading heading) {
        return heading.is(Topic.QUANTITY)
                || (areForOne
                        && uses.header.about(Topic.QUANTITY).isEmpty()
                        && (heading.says(Words.LOT)
                                || Words.PIECES.matches(
                                        heading.wording().remark().replace(".", ""))));
    }

    /** Call it once all columns are settled. */
    void doubtMissingQuantity() {
        if (!areLikelyForOne() || !uses.lacks(ColumnRole.QUANTITY) || !uses.mayRefuse()) {
            return;
        }
        for (int column : uses.all(ColumnUses.Use.TEXT)) {
            if (areForOne
                    && !uses.header.isClaimed(column)
                    && uses.values(column).values().stream()
                            .map(cell -> Texts.withoutAccents(Texts.fold(cell)))
                            .anyMatch(COUNT.asMatchPredicate())) {
                uses.refuse(
                        column,
                        "counts pieces, and the times are for one; write bare numbers in it, and multiply with"
                                + " --quantity-column " + uses.header.argument(column));
            }
        }
        int time = uses.of(ColumnRole.TIME);
        if (!uses.hasQuestions() && (areForOne || !uses.header.isClaimed(time))) {
            uses.source.guess(
                    "the times " + (areForOne ? "are" : "may be")
                            + " for one piece, and no quantity is read, so each job is planned as one piece",
                    areForOne
                            ? new String[0]
                            : new String[] {ColumnRole.TIME.option(), uses.header.nameForOption(time)});
        }
    }
}
