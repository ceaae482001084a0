package org.lmaxsolver.cli;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.io.Problem;

/** The value of {@code --goals}. The names are known at once; the tolerances need the file's unit. */
final class GoalList {
    /** About a tenth of a second. */
    private static final long SIGN_PROBE_WORK = 100_000;

    /** A goal, and the amount after its plus sign if that is in the file's unit. */
    private record Entry(Goal goal, @Nullable String tolerance) {}

    private final List<Entry> entries;

    private GoalList(List<Entry> entries) {
        this.entries = entries;
    }

    /** Reads the option's text, which is null if the option was not given. */
    static GoalList parse(@Nullable String text) {
        if (text == null) {
            return new GoalList(List.of());
        }
        return Mistake.blaming("--goals", () -> {
            List<Entry> entries =
                    Stream.of(text.split(",", -1)).map(GoalList::parseEntry).toList();
            // The builder refuses a goal that is named twice.
            SolverOptions.builder().goals(entries.stream().map(Entry::goal).toArray(Goal[]::new));
            return new GoalList(entries);
        });
    }

    private static Entry parseEntry(String text) {
        int plus = text.indexOf('+');
        return plus < 0 || text.strip().endsWith("%")
                ? new Entry(Goal.parse(text), null)
                : new Entry(Goal.parse(text.substring(0, plus)), text.substring(plus + 1));
    }

    boolean isGiven() {
        return !entries.isEmpty();
    }

    boolean contains(Goal goal) {
        return entries.stream().map(Entry::goal).anyMatch(goal::hasSameValueAs);
    }

    Objective first(Problem problem) {
        return isGiven() ? new Objective(problem, entries.get(0).goal) : Objective.byDefault(problem);
    }

    /** Tells whether the first goal can have a proof, a certificate and an explanation. */
    boolean allowsEvidence() {
        return !isGiven() || Stream.of(Goal.MAX_LATENESS, Goal.MAKESPAN).anyMatch(entries.get(0).goal::hasSameValueAs);
    }

    /** Refuses an option that asks for evidence, if the first goal can have none. */
    void requireEvidenceFor(String option, boolean isAskedFor) {
        if (isAskedFor && !allowsEvidence()) {
            throw new Mistake(option + " needs max-lateness or makespan as the first goal, not "
                    + entries.get(0).goal.name());
        }
    }

    /** Returns the goals with their tolerances in ticks. */
    Goal[] inTicks(Problem problem) {
        return Mistake.blaming(
                "--goals",
                () -> entries.stream().map(entry -> inTicks(entry, problem)).toArray(Goal[]::new));
    }

    private static Goal inTicks(Entry entry, Problem problem) {
        if (entry.tolerance == null) {
            return entry.goal;
        }
        Objective objective = new Objective(problem, entry.goal);
        long ifEarly = objective.parseAmount(entry.tolerance, 0);
        long ifLate = objective.parseAmount(entry.tolerance, 1);
        return entry.goal.withTolerance(ifLate > ifEarly && isNeverEarly(problem) ? ifLate : ifEarly);
    }

    /**
     * Decimal weights make the ticks of a positive maximum lateness finer than those of a negative one. The larger
     * number of ticks would pass the user's tolerance on a plan that is early, so it needs a proof that there is none.
     */
    private static boolean isNeverEarly(Problem problem) {
        SolverOptions probe = SolverOptions.builder()
                .polish(false)
                .target(-1)
                .workLimit(SIGN_PROBE_WORK)
                .build();
        return Solver.solve(problem.instance(), probe).lowerBound() >= 0;
    }
}
