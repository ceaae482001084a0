package org.lmaxsolver.io.columns;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Texts;

/** Questions the text columns that look like a rule, which a plan that only carries them could break. */
final class TextDoubts {
    private static final Pattern NO_RULE =
            Pattern.compile(".*(prefer|last|previous|current|usual|default|alt|backup|note|comment|remark).*");
    private static final Pattern FURTHER_MACHINE = Pattern.compile(
            "(alt|alternate|alternative|backup|second|secondary|other)(machine|resource|line|workcent(er|re))s?\\d*"
                    + "|(machine|resource|maschine|maquina|makine|설비)\\d+|(ausweich|alternativ)maschine"
                    + "|(machine|maquina)alternativ[ea]");
    private static final Pattern EXCLUSION = Pattern.compile(
            "(must|do|may)?(not|never|cannot|cant)(on|allowed|run|use|eligible).*|.*(exclu[ds]|forbid|banned|ineligible|except"
                    + "|nichtauf|gesperrt|ausgeschlossen|interdit|sauf|pro[h]?ibid|yasak|불가|제외).*");
    private static final Pattern PROCESS = Pattern.compile("process|prozess|processus|process?o|islem|activity|phase");

    private static final int MOST_ROWS = 100_000;

    private final ColumnUses uses;
    private final Header header;
    private final Set<String> jobs = new HashSet<>();

    TextDoubts(ColumnUses uses) {
        this.uses = uses;
        header = uses.header;
    }

    void raise() throws IOException {
        if (header.preamble().hasSettings()) {
            return;
        }
        Set<Integer> doubted = doubtTextThatNamesMachines();
        for (int column : uses.all(ColumnUses.Use.TEXT)) {
            if (doubted.contains(column) || header.isClaimed(column) || uses.values(column).texts == 0) {
                continue;
            }
            String key = uses.heading(column).wording().key();
            if (FURTHER_MACHINE.matcher(key).matches()) {
                uses.carryWithNote(
                        column,
                        " and has no bearing on the plan; list a job's machines in one cell, as in 'Saw, Drill'");
            } else if (uses.heading(column).is(Topic.MACHINE)
                    && uses.has(ColumnRole.TIME)
                    && uses.lacks(ColumnRole.MACHINE)
                    && uses.lacks(ColumnRole.ALLOWED)) {
                uses.carryWithNote(column, " and keeps no job from a machine; --allowed-column reads it");
            } else if (PROCESS.matcher(key).matches()
                    && jobsRepeat()
                    && uses.values(column).values().size() > 1) {
                uses.carryWithNote(
                        column, "; a job's rows are machines to choose from, not steps that follow one another");
            } else if (namesOtherJobs(column)) {
                uses.carryWithNote(column, ", though it names jobs; Lmax makes no job wait for another");
            }
        }
    }

    /** A column of predecessors has a blank for the first job, and lacks the name of the last. */
    private boolean namesOtherJobs(int column) throws IOException {
        Set<String> cells = uses.values(column).values();
        return uses.values(column).filled() < uses.survey.rows()
                && cells.size() < jobs().size()
                && cells.stream().allMatch(cell -> jobs.contains(cell) || namesJobs(MachineNames.split(cell)));
    }

    private boolean namesJobs(List<String> names) {
        return !names.isEmpty() && jobs.containsAll(names);
    }

    private boolean jobsRepeat() throws IOException {
        return uses.has(ColumnRole.MACHINE) && !jobs().isEmpty() && jobs.size() < uses.survey.rows();
    }

    /** Returns the jobs' names, or none if the table is too long to be read once more for a note. */
    private Set<String> jobs() throws IOException {
        if (jobs.isEmpty() && uses.has(ColumnRole.JOB) && uses.survey.rows() <= MOST_ROWS) {
            header.forEachRow(row -> jobs.add(row.text(uses.of(ColumnRole.JOB))));
            jobs.remove("");
        }
        return jobs;
    }

    /** Under a header that we do not know, machines' names are likely a rule that the plan would break. */
    private Set<Integer> doubtTextThatNamesMachines() {
        Set<Integer> doubted = new HashSet<>();
        if (uses.has(ColumnRole.MACHINE) || !uses.lacks(ColumnRole.ALLOWED)) {
            return doubted;
        }
        Set<String> headers = uses.all(ColumnUses.Use.MACHINE).stream()
                .map(column -> Texts.fold(uses.heading(column).name()))
                .collect(Collectors.toSet());
        for (int column : uses.all(ColumnUses.Use.TEXT)) {
            Set<String> cells = uses.values(column).values();
            Set<String> names = MachineNames.mentionedIn(cells);
            if (header.isClaimed(column)
                    || names.isEmpty()
                    || uses.values(column).texts == 0
                    || !names.stream()
                            .allMatch(name -> uses.shop.isMachineOrGroup(name) || headers.contains(Texts.fold(name)))) {
                continue;
            }
            doubted.add(column);
            if (EXCLUSION.matcher(uses.heading(column).wording().key()).matches()) {
                uses.refuse(
                        column,
                        "names machines that a job must not use, and is not read; leave its time on them blank, or list"
                                + " the others in a column headed 'allowed machines'");
            } else if (uses.lacks(ColumnRole.ALLOWED)
                    && headers.isEmpty()
                    && cells.stream().anyMatch(MachineNames::isList)
                    && !NO_RULE.matcher(uses.heading(column).wording().key()).matches()) {
                uses.suggest(
                        ColumnRole.ALLOWED,
                        column,
                        header.describe(column) + " lists machines; if a job must keep to them,"
                                + " say so with --allowed-column, or else add --text " + header.argument(column));
            } else {
                uses.carryWithNote(column, ", though it names machines; --allowed-column keeps each job to them");
            }
        }
        return doubted;
    }
}
