package org.lmaxsolver.solve;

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
import org.lmaxsolver.heuristics.EarliestDueDate;

/** One solve from end to end: first schedules, the engine, polish, certificate and explanation. */
public final class Pipeline {
    private final Instance instance;
    private final SolverOptions options;
    private final Timetable timetable;
    private final boolean cancelledBeforehand;
    private final JobCertificate structural;
    private final @Nullable WarmStart warmStart;
    private final Supervision supervision;
    private final HeuristicRound heuristics;

    /** Does what no limit can skip: the first bound and the first schedules. */
    private Pipeline(Instance instance, SolverOptions options, BooleanSupplier abandoned) {
        this.instance = Objects.requireNonNull(instance, "instance");
        this.options = Objects.requireNonNull(options, "options");
        Cancellation cancellation = options.cancellation().orElseGet(Cancellation::new);
        Deadline end =
                Deadline.after(options.timeLimit(), () -> cancellation.isCancelled() || abandoned.getAsBoolean());
        Log.LOGGER.debug("Solving {} within {}", instance, options.timeLimit());
        cancelledBeforehand = end.isCancelled();
        timetable = Timetable.of(end, instance.jobCount(), options);
        structural = StructuralBound.of(instance, end);
        warmStart = options.warmStart()
                .map(earlier -> new WarmStart(instance, earlier))
                .orElse(null);
        Schedule byDueDate = new EarliestDueDate().schedule(instance, end::isOver);
        Schedule first = warmStart == null ? byDueDate : warmStart.schedule();
        supervision = new Supervision(first, structural, options, timetable.search());
        heuristics = new HeuristicRound(instance, supervision, timetable.search());
        if (warmStart != null) {
            heuristics.offer("warm start", first);
        }
        heuristics.offer("EDD", byDueDate);
    }

    /** Solves, and stops early once {@code abandoned} says that nobody waits for the result. */
    public static Result solve(Instance instance, SolverOptions options, BooleanSupplier abandoned) {
        return new Pipeline(instance, options, abandoned).run(true);
    }

    /** Solves by heuristics, bounds and the tree alone. An incumbent is given as the options' warm start. */
    public static Result solveWithoutLocalSearch(Instance instance, SolverOptions options) {
        return new Pipeline(instance, options, () -> false).run(false);
    }

    private Result run(boolean localSearch) {
        search(localSearch);
        if (options.polish()) {
            polish();
        }
        if (options.certificate()) {
            certify();
        }
        supervision.throwIfFailed();
        Schedule schedule = supervision.schedule();
        Optional<Explanation> explanation = options.explain()
                ? Optional.of(Explainer.explain(supervision, structural, options, timetable.explanation()))
                : Optional.empty();
        var result = new Outcome(
                cancelledBeforehand ? StopReason.CANCELLED : supervision.stopReason(),
                schedule,
                supervision.bound(),
                schedule.maxLateness() > options.target().orElse(Long.MAX_VALUE),
                supervision.statistics(heuristics.values()),
                explanation,
                options.certificate() ? Optional.of(supervision.certificate()) : Optional.empty());
        Log.LOGGER.debug("Finished: {}", result);
        return result;
    }

    private void search(boolean localSearch) {
        if (leavesNoChoice()) {
            supervision.offerBound(supervision.schedule().maxLateness());
        }
        heuristics.runAdded(options.heuristics());
        heuristics.runAffordable();
        if (!supervision.shouldStop()) {
            var settings = new EngineSettings(options.threads(), options.seed(), options.checking(), localSearch);
            Engine.run(instance, supervision.schedule(), settings, supervision);
            supervision.shouldStop();
        }
        supervision.throwIfFailed();
    }

    /** If each job that can be late has one machine, due-date order on each is optimal. */
    private boolean leavesNoChoice() {
        for (int job = 0; job < instance.jobCount(); job++) {
            if (instance.hasDue(job) && instance.eligibleCount(job) > 1) {
                return false;
            }
        }
        return true;
    }

    private void polish() {
        Schedule found = supervision.schedule();
        if (timetable.polishStart().isOver()) {
            return;
        }
        var polish = new Polish(found, supervision.work(), timetable.polish());
        Schedule polished = warmStart == null
                ? polish.forTardiness(supervision.stopReason() == StopReason.TARGET_REACHED)
                : polish.forStability(warmStart, options.seed());
        if (polished.maxLateness() > found.maxLateness()) {
            throw new IllegalStateException("solver fault: polish raised the maximum lateness from "
                    + found.maxLateness() + " to " + polished.maxLateness());
        }
        supervision.replace(new Incumbent(polished));
    }

    private void certify() {
        long bound = supervision.bound();
        var errand = new Errand(timetable.certificate(), options.workLimit(), bound, true);
        if (supervision.certificate().lowerBound() < bound && !errand.shouldStop()) {
            Engine.certify(instance, errand);
            errand.certificate().ifPresent(supervision::offerCertificate);
        }
    }
}
