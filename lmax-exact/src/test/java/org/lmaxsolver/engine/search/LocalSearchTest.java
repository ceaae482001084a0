package org.lmaxsolver.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.engine.Trials;
import org.lmaxsolver.engine.load.LoadRelaxation;
import org.lmaxsolver.engine.load.Weights;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.model.Problem;
import org.lmaxsolver.engine.model.Reduction;
import org.lmaxsolver.engine.model.Rng;

class LocalSearchTest {
    @Test
    void aTimelinePredictsEachChange() {
        for (int seed = 0; seed < 500; seed++) {
            Problem problem = Trials.problem(Trials.crowded(seed, 16));
            var random = new Random(seed * 5L);
            int[] present = IntStream.range(0, problem.firstPair(1))
                    .filter(pair -> random.nextBoolean())
                    .toArray();
            Timeline line = timeline(problem, present, -1, -1);
            for (int in = 0; in < problem.firstPair(1); in++) {
                if (Arrays.binarySearch(present, in) >= 0) {
                    continue;
                }
                assertThat(line.with(in, line.position(in)))
                        .isEqualTo(timeline(problem, present, -1, in).maxLateness());
                for (int out = 0; out < present.length; out++) {
                    assertThat(line.replacing(out, in, line.position(in), Long.MAX_VALUE))
                            .as("seed %d", seed)
                            .isEqualTo(
                                    timeline(problem, present, present[out], in).maxLateness());
                }
            }
        }
    }

    private static Timeline timeline(Problem problem, int[] pairs, int without, int with) {
        var line = new Timeline(problem);
        IntStream.concat(IntStream.of(pairs), IntStream.of(with))
                .filter(pair -> pair >= 0 && pair != without)
                .forEach(line::insert);
        line.refresh();
        return line;
    }

    @Test
    void repackingNeverMakesAScheduleLater() {
        int improved = 0;
        for (int seed = 0; seed < 400; seed++) {
            Problem problem = Trials.problem(Trials.crowded(seed, 12));
            Pace pace = Trials.pace();
            var prices = new Prices(problem, pair -> 1, pace);
            var assignment = new Assignment(problem, pace);
            assignment.load(firstMachines(problem), prices);
            long target = Trials.optimum(problem) - 1;
            assignment.aim(target, target + 1);
            var repacking = new Repacking(problem, prices, assignment, new Rng(seed), pace);
            for (int attempt = 0; attempt < 5; attempt++) {
                long before = assignment.maxLateness();
                repacking.attempt();
                assertThat(assignment.maxLateness()).as("seed %d", seed).isLessThanOrEqualTo(before);
                improved += assignment.maxLateness() < before ? 1 : 0;
            }
        }
        assertThat(improved).isGreaterThan(300);
    }

    @Test
    void aWindowSeesEveryLatenessThatItCanChange() {
        for (int seed = 0; seed < 500; seed++) {
            Pace pace = Trials.pace();
            var random = new Random(seed * 3L);
            var reduction = new Reduction(Trials.crowded(seed, 12), pace);
            int[] start = firstMachines(Problem.ofPrefix(reduction, reduction.jobCount(), pace));
            int[] free = IntStream.range(0, start.length)
                    .filter(job -> job == 0 || random.nextInt(3) == 0)
                    .toArray();
            var schedule = new LongSchedule(reduction, start, pace);
            Weights weights = new LoadRelaxation(reduction, 4, pace).current();
            Problem window = new Window(reduction, schedule, free, weights, new Rng(seed), pace).problem();

            int[] pairOf = new int[free.length];
            Arrays.setAll(pairOf, job -> window.option(job, random.nextInt(window.optionCount(job))));
            schedule.move(free, window.machines(pairOf));

            long expected = Math.max(window.maxLateness(pairOf), latenessOfOthers(reduction, start, free));
            assertThat(schedule.maxLateness()).as("seed %d", seed).isEqualTo(expected);
        }
    }

    private static long latenessOfOthers(Reduction reduction, int[] machineOf, int[] free) {
        long[] end = IntStream.range(0, reduction.machineCount())
                .mapToLong(reduction::ready)
                .toArray();
        long worst = Long.MIN_VALUE;
        for (int job = 0; job < machineOf.length; job++) {
            if (Arrays.binarySearch(free, job) < 0) {
                end[machineOf[job]] += reduction.time(job, machineOf[job]);
                worst = Math.max(worst, end[machineOf[job]] - reduction.due(job));
            }
        }
        return worst;
    }

    private static int[] firstMachines(Problem problem) {
        return IntStream.range(0, problem.jobCount())
                .map(job -> problem.machine(problem.option(job, 0)))
                .toArray();
    }
}
