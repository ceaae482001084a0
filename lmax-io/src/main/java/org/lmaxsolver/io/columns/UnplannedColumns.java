package org.lmaxsolver.io.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.common.UnplannedRule;
import org.lmaxsolver.io.common.UnplannedRule.RuleKind;
import org.lmaxsolver.io.common.Words;

/**
 * Judges the columns that would be carried as text. Any of them may state a rule, so each is asked about or named as
 * not planned for, unless it is plainly a label. The header only sharpens the advice.
 */
final class UnplannedColumns {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,;:|/()+&]+|\\.$");
    private static final Pattern MENTIONS_A_MOMENT = Pattern.compile("\\d[-./:]\\d\\d");

    private final ColumnUses uses;
    private final Header header;
    private final Set<String> jobs;
    private final Set<String> machineHeaders;

    UnplannedColumns(ColumnUses uses) {
        this.uses = uses;
        header = uses.header;
        jobs = folded(uses.survey.cells(uses.of(ColumnRole.JOB)).stream());
        machineHeaders = folded(uses.all(ColumnUses.Use.MACHINE).stream()
                .map(column -> uses.heading(column).name()));
    }

    void judge() {
        for (int column : uses.all(ColumnUses.Use.TEXT)) {
            List<String> cells = uses.survey.cells(column);
            if (!header.isClaimed(column) && !cells.isEmpty() && !(uses.mayRefuse() && asks(column, cells))) {
                name(column, cells);
            }
        }
        int family = uses.of(ColumnRole.FAMILY);
        if (family >= 0 && uses.heading(family).says(Words.TOOL)) {
            watch(RuleKind.FAMILY_TOOL, family);
            if (uses.source.options().isStrict() && !header.isClaimed(family)) {
                uses.source.guess(
                        header.describe(family)
                                + " is read as the family alone, so one tool may be on two machines at once",
                        ColumnRole.FAMILY.option(),
                        header.nameForOption(family));
            }
        }
    }

    /** Asks about a column if a plan without it would plainly be wrong. Returns whether it did. */
    private boolean asks(int column, List<String> cells) {
        Heading heading = uses.heading(column);
        boolean mayRestrict =
                !uses.has(ColumnRole.MACHINE) && uses.lacks(ColumnRole.ALLOWED) && namesMachines(column, cells);
        String orElse = ", or else add --text " + header.argument(column);
        if (mayRestrict && heading.says(Words.EXCLUSION)) {
            uses.refuse(
                    column,
                    "names machines that a job must not use, and is not read; leave its time on them blank,"
                            + " or list the others in a column headed 'allowed machines'");
        } else if (mayRestrict
                && machineHeaders.isEmpty()
                && cells.stream().anyMatch(MachineNames::isList)
                && !heading.says(Words.NO_RULE)) {
            uses.suggest(
                    ColumnRole.ALLOWED,
                    column,
                    header.describe(column)
                            + " lists machines; if a job must keep to them, say so with --allowed-column" + orElse);
        } else if (uses.lacks(ColumnRole.RELEASE) && DateColumns.couldBeReleases(uses, column)) {
            uses.suggest(
                    ColumnRole.RELEASE,
                    column,
                    header.describe(column) + " has dates between the start and the due dates;"
                            + " if a job cannot start before its date, say so with --release-column" + orElse);
        } else {
            return false;
        }
        return true;
    }

    private void name(int column, List<String> cells) {
        Heading heading = uses.heading(column);
        List<String> byJob = uses.survey.cellsByJob(column, uses.of(ColumnRole.JOB));
        Contents contents = Contents.of(byJob);
        if (Contents.areLabels(heading, byJob)
                || heading.says(Words.PAST_DATE)
                || (heading.says(Words.UNIT_COLUMN) && UnitColumn.holdsUnits(uses.values(column)))) {
            return;
        }
        if (namesMachines(column, cells)) {
            leaveOut(column, "names machines", cells, "--allowed-column keeps each job to them");
        } else if (namesOtherJobs(column, cells)) {
            leaveOut(column, "names jobs", cells, "Lmax makes no job wait for another");
            watch(RuleKind.LINKED_JOBS, column);
        } else if (cells.stream().distinct().anyMatch(Words.PROGRESS::matches)) {
            leaveOut(
                    column,
                    "tells of progress",
                    cells.stream().filter(Words.PROGRESS::matches).toList(),
                    "every row is planned in full, so remove what is done or on hold, and shorten what has begun");
        } else if (heading.says(Words.REMARK)) {
            List<String> telling = cells.stream().filter(this::mentionsThePlan).toList();
            if (!telling.isEmpty()) {
                leaveOut(column, "mentions jobs, machines, dates or conditions", telling, "a remark changes no plan");
            }
        } else if (!isLabelByContents(column, contents, byJob)) {
            leaveOut(column, "has " + contents.phrase, cells, advice(column, contents));
            watchToolsAndPauses(column, contents, cells);
        }
    }

    /** A name or a number of its own for each job, under a header that hints at no rule. */
    private boolean isLabelByContents(int column, Contents contents, List<String> byJob) {
        Heading heading = uses.heading(column);
        if (contents == Contents.NUMBERS && heading.isSummary()) {
            return !machineHeaders.isEmpty();
        }
        boolean isNumbering = contents == Contents.NUMBERS
                && heading.isLabel()
                && Set.copyOf(byJob).size() == byJob.size();
        return (contents == Contents.FREE_TEXT || isNumbering)
                && byJob.size() == jobs.size()
                && adviceByHeader(column).isEmpty()
                && !byJob.stream()
                        .allMatch(cell -> cell.length() > 1
                                && !Character.isDigit(cell.charAt(1))
                                && Words.MACHINE_NAME.matches(Heading.of(cell).key()));
    }

    private String advice(int column, Contents contents) {
        String byHeader = adviceByHeader(column);
        return !byHeader.isEmpty()
                ? byHeader
                : switch (contents) {
                    case YES_OR_NO -> "it makes no job urgent, leaves none out and forbids no pause";
                    case DATES -> "--release-column reads an earliest start, and --due-column a due date";
                    case PERCENTAGES -> "every job is planned with its full time";
                    case NUMBERS, TIMES, MEASURES -> "it changes no job's time or start, and limits no machine";
                    case LISTS, FEW_VALUES, FREE_TEXT ->
                        "it is not read as machines (--allowed-column), setups (--family-column),"
                                + " priorities (--weight-column), steps, tools or progress";
                };
    }

    private String adviceByHeader(int column) {
        Heading heading = uses.heading(column);
        if (heading.is(Topic.WEIGHT)) {
            return "to let it count, add --weight-column " + header.argument(column)
                    + " and what each label is worth, as in --weight-values High=10,Normal=3,Low=1";
        } else if (Stream.of(Topic.ALLOWED, Topic.GROUP, Topic.MACHINE, Topic.WORK_CENTRE)
                .anyMatch(heading::is)) {
            return "--allowed-column keeps each job to such machines"
                    + (uses.has(ColumnRole.MACHINE) ? ", with --text for the machine column" : "");
        } else if (heading.is(Topic.RELEASE) || heading.is(Topic.SETUP)) {
            return (heading.is(Topic.SETUP) ? ColumnRole.SETUP : ColumnRole.RELEASE).option() + " reads it";
        } else if (heading.is(Topic.PREDECESSOR) || heading.is(Topic.STEP)) {
            return "Lmax does not model steps, and makes no job wait for another";
        } else if (heading.says(Words.MAY_PAUSE) || heading.says(Words.NO_PAUSE)) {
            return "any job may pause while its machine is closed";
        }
        return heading.is(Topic.CREW) || heading.isUnmodelled() ? "Lmax does not model it" : "";
    }

    private void watchToolsAndPauses(int column, Contents contents, List<String> cells) {
        Heading heading = uses.heading(column);
        if (heading.says(Words.MAY_PAUSE) || heading.says(Words.NO_PAUSE)) {
            watch(heading.says(Words.MAY_PAUSE) ? RuleKind.MAY_PAUSE : RuleKind.NO_PAUSE, column);
        } else if (heading.says(Words.TOOL) && contents != Contents.YES_OR_NO) {
            watch(RuleKind.TOOL, column);
        } else if (contents == Contents.FEW_VALUES
                && !heading.hasMeaning()
                && cells.stream().allMatch(cell -> cell.matches(".*\\d.*"))) {
            watch(RuleKind.POSSIBLE_TOOL, column);
        }
    }

    private boolean namesMachines(int column, List<String> cells) {
        Set<String> names = MachineNames.mentionedIn(cells);
        return uses.values(column).texts > 0
                && !names.isEmpty()
                && names.stream().allMatch(this::isMachine);
    }

    private boolean isMachine(String name) {
        int column = uses.of(ColumnRole.MACHINE);
        return uses.shop.isMachineOrGroup(name)
                || machineHeaders.contains(Texts.fold(name))
                || (column >= 0 && uses.values(column).values().contains(name));
    }

    /** A column of predecessors has a blank for the first job. */
    private boolean namesOtherJobs(int column, List<String> cells) {
        return uses.values(column).filled() < uses.survey.rows()
                && jobs.containsAll(folded(cells.stream().flatMap(cell -> MachineNames.split(cell).stream())));
    }

    private boolean mentionsThePlan(String remark) {
        List<String> words = BETWEEN_WORDS.splitAsStream(remark).toList();
        List<String> names = new ArrayList<>(words);
        for (int at = 1; at < words.size(); at++) {
            names.add(words.get(at - 1) + " " + words.get(at));
        }
        return MENTIONS_A_MOMENT.matcher(remark).find()
                || words.stream().anyMatch(Words.RULE::matches)
                || names.stream()
                        .filter(name -> !name.matches(".?|\\d\\d"))
                        .anyMatch(name -> jobs.contains(Texts.fold(name)) || isMachine(name));
    }

    private void leaveOut(int column, String finding, List<String> cells, String advice) {
        String commonest = Collections.max(Contents.count(cells).entrySet(), Map.Entry.comparingByValue())
                .getKey();
        uses.source.leaveOut(
                header.describe(column) + " " + finding + ", such as " + Texts.quote(commonest)
                        + ", and is not planned for; " + advice,
                "--text",
                header.nameForOption(column));
    }

    private void watch(RuleKind kind, int column) {
        uses.source.watch(new UnplannedRule(kind, uses.heading(column).text()));
    }

    private static Set<String> folded(Stream<String> names) {
        return names.map(Texts::fold).collect(Collectors.toSet());
    }
}
