package org.lmaxsolver.io.columns;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.common.Words;

/** Judges whether the columns of numbers in a wide table are machines, by their headers and by one another's values. */
public final class MachineEvidence {

    /** A column of times that is this many times larger or smaller than the others is hardly one of them. */
    public static final double FAR = 20;

    private static final double VERY_FAR = 100;

    private final ColumnUses uses;
    private final List<Integer> columns;

    /** The columns that surely hold times, and among them those that surely stand for machines. */
    private final Set<Integer> evident = new HashSet<>();

    private final Set<Integer> vouched = new HashSet<>();

    /** Takes the columns that hold only times, if they hold anything. */
    MachineEvidence(ColumnUses uses, List<Integer> columns) {
        this.uses = uses;
        this.columns = columns;
        List<Heading> headings = columns.stream().map(uses::heading).toList();
        Map<String, Long> stems =
                headings.stream().collect(Collectors.groupingBy(Heading::stem, Collectors.counting()));
        for (int column : columns) {
            Heading heading = uses.heading(column);
            boolean isInSeries = !heading.stem().isEmpty() && stems.getOrDefault(heading.stem(), 0L) > 1;
            boolean isMeasure = isInSeries
                    && (Words.MEASURE_ENDING.matches(heading.stem()) || objection(Heading.of(heading.stem())) != null)
                    && !isNamedLikeMachine(heading);
            if (isListed(column)
                    || (isInSeries && !isMeasure)
                    || (isSurelyMachine(heading, headings) && !isFlag(column))) {
                vouched.add(column);
            }
            if (isListed(column) || isInSeries || isNamedLikeMachine(heading) || hasTimeUnit(uses, column)) {
                evident.add(column);
            }
        }
    }

    /** Letters name machines if they run A, B, C; "p", "d" and "w" are a textbook's time, due date and weight. */
    public static boolean isSurelyMachine(Heading heading, List<Heading> all) {
        String key = heading.key();
        if (!key.matches("[b-ln-wyz]")) {
            return (isNamedLikeMachine(heading) && !heading.says(Words.NO_MACHINE_NAME))
                    || heading.says(Words.LIKELY_MACHINE_NAME);
        }
        return all.stream().map(Heading::key).anyMatch(String.valueOf((char) (key.charAt(0) - 1))::equals);
    }

    private boolean isFlag(int column) {
        Magnitudes numbers = uses.values(column).magnitudes;
        return columns.size() > 1
                && uses.heading(column).stem().isEmpty()
                && numbers.least() == 1
                && numbers.greatest() == 1
                && uses.values(column).amounts > 2;
    }

    static boolean hasTimeUnit(ColumnUses uses, int column) {
        Heading heading = uses.heading(column);
        return heading.unit() != null || heading.wording().unit() != null || uses.values(column).lengths > 0;
    }

    public static boolean isNamedLikeMachine(Heading heading) {
        return heading.says(Words.MACHINE_NAME);
    }

    /** Tells whether a header is that of a step, one of several that a job goes through. */
    public static boolean isStep(Heading heading) {
        return heading.says(Words.STEP_NAME);
    }

    /** Returns what a header says that its numbers are, if that is no time on a machine. */
    static @Nullable String objection(Heading heading) {
        if (heading.isRate()) {
            return "a rate";
        }
        if (heading.is(Topic.QUANTITY) || heading.is(Topic.CREW)) {
            return "a count";
        }
        if (heading.rank(Topic.DUE) == 0 || heading.is(Topic.RELEASE)) {
            return "a date";
        }
        return heading.isMeasure() || heading.isUnmodelled() || heading.is(Topic.SETUP) ? "no time" : null;
    }

    private boolean isListed(int column) {
        String name = uses.heading(column).name();
        int pin = uses.of(ColumnRole.PIN);
        return uses.shop.isMachineOrGroup(name)
                || uses.source.options().machines().ready().keySet().stream().anyMatch(name::equalsIgnoreCase)
                || (pin >= 0 && uses.values(pin).values().contains(name));
    }

