package org.lmaxsolver.bench.solvers;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** Timefold's view of a schedule. It makes and copies these classes by reflection, so they are public. */
@PlanningSolution
public class TimefoldPlan {
    /** A job. */
    public record Task(int job) {}

    /** A machine and its jobs in order. */
    @PlanningEntity
    public static class Queue {
        int machine;

        @ValueRangeProvider(id = "eligible")
        List<Task> eligible = new ArrayList<>();

        @PlanningListVariable(valueRangeProviderRefs = "eligible")
        List<Task> tasks = new ArrayList<>();
    }

    /** The best schedule met so far, which all copies of a plan share. */
    static final class Best {
        final Goal goal;
        final Schedule start;
        final long began = System.nanoTime();
        final int[][] sequences;
        long value;
        double seconds;

        Best(Goal goal, Schedule start) {
            this.goal = goal;
            this.start = start;
            sequences = new int[start.instance().machineCount()][];
            Arrays.setAll(sequences, start::sequence);
            value = goal.value(start);
        }

        void offer(long found, List<Queue> queues) {
            if (found < value) {
                value = found;
                seconds = Seconds.since(began);
                for (Queue queue : queues) {
                    sequences[queue.machine] =
                            queue.tasks.stream().mapToInt(Task::job).toArray();
                }
            }
        }
    }

    @ProblemFactCollectionProperty
    List<Task> tasks = new ArrayList<>();

    @PlanningEntityCollectionProperty
    List<Queue> queues = new ArrayList<>();

    @PlanningScore
    @Nullable
    HardSoftLongScore score;

    @Nullable
    Best best;

    static TimefoldPlan of(Best best) {
        Instance instance = best.start.instance();
        var plan = new TimefoldPlan();
        plan.best = best;
        IntStream.range(0, instance.jobCount()).mapToObj(Task::new).forEach(plan.tasks::add);
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            var queue = new Queue();
            queue.machine = machine;
            plan.tasks.stream()
                    .filter(task -> instance.canRun(task.job(), queue.machine))
                    .forEach(queue.eligible::add);
            Arrays.stream(best.sequences[machine]).mapToObj(plan.tasks::get).forEach(queue.tasks::add);
            plan.queues.add(queue);
        }
        return plan;
    }
}
