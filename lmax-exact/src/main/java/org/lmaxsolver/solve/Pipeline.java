package org.lmaxsolver.solve;

import it.unimi.dsi.fastutil.longs.LongList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.Cancellation;
import org.lmaxsolver.Explanation;
import org.lmaxsolver.Result;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.StopReason;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Engine;
import org.lmaxsolver.engine.EngineSettings;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.StructuralBound;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.heuristics.EarliestDueDate;
import org.lmaxsolver.internal.Weights;
import org.lmaxsolver.replan.WarmStart;
import org.lmaxsolver.search.GoalSearch;

/**
 * One solve from end to end: first schedules, the first goal, the later goals, and the certificate and explanation. An
 * exact engine takes the first goal if that is the maximum lateness or the makespan. The local search takes all others.
 */
public final class Pipeline {
    /** The front doors. */
    public enum Entry {
        SOLVE,
        /** The makespan comes first, and heuristics and the listener see the instance with every job due at time 0. */
        MAKESPAN,
        /** Heuristics, bounds and the tree alone. An incumbent is given as the options' warm start. */
        WITHOUT_LOCAL_SEARCH
    }

    private static final int MOST_PASSES = 4;

    private final SolverOptions options;
    private final EngineSettings settings;
    private final FirstGoal first;
    private final boolean showsSearched;
    private final GoalList list;
    private final GoalSearch search;
    private final PhaseDeadlines deadlines;
    private final boolean cancelledBeforehand;
    private final @Nullable JobCertificate structural;
    private final @Nullable WarmStart warmStart;
    private final Shares shares;
    private final SolveSupervisor supervisor;
    private final HeuristicRound heuristics;
    private StopRules rules;

    /** Does what no limit can skip: the first bound and the first schedules. */
    private Pipeline(Instance instance, SolverOptions options, Entry entry, BooleanSupplier abandoned) {
        Objects.requireNonNull(instance, "instance");
        this.options = Objects.requireNonNull(options, "options");
        Cancellation cancellation = options.cancellation().orElseGet(Cancellation::new);
        Deadline end =
                Deadline.after(options.timeLimit(), () -> cancellation.isCancelled() || abandoned.getAsBoolean());
        Log.LOGGER.debug("Solving {} within {}", instance, options.timeLimit());
        cancelledBeforehand = end.isCancelled();
        GoalList.check(instance, options);
        settings = new EngineSettings(
                options.threads(), options.seed(), options.checking(), entry != Entry.WITHOUT_LOCAL_SEARCH);
        showsSearched = entry == Entry.MAKESPAN;
        first = new FirstGoal(GoalList.firstOf(options, showsSearched), instance);
        Instance searched = first.searched();
        warmStart = options.warmStart()
                .map(earlier -> new WarmStart(searched, earlier, end::isOver))
                .orElse(null);
        list = GoalList.of(instance, options, first.goal(), warmStart);
        search = new GoalSearch(instance, list.goals(), warmStart, settings);
        shares = new Shares(instance, options, list);
        deadlines = PhaseDeadlines.of(end, instance.jobCount(), options, shares, first.isExact());
        rules = StopRules.ofFirstGoal(options, deadlines.search(), shares.workOf(0, options.workLimit()));

        structural = first.isExact() ? StructuralBound.of(searched, end::isOver) : null;
        Schedule unweighted = new EarliestDueDate().schedule(searched.withoutWeights(), end::isOver);
        Schedule byDueDate = searched.hasWeights() ? Weights.carriedTo(searched, unweighted) : unweighted;
        Schedule start =
                warmStart == null ? byDueDate : first.isExact() ? warmStart.schedule() : warmStart.inEarlierOrder();
        search.checkOwnCosts(byDueDate, end::isOver);
        supervisor = new SolveSupervisor(
                valued(start),
                structural != null
                        ? structural.lowerBound()
                        : search.lowerBound(LongList.of(), LongList.of(), start, end::isOver),
                rules,
                structural == null ? null : new BestEvidence(searched, options, structural),
                this::report);
        heuristics = new HeuristicRound(first, this::valued, supervisor, deadlines.search());
        if (warmStart != null) {
            heuristics.offer("warm start", start);
        }
        heuristics.offer(searched.hasWeights() ? "EDD, unweighted" : "EDD", byDueDate);
    }

    /** Solves, and stops early once {@code abandoned} says that nobody waits for the result. */
    public static Result solve(Instance instance, SolverOptions options, Entry entry, BooleanSupplier abandoned) {
        return new Pipeline(instance, options, entry, abandoned).run();
    }

    private Incumbent valued(Schedule ofSearched) {
        return Incumbent.of(ofSearched, first.isExact() ? ofSearched.objective() : search.value(0, ofSearched));
    }

    private void report(Incumbent incumbent, long bound) {
        if (options.checking()) {
            incumbent.schedule();
        }
        if (Log.LOGGER.isDebugEnabled() || options.listener().isPresent()) {
            var elapsed = Duration.ofNanos(deadlines.search().elapsedNanos());
            var progress = new SolveProgress(first, showsSearched, incumbent, bound, elapsed);
            Log.LOGGER.debug("Reached {}", progress);
            options.listener().ifPresent(listener -> listener.accept(progress));
        }
    }