    /** Makes each column a machine, as a guess where there is doubt, or asks about it. */
    void judge() {
        // Operations are numbered 10, 20 and 30, but operators 9, 10 and 11.
        Set<String> otherStems = columns.stream()
                .map(uses::heading)
                .filter(heading -> !isStep(heading))
                .map(Heading::stem)
                .collect(Collectors.toSet());
        Set<Integer> steps = columns.stream()
                .filter(column -> isStep(uses.heading(column))
                        && !otherStems.contains(uses.heading(column).stem()))
                .collect(Collectors.toSet());
        List<Integer> known = columns.stream()
                .filter(column -> uses.values(column).magnitudes.isKnown())
                .toList();
        List<Integer> evidentKnown = known.stream().filter(evident::contains).toList();
        boolean othersHaveUnits =
                columns.stream().anyMatch(column -> uses.heading(column).unit() != null);
        for (int column : columns) {
            uses.set(column, ColumnUses.Use.MACHINE);
            if (steps.size() > 1 && steps.contains(column) && !isListed(column)) {
                ask(column, "looks like one of a job's steps, which follow one another; Lmax gives a job one machine");
            } else if (!evident.contains(column) && !uses.values(column).isEmpty()) {
                doubt(column, evidentKnown.isEmpty() ? known : evidentKnown, othersHaveUnits);
            } else if (!isListed(column)
                    && uses.heading(column).stem().isEmpty()
                    && !hasTimeUnit(uses, column)
                    && distance(column, known) >= FAR) {
                vouched.remove(column);
            }
        }
        if (uses.named.machines().isEmpty()) {
            noteGuesses();
        }
    }

    /** Says which columns are machines only for want of a better reading. */
    private void noteGuesses() {
        List<Integer> machines = uses.all(ColumnUses.Use.MACHINE);
        List<Integer> guessed = machines.stream()
                .filter(column -> !vouched.contains(column)
                        && uses.heading(column).wording().rate() == null)
                .toList();
        if (guessed.isEmpty()) {
            return;
        }
        String first = uses.header.describe(guessed.get(0));
        String names = Texts.list(guessed.stream()
                .map(column -> Texts.quote(uses.heading(column).text()))
                .toList());
        uses.source.guess(
                machines.size() == 1
                        ? first + " is read as the times on the only machine; if there are more, add --time-column "
                                + uses.header.argument(machines.get(0)) + " and --machines or --machine-column"
                        : (guessed.size() == 1
                                        ? first + " is read as a machine"
                                        : "columns " + names + " are read as machines")
                                + " that a job can use instead of the others, not as steps, counts, measures or due dates;"
                                + " --time-column, --due-column or --ignore says otherwise",
                "--machine-columns",
                machines.stream().map(uses.header::nameForOption).collect(Collectors.joining(",")));
    }

    private void doubt(int column, List<Integer> peers, boolean othersHaveUnits) {
        Magnitudes own = uses.values(column).magnitudes;
        String name = uses.header.describe(column);
        double distance = distance(column, peers);
        boolean outnumbered = !evident.isEmpty() || peers.size() > 2;
        if (uses.lacks(ColumnRole.DUE) && (!evident.isEmpty() || distance >= 2) && isLargest(column, peers)) {
            uses.suggest(
                    ColumnRole.DUE,
                    column,
                    "there is no due column, and " + name + " is unlike the machines; name it with"
                            + " --due-column, or name the machines with --machine-columns to plan without due dates");
        } else if (othersHaveUnits && uses.header.preamble().declarations().unit() == null) {
            ask(column, "has no unit, unlike the machines' columns (if it is one of them, add --unit)");
        } else if (uses.sideNotes.mayBeNote(column) && uses.values(column).filled() == 1 && uses.survey.rows() > 2) {
            ask(column, "stands apart from the table with one number, like a note");
        } else if (own.isRowNumber() && !evident.isEmpty()) {
            ask(column, "counts the rows, so it hardly holds times");
        } else if (!own.isAllNines()
                && distance >= (outnumbered ? FAR : VERY_FAR)
                && (outnumbered || isLargest(column, peers))) {
            ask(column, "has numbers far from the other machines' times, as a count, a rate, a price or a date would");
        }
    }

    private boolean isLargest(int column, List<Integer> peers) {
        double own = uses.values(column).magnitudes.typical();
        return peers.stream().allMatch(peer -> uses.values(peer).magnitudes.typical() <= own);
    }

    /** Returns by what factor a column differs from the nearest of the others, or 1 if its numbers mingle with theirs. */
    private double distance(int column, List<Integer> peers) {
        Magnitudes own = uses.values(column).magnitudes;
        double nearest = Double.POSITIVE_INFINITY;
        for (int at = 0; at < peers.size() && nearest > 1; at++) {
            if (peers.get(at) != column) {
                Magnitudes other = uses.values(peers.get(at)).magnitudes;
                boolean mingles = own.least() <= other.greatest() && other.least() <= own.greatest();
                double ratio = own.typical() / other.typical();
                nearest = Math.min(nearest, mingles ? 1 : Math.max(ratio, 1 / ratio));
            }
        }
        return own.isKnown() && nearest < Double.POSITIVE_INFINITY ? nearest : 1;
    }

    private void ask(int column, String reason) {
        uses.askToIgnore(
                column,
                reason + "; name the machines with --machine-columns, or a job's only time with --time-column, or");
    }
}
