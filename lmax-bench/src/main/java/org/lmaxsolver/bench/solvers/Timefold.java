package org.lmaxsolver.bench.solvers;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.list.SubListSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListSwapMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.SubListChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/**
 * Timefold's late acceptance on a list of jobs for each machine, from a given schedule. It is credited with the best
 * value of any move that it tries. It gives no bound, and its free edition uses one thread.
 */
public final class Timefold implements Contender {
    public static final String NAME = "timefold";

    private final Goal goal;
    private final Function<Instance, Schedule> start;
    private final EnvironmentMode mode;

    public Timefold(Goal goal) {
        this(goal, instance -> Instances.firstSchedule(instance, goal), EnvironmentMode.NO_ASSERT);
    }

    Timefold(Goal goal, Function<Instance, Schedule> start, EnvironmentMode mode) {
        System.setProperty("org.slf4j.simpleLogger.log.ai.timefold", "warn");
        this.goal = goal;
        this.start = start;
        this.mode = mode;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Answer solve(Instance instance, Duration limit) {
        Solver<TimefoldPlan> solver = SolverFactory.<TimefoldPlan>create(new SolverConfig()
                        .withSolutionClass(TimefoldPlan.class)
                        .withEntityClasses(TimefoldPlan.Queue.class)
                        .withScoreDirectorFactory(new ScoreDirectorFactoryConfig()
                                .withIncrementalScoreCalculatorClass(TimefoldScore.class))
                        .withEnvironmentMode(mode)
                        .withPhases(search(instance, limit))
                        .withTerminationSpentLimit(limit))
                .buildSolver();
        var best = new TimefoldPlan.Best(goal, start.apply(instance));
        if (instance.jobCount() > 1) {
            solver.solve(TimefoldPlan.of(best));
        }
        double seconds = Seconds.since(best.began);
        Schedule schedule = Schedule.ofSequences(instance, best.sequences);
        if (goal.value(schedule) != best.value) {
            throw new IllegalStateException(
                    "Timefold claims " + best.value + " for a schedule of " + goal.value(schedule));
        }
        return new Answer(schedule, Answer.NO_BOUND, seconds, best.seconds, 0, 0, Optional.empty());
    }

    /**
     * On shops it does better without its default 2-opt moves, and with a memory that suits the time for each job. The
     * tardiness and the setup time gain from moving a short run of jobs at once, which keeps a batch together.
     */
    private LocalSearchPhaseConfig search(Instance instance, Duration limit) {
        var moves = new UnionMoveSelectorConfig();
        if (goal.equals(Goal.TOTAL_TARDINESS) || goal.equals(Goal.SETUP_TIME)) {
            var runs = new SubListChangeMoveSelectorConfig()
                    .withSelectReversingMoveToo(false)
                    .withSubListSelectorConfig(new SubListSelectorConfig()
                            .withMinimumSubListSize(2)
                            .withMaximumSubListSize(6));
            moves.withMoveSelectors(new ListChangeMoveSelectorConfig(), new ListSwapMoveSelectorConfig(), runs);
        } else {
            moves.withMoveSelectors(new ListChangeMoveSelectorConfig(), new ListSwapMoveSelectorConfig());
        }
        int memory = (int) Math.max(10, Math.min(2000, 1500 * Seconds.of(limit) / Math.max(1, instance.jobCount())));
        return new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(moves)
                .withAcceptorConfig(new LocalSearchAcceptorConfig().withLateAcceptanceSize(memory))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
    }
}
