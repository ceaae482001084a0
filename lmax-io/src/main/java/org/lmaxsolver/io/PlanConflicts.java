package org.lmaxsolver.io;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.io.columns.MachineNames;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.common.UnplannedRule;
import org.lmaxsolver.io.common.UnplannedRule.RuleKind;
import org.lmaxsolver.io.common.Words;
import org.lmaxsolver.io.values.ValueReader;

/** Checks a finished plan against the rules that its file seemed to state, and that were left out. */
final class PlanConflicts {
    private static final int NAMED_CASES = 3;

    private final Problem problem;
    private final Instance instance;
    private final Schedule schedule;

    private PlanConflicts(Problem problem, Schedule schedule) {
        this.problem = problem;
        this.instance = problem.instance();
        this.schedule = schedule;
    }

    /** Returns one conflict for each rule that the plan breaks, with the names of its first cases. */
    static List<Assumption> of(Problem problem, Schedule schedule) {
        var conflicts = new PlanConflicts(problem, schedule);
        return problem.origin().rules().stream()
                .flatMap(rule -> conflicts.check(rule).stream())
                .toList();
    }

    private Optional<Assumption> check(UnplannedRule rule) {
        String column = "column " + Texts.quote(rule.column());
        IntFunction<String> cell = rule.kind() == RuleKind.FAMILY_TOOL
                ? job -> instance.family(job).orElse("")
                : job -> Objects.requireNonNull(problem.textColumns().get(rule.column()))
                        .get(job);
        return switch (rule.kind()) {
            case TOOL, FAMILY_TOOL ->
                report("the plan needs one of " + column + " on two machines at once", sharedTools(cell));
            case POSSIBLE_TOOL ->
                report("if " + column + " names tools, the plan needs one on two machines at once", sharedTools(cell));
            case MAY_PAUSE, NO_PAUSE ->
                report(
                        "the plan lets a job pause, although " + column + " says that it may not",
                        pauses(cell, rule.kind() == RuleKind.MAY_PAUSE ? Words.NO : Words.YES));
            case LINKED_JOBS ->
                report("if " + column + " names the jobs that come first, the plan breaks that order", unordered(cell));
            case STEPS -> report("if a job's machines are steps, the plan lacks all but one", skippedSteps());
        };
    }

    private static Optional<Assumption> report(String rule, Stream<String> cases) {
        List<String> first = cases.limit(NAMED_CASES + 1).toList();
        String named = String.join("; ", first.subList(0, Math.min(NAMED_CASES, first.size())));
        return first.isEmpty()
                ? Optional.empty()
                : Optional.of(new Assumption(
                        Assumption.CONFLICT,
                        rule + ": " + named + (first.size() > NAMED_CASES ? "; and more" : ""),
                        List.of()));
    }

    /** A job holds its tools from the start of its setup to its end. */
    private Stream<String> sharedTools(IntFunction<String> tools) {
        Map<String, Integer> lastHolder = new HashMap<>();
        Map<String, String> firstClash = new LinkedHashMap<>();
        List<Integer> byStart = jobs().filter(
                        job -> !ValueReader.isNothing(tools.apply(job)) && schedule.end(job) > heldFrom(job))
                .boxed()
                .sorted(Comparator.comparingLong(this::heldFrom))
                .toList();
        for (int job : byStart) {
            for (String tool : MachineNames.split(tools.apply(job))) {
                Integer holder = lastHolder.put(Texts.fold(tool), job);
                if (holder != null && holder != job && schedule.end(holder) > heldFrom(job)) {
                    firstClash.computeIfAbsent(
                            Texts.fold(tool),
                            key -> Texts.quote(tool) + " for " + placed(holder) + " and " + placed(job));
                }
            }
        }
        return firstClash.values().stream();
    }

    private long heldFrom(int job) {
        return schedule.setupTime(job) > 0 ? schedule.setupStart(job) : schedule.start(job);
    }

    private Stream<String> pauses(IntFunction<String> cell, Words forbids) {
        String digit = forbids == Words.NO ? "0" : "1";
        return jobs().filter(job -> instance.workingTime(schedule.machineOf(job))
                                .breaksBetween(schedule.start(job), schedule.end(job))
                                .length
                        > 0)
                .filter(job ->
                        forbids.matches(cell.apply(job)) || cell.apply(job).equals(digit))
                .mapToObj(this::placed);
    }

    private Stream<String> unordered(IntFunction<String> cell) {
        Map<String, Integer> jobOfName = new HashMap<>();
        jobs().forEach(job -> jobOfName.put(Texts.fold(instance.jobName(job)), job));
        return jobs().boxed().flatMap(job -> MachineNames.split(cell.apply(job)).stream()
                .flatMap(name -> Stream.ofNullable(jobOfName.get(Texts.fold(name))))
                .filter(other -> !other.equals(job) && schedule.start(job) < schedule.end(other))
                .map(other -> nameOf(job) + " starts before " + nameOf(other) + " ends"));
    }

    private Stream<String> skippedSteps() {
        return jobs().filter(job -> instance.eligibleCount(job) > 1)
                .mapToObj(job -> placed(job) + ", not on "
                        + Texts.list(IntStream.range(0, instance.eligibleCount(job))
                                .map(k -> instance.eligibleMachine(job, k))
                                .filter(machine -> machine != schedule.machineOf(job))
                                .mapToObj(instance::machineName)
                                .toList()));
    }

    private String placed(int job) {
        return nameOf(job) + " on " + Texts.list(List.of(instance.machineName(schedule.machineOf(job))));
    }

    private String nameOf(int job) {
        return Texts.quote(instance.jobName(job));
    }

    private IntStream jobs() {
        return IntStream.range(0, instance.jobCount());
    }
}
