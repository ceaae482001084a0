package org.lmaxsolver.io.columns;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lmaxsolver.io.common.ColumnRole;

/** Keeps a time for one piece from being planned as the time of a whole order. */
final class PieceTimes {
    private static final String PIECES =
            "(pcs?|pieces?|units?|parts|ea|stk|st(ü|ue)ck|pi[eè]ces|piezas|pe[cç]as|adet|개)\\.?";
    private static final Pattern COUNT = Pattern.compile("(?iu)\\d[\\d., ]*" + PIECES);
    private static final Pattern COUNT_REMARK = Pattern.compile(PIECES);
    private static final Pattern COUNT_KEY = Pattern.compile("lot|lote|los|batch|ordered|size|volume");
    private static final Pattern FOR_ONE = Pattern.compile(".*per(piece|unit|part|item|pc)|(piece|unit)time|.*stuck.*");
    private static final Pattern FOR_SEVERAL = Pattern.compile("(?i).*(/|\\b(per|pro|je|par|por) ) ?10+\\b.*");

    private final ColumnUses uses;
    private final boolean areForOne;

    PieceTimes(ColumnUses uses) {
        this.uses = uses;
        areForOne = times().mapToObj(uses::heading)
                .anyMatch(heading -> heading.wording().isTimePerPiece()
                        || (heading.is(Topic.TIME)
                                && FOR_ONE.matcher(heading.wording().key()).matches()));
    }

    /** In the wide layout, any column may yet become a machine. */
    private IntStream times() {
        return uses.has(ColumnRole.TIME)
                ? IntStream.of(uses.of(ColumnRole.TIME))
                : IntStream.range(0, uses.header.width())
                        .filter(column -> JobColumns.isWide(uses) && uses.values(column).amounts > 0);
    }

    boolean areForOne() {
        return areForOne;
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
                        && (COUNT_KEY.matcher(heading.wording().key()).matches()
                                || COUNT_REMARK
                                        .matcher(heading.wording().remark())
                                        .matches()));
    }

    /** Call it once all columns are settled. */
    void doubtMissingQuantity() {
        if (!areForOne
                || !uses.lacks(ColumnRole.QUANTITY)
                || uses.header.preamble().hasSettings()) {
            return;
        }
        for (int column : uses.all(ColumnUses.Use.TEXT)) {
            if (!uses.header.isClaimed(column)
                    && uses.values(column).values().stream().anyMatch(COUNT.asMatchPredicate())) {
                uses.refuse(
                        column,
                        "counts pieces, and the times are for one; write bare numbers in it, and multiply with"
                                + " --quantity-column " + uses.header.argument(column));
            }
        }
        if (!uses.hasQuestions()) {
            uses.source.note(
                    "the times are for one piece, and no quantity is read, so each job is planned as one piece");
        }
    }
}