    private Result run() {
        runHeuristics();
        searchFirstGoal(settings);
        LaterGoals later = searchLaterGoals(List.of());
        for (int pass = 1; pass < MOST_PASSES && hasTimeToSpare(later); pass++) {
            Deadline end = deadlines.laterGoals();
            rules = StopRules.ofFirstGoal(options, end.earlierBy(shares.leftBy(0, end.nanosLeft())), Long.MAX_VALUE);
            supervisor.resume(rules);
            searchFirstGoal(new EngineSettings(settings.threads(), settings.seed() + pass, settings.checking(), true));
            later = searchLaterGoals(List.of(later.best()));
        }
        Optional<Explanation> explanation = Optional.empty();
        if (structural != null && (options.certificate() || options.explain())) {
            var evidence = new BoundEvidence(options, deadlines, structural, supervisor);
            if (options.certificate()) {
                evidence.certify();
            }
            explanation = options.explain() ? Optional.of(evidence.explain()) : explanation;
        }
        supervisor.throwIfFailed();
        var goals = later.results(supervisor.bound());
        var result = new SolveResult(
                cancelledBeforehand ? StopReason.CANCELLED : supervisor.stopReason(),
                later.best(),
                goals,
                goals.get(0).value() > options.target().orElse(Long.MAX_VALUE),
                supervisor.statistics(list.isDefault() ? supervisor.work() : later.work(), heuristics.values()),
                explanation,
                options.certificate() ? Optional.of(supervisor.certificate()) : Optional.empty(),
                options.proof() ? Optional.of(supervisor.proof()) : Optional.empty());
        Log.LOGGER.debug("Finished: {}", result);
        return result;
    }

    /** Listed goals have the whole limit. So if the last ones are proved early, those that are not get another turn. */
    private boolean hasTimeToSpare(LaterGoals later) {
        Deadline end = deadlines.laterGoals();
        return !list.isDefault()
                && list.goals().size() > 1
                && options.stallLimit().isEmpty()
                && options.workLimit() == Long.MAX_VALUE
                && (supervisor.stopReason() == StopReason.TIME_LIMIT || later.wantsMoreTime())
                && !end.isCancelled()
                && end.nanosLeft()
                        > end.limitNanos() / 10
                                + 2
                                        * GoalSearch.OVERHEAD_NANOS_PER_JOB
                                        * first.instance().jobCount();
    }

    private void runHeuristics() {
        Engine engine = first.isExact() ? Engines.of(first.searched()) : null;
        if (engine != null && engine.leavesNoChoice(first.searched())) {
            Schedule optimal = engine.tighten(supervisor.schedule());
            supervisor.offerSchedule(new Incumbent(optimal));
            if (options.proof() && optimal.objective() > supervisor.bound()) {
                supervisor.offerProof(FixedAssignmentProof.of(optimal));
            }
            supervisor.offerBound(optimal.objective());
        }
        heuristics.runAdded(options.heuristics(), showsSearched ? first.searched() : first.instance());
        heuristics.runAffordable();
    }

    private void searchFirstGoal(EngineSettings ofEngine) {
        if (!supervisor.shouldStop()) {
            if (first.isExact()) {
                Engines.of(first.searched()).run(supervisor.schedule(), ofEngine, supervisor);
            } else {
                var effort = rules.effort(Long.MAX_VALUE, supervisor.work(), supervisor.bound());
                search.lower(LongList.of(), supervisor.schedule(), effort, supervisor);
            }
            supervisor.shouldStop();
        }
        supervisor.throwIfFailed();
    }

    private LaterGoals searchLaterGoals(List<Schedule> ofLastPass) {
        Schedule found = first.toCallersInUsefulOrder(supervisor.schedule(), warmStart);
        var later = new LaterGoals(
                options, list, search, deadlines.laterGoals(), found, supervisor.bound(), supervisor.work());
        if (list.goals().size() == 1) {
            return later;
        }
        List<Schedule> candidates = new ArrayList<>(ofLastPass);
        if (warmStart != null && options.polish() && !deadlines.laterGoals().isOver()) {
            candidates.add(first.toCallers(warmStart.schedule()));
            if (!list.goals().contains(warmStart.reassignedJobs())) {
                candidates.add(first.toCallers(warmStart.inEarlierOrder()));
                candidates.add(Schedule.ofSequences(first.instance(), warmStart.inEarlierOrder(found)));
            }
        }
        candidates.addAll(heuristics.addedAnswers());
        if (list.isDefault() && warmStart == null && supervisor.stopReason() == StopReason.TARGET_REACHED) {
            // The caller asked for the first value that meets the target.
            search.holdObjective(supervisor.schedule());
        }
        later.run(candidates);
        if (warmStart != null
                && options.polish()
                && warmStart.earlier().instance().equals(first.instance())) {
            // It may have waits that its maker wants.
            later.prefer(warmStart.earlier());
        }
        if (search.value(0, later.best()) < supervisor.value()) {
            supervisor.replace(valued(first.toSearched(later.best())));
        }
        return later;
    }
}
