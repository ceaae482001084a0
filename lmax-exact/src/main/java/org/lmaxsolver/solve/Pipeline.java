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
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.StructuralBound;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.heuristics.EarliestDueDate;
import org.lmaxsolver.internal.Weights;
import org.lmaxsolver.polish.Polish;
import org.lmaxsolver.replan.StabilitySearch;
import org.lmaxsolver.replan.WarmStart;

/** One solve from end to end: first schedules, the engine, polish, certificate and explanation. */
public final class Pipeline {
    private final Instance instance;
    private final SolverOptions options;
    private final Engine engine;
    private final PhaseDeadlines deadlines;
    private final boolean cancelledBeforehand;
    private final JobCertificate structural;
    private final @Nullable WarmStart warmStart;
    private final SolveSupervisor supervisor;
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
        deadlines = PhaseDeadlines.of(end, instance.jobCount(), options);
        engine = Engines.of(instance);
        structural = StructuralBound.of(instance, end::isOver);
        warmStart = options.warmStart()
                .map(earlier -> new WarmStart(instance, earlier, end::isOver))
                .orElse(null);
        Schedule unweighted = new EarliestDueDate().schedule(instance.withoutWeights(), end::isOver);
        Schedule byDueDate = instance.hasWeights() ? Weights.carriedTo(instance, unweighted) : unweighted;
        Schedule first = warmStart == null ? byDueDate : warmStart.schedule();
        supervisor = new SolveSupervisor(first, structural, options, deadlines.search());
        heuristics = new HeuristicRound(instance, engine, supervisor, deadlines.search());
        if (warmStart != null) {
            heuristics.offer("warm start", first);
        }
        heuristics.offer(instance.hasWeights() ? "EDD, unweighted" : "EDD", byDueDate);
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
        var evidence = new BoundEvidence(options, deadlines, structural, supervisor);
        if (options.certificate()) {
            evidence.certify();
        }
        supervisor.throwIfFailed();
        Schedule schedule = supervisor.schedule();
        Optional<Explanation> explanation = options.explain() ? Optional.of(evidence.explain()) : Optional.empty();
        var result = new SolveResult(
                cancelledBeforehand ? StopReason.CANCELLED : supervisor.stopReason(),
                schedule,
                supervisor.bound(),
                schedule.objective() > options.target().orElse(Long.MAX_VALUE),
                supervisor.statistics(heuristics.values()),
                explanation,
                options.certificate() ? Optional.of(supervisor.certificate()) : Optional.empty(),
                options.proof() ? Optional.of(supervisor.proof()) : Optional.empty());
        Log.LOGGER.debug("Finished: {}", result);
        return result;
    }

    private void search(boolean localSearch) {
        if (engine.leavesNoChoice(instance)) {
            Schedule optimal = engine.tighten(supervisor.schedule());
            supervisor.offerSchedule(new Incumbent(optimal));
            if (options.proof() && optimal.objective() > supervisor.bound()) {
                supervisor.offerProof(FixedAssignmentProof.of(optimal));
            }
            supervisor.offerBound(optimal.objective());
        }
        heuristics.runAdded(options.heuristics());
        heuristics.runAffordable();
        if (!supervisor.shouldStop()) {
            var settings = new EngineSettings(options.threads(), options.seed(), options.checking(), localSearch);
            engine.run(supervisor.schedule(), settings, supervisor);
            supervisor.shouldStop();
        }
        supervisor.throwIfFailed();
    }

    private void polish() {
        Schedule found = supervisor.schedule();
        if (deadlines.polishStart().isOver()) {
            return;
        }
        var polish = new Polish(found, supervisor.work(), deadlines.polish());
        Schedule polished = warmStart == null
                ? polish.forTardiness(supervisor.stopReason() == StopReason.TARGET_REACHED)
                : StabilitySearch.closestTo(warmStart, found, polish, options.seed());
        if (polished.objective() > found.objective()) {
            throw new IllegalStateException("solver fault: polish raised the objective from " + found.objective()
                    + " to " + polished.objective());
        }
        supervisor.replace(new Incumbent(polished));
    }
}
