package org.lmaxsolver.io.columns;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.common.Words;

/** Asks about the columns that would change the problem in a way that the model lacks, or that only the user can tell. */
final class UnmodelledColumns {
    private static final Pattern BETWEEN_JOBS = Pattern.compile("[,;|/+&\\s]+");
    private static final Pattern STEP_NUMBER = Pattern.compile("(?i)(op|step|ag|s)?[ .-]?\\d+");

    private final ColumnUses uses;
    private final Header header;
    private final PieceTimes pieceTimes;

    UnmodelledColumns(ColumnUses uses, PieceTimes pieceTimes) {
        this.pieceTimes = pieceTimes;
        this.uses = uses;
        header = uses.header;
    }

    /** Asks about a column, or makes it text, if it is of this kind. Returns whether it was. */
    boolean settle(int column) {
        Heading heading = uses.heading(column);
        ColumnSurvey values = uses.values(column);
        if (values.isEmpty()) {
            return false;
        }
        if (heading.is(Topic.PREDECESSOR) && settlePredecessor(column)) {
            return true;
        }
        boolean mayBeMachine = JobColumns.isWide(uses)
                && !heading.isLabel()
                && values.hasOnlyNumbers()
                && heading.key().equals("op");
        if (heading.is(Topic.STEP)
                && !mayBeMachine
                && values.values().stream().allMatch(STEP_NUMBER.asMatchPredicate())) {
            return settle(
                    column,
                    values.values().size() > 1,
                    "numbers a job's steps, and Lmax does not make one wait for another");
        }
        int time = Math.max(uses.of(ColumnRole.TIME), uses.of(ColumnRole.RATE));
        if (time >= 0
                && uses.heading(time).says(Words.FOR_ONE_PERSON)
                && uses.mayRefuse()
                && values.hasOnlyNumbers()
                && (heading.is(Topic.CREW) || heading.isSummary())) {
            uses.refuse(
                    column,
                    "may give a crew, and " + header.describe(time) + " is for one person; give it for the whole crew,"
                            + " and leave this column out with --ignore " + header.argument(column));
            return true;
        }
        if (heading.is(Topic.CREW)) {
            return settle(
                    column,
                    values.amounts > 0 && !heading.isSummary(),
                    "gives a crew, and Lmax does not model people or other shared resources");
        }
        if (values.hasNumbers()
                && (heading.isUnmodelled() || uses.named.machines().isEmpty())
                && settleCount(column)) {
            return true;
        }
        if (heading.is(Topic.WEIGHT) && settleWeight(column)) {
            return true;
        }
        if (heading.isUnmodelled() && values.amounts + values.dates > 0) {
            String hint = heading.rank(ColumnRole.START) >= 0 ? "--release-column reads an earliest start; " : "";
            uses.askToIgnore(
                    column,
                    "would change the problem in a way that Lmax does not model; " + hint
                            + (JobColumns.isWide(uses)
                                    ? "if it is no machine (see --machine-columns),"
                                    : "to plan without it,"));
            return true;
        }
        return false;
    }

    /** Only the user knows whether a weight is in kilograms, and whether priority 1 is first or last. */
    private boolean settleWeight(int column) {
        String option = "--weight-column " + header.argument(column);
        if (uses.values(column).amounts == 0) {
            uses.set(column, ColumnUses.Use.TEXT);
            return true;
        }
        Heading heading = uses.heading(column);
        boolean isPassedOver = heading.isLabel()
                || uses.values(column).texts > 0
                || !uses.named.machines().isEmpty();
        if (!heading.isUnmodelled() && isPassedOver) {
            return false;
        }
        if (uses.has(ColumnRole.WEIGHT)) {
            uses.askToIgnore(
                    column,
                    "may say how much a job matters, but the weights are in "
                            + header.describe(uses.of(ColumnRole.WEIGHT)) + ";");
            return true;
        }
        uses.askToIgnore(
                column,
                "may say how much a job matters; if its lateness is to count so many times over, add " + option
                        + ", and for ranks what each is worth, as in --weight-values 1=10,2=3,3=1; or"
                        + (JobColumns.isWide(uses) ? ", if it is no machine (see --machine-columns)," : ""));
        return true;
    }

    private boolean settlePredecessor(int column) {
        ColumnSurvey values = uses.values(column);
        boolean hasNumbers = uses.heading(column).isUnmodelled() && values.amounts + values.dates > 0;
        boolean fits = hasNumbers || namesJobs(values.values());
        return (fits || values.texts > 0)
                && settle(column, fits, "makes a job wait for another, which Lmax does not model");
    }

    private boolean settle(int column, boolean fits, String reason) {
        boolean wasText =
                uses.values(column).amounts == 0 || uses.heading(column).isLabel();
        if (fits && !(wasText && !uses.mayRefuse())) {
            uses.askToIgnore(column, reason + "; to plan without that,");
        } else {
            uses.set(column, ColumnUses.Use.TEXT);
        }
        return true;
    }

    private boolean namesJobs(Set<String> cells) {
        Set<String> names = cells.stream()
                .flatMap(cell ->
                        Stream.of(Stream.of(cell), MachineNames.split(cell).stream(), BETWEEN_JOBS.splitAsStream(cell)))
                .flatMap(parts -> parts)
                .map(Texts::fold)
                .collect(Collectors.toSet());
        // A job may be named by another of its labels, such as an id beside its name.
        return IntStream.range(0, header.width())
                .filter(column -> column == uses.of(ColumnRole.JOB)
                        || uses.heading(column).is(Topic.JOB))
                .anyMatch(label -> uses.survey.sample().stream()
                        .anyMatch(row -> !row.get(label).isEmpty() && names.contains(Texts.fold(row.get(label)))));
    }

    private boolean settleCount(int column) {
        Heading heading = uses.heading(column);
        boolean isRate = heading.isRate() && !heading.isLabel();
        if (!isRate && !(pieceTimes.isQuantity(heading) && uses.lacks(ColumnRole.QUANTITY))) {
            return false;
        }
        String name = header.describe(column);
        boolean hasTimes = uses.has(ColumnRole.TIME)
                || uses.has(ColumnRole.RATE)
                || !new MainColumns(uses).possibleTimes().isEmpty()
                || !uses.all(ColumnUses.Use.MACHINE).isEmpty();
        if (isRate) {
            boolean hasQuantity = !uses.lacks(ColumnRole.QUANTITY)
                    || !header.about(Topic.QUANTITY).isEmpty();
            if (!hasTimes && hasQuantity && uses.lacks(ColumnRole.RATE)) {
                uses.suggest(
                        ColumnRole.RATE,
                        column,
                        "there are no times; if " + name + " is pieces in a unit of time, say so with --rate-column");
            } else {
                uses.askToIgnore(
                        column,
                        "is a rate, not a time; use it with --rate-column and --quantity-column, head a machine's rates like"
                                + " 'Line 1 (pcs/h)', or");
            }
            return true;
        }

        String question = name + " is a quantity; if the times are for one piece, multiply them with --quantity-column "
                + header.argument(column) + ", and if they are for the whole job, leave it out with --ignore "
                + header.argument(column);
        if (pieceTimes.areForSeveral()) {
            uses.refuse(
                    column,
                    "is a quantity, and each time is for several pieces; give the time for one piece and add"
                            + " --quantity-column, or give it for the whole job");

        } else if (!hasTimes || pieceTimes.areLikelyForOne()) {
            uses.suggest(ColumnRole.QUANTITY, column, question);
        } else {
            uses.ask(column, "--ignore", question);
        }
        return true;
    }
}
