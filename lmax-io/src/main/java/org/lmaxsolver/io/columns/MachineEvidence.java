package org.lmaxsolver.io.columns;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.common.ColumnRole;

/** Judges whether the columns of numbers in a wide table are machines, by their headers and by one another's values. */
public final class MachineEvidence {
    private static final double SOMEWHAT_FAR = 8;
    private static final double VERY_FAR = 100;
    private static final Pattern MACHINE_WORD =
            Pattern.compile("(m|mc|[a-z])?\\d+|[a-z]|.*(machine|maschine|maquina|makin[ea]"
                    + "|tezgah|lathe|mill|saw|drill|press|cnc|laser|grinder|router|printer|oven|robot|edm|welder|cutter|packer"
                    + "|frase|sage|drehbank|bohr|fraiseuse|perceuse|torn[oa]|fresa|freze|prensa|선반|밀링|호기|설비|프레스).*"
                    + "|(line|linie|ligne|linea|linha|cell|station|worker|crew|team|server|runner|node|cpu|gpu)(\\d+|[a-z])"
                    + "|(by)?hand|manual|manuell?|automatic|cpu|gpu|laptop|desktop|workstation|server|cluster|cloud");
    private static final Pattern STEP = Pattern.compile(
            "(step|stage|operation|phase|schritt|arbeitsgang|etape|etapa|paso|공정)\\d+|(op|oper|ag)\\d+0");

    private final ColumnUses uses;
    private final List<Integer> columns;
    private final Set<Integer> evident = new HashSet<>();

    /** Takes the columns that hold only times, if they hold anything. */
    MachineEvidence(ColumnUses uses, List<Integer> columns) {
        this.uses = uses;
        this.columns = columns;
        Map<String, Long> stems = columns.stream()
                .collect(Collectors.groupingBy(column -> uses.heading(column).stem(), Collectors.counting()));
        for (int column : columns) {
            Heading heading = uses.heading(column);
            if (isNamedLikeMachine(heading)
                    || isListed(column)
                    || heading.unit() != null
                    || heading.wording().unit() != null
                    || uses.values(column).lengths > 0
                    || (!heading.stem().isEmpty() && stems.getOrDefault(heading.stem(), 0L) > 1)) {
                evident.add(column);
            }
        }
    }

    public static boolean isNamedLikeMachine(Heading heading) {
        return MACHINE_WORD.matcher(heading.wording().key()).matches();
    }

    /** Tells whether a header is that of a step, one of several that a job goes through. */
    public static boolean isStep(Heading heading) {
        return STEP.matcher(heading.wording().key()).matches();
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

    /** Makes each column a machine, with a note where there is doubt, or asks about it. */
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
            }
        }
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
                && distance >= (outnumbered ? Magnitudes.FAR : VERY_FAR)
                && (outnumbered || isLargest(column, peers))) {
            ask(column, "has numbers far from the other machines' times, as a count, a rate, a price or a date would");
        } else if (distance >= SOMEWHAT_FAR || (own.isRowNumber() && columns.size() > 1)) {
            uses.source.note(name
                    + " is read as a machine, though its numbers are unlike the others'; if it is none, add --ignore "
                    + uses.header.argument(column));
        } else if (uses.lacks(ColumnRole.DUE) && !evident.isEmpty()) {
            uses.source.note(name + " is read as a machine; if it has the due dates, add --due-column "
                    + uses.header.argument(column));
        } else if (standsOutOfSeries(column)) {
            uses.source.note(
                    name + " is read as a machine, though its name is unlike the others'; if it is none, add --ignore "
                            + uses.header.argument(column));
        }
    }

    /** Tells whether the other machines are all numbered, as in "node1", "node2", and this column is not. */
    private boolean standsOutOfSeries(int column) {
        return evident.size() > 1
                && evident.size() == columns.size() - 1
                && uses.heading(column).stem().isEmpty()
                && evident.stream()
                        .noneMatch(other -> uses.heading(other).stem().isEmpty());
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
        uses.askToIgnore(column, reason + "; name the machines with --machine-columns, or");
    }
}
