package org.lmaxsolver.engine.assignment.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.engine.assignment.Trials;
import org.lmaxsolver.engine.assignment.load.LoadRelaxation;
import org.lmaxsolver.engine.assignment.load.LoadWeights;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.internal.DueDateSequence;

class LocalSearchTest {
    @Test
    void aSequencePredictsEachChange() {
        for (int seed = 0; seed < 500; seed++) {
            PairProblem problem = Trials.problem(Trials.crowded(seed, 16));
            var random = new Random(seed * 5L);
            int[] present = IntStream.range(0, problem.firstPair(1))
                    .filter(pair -> random.nextBoolean())
                    .toArray();
            DueDateSequence line = sequenceOf(problem, present, -1, -1);
            for (int in = 0; in < problem.firstPair(1); in++) {
                if (Arrays.binarySearch(present, in) >= 0) {
                    continue;
                }
                assertThat(line.with(line.position(in), problem.due(in), problem.time(in)))
                        .isEqualTo(sequenceOf(problem, present, -1, in).maxLateness());
                for (int out = 0; out < present.length; out++) {
                    assertThat(line.replacing(
                                    out, line.position(in), problem.due(in), problem.time(in), Long.MAX_VALUE))
                            .as("seed %d", seed)
                            .isEqualTo(sequenceOf(problem, present, present[out], in)
                                    .maxLateness());
                }
            }
        }
    }

    private static DueDateSequence sequenceOf(PairProblem problem, int[] pairs, int without, int with) {
        var line = new DueDateSequence(0, 0);
        IntStream.concat(IntStream.of(pairs), IntStream.of(with))
                .filter(pair -> pair >= 0 && pair != without)
                .forEach(pair -> line.insert(line.position(pair), pair, problem.due(pair), problem.time(pair)));
        line.refresh();
        return line;
    }

    @Test
    void repackingNeverMakesAScheduleLater() {
        int improved = 0;
        for (int seed = 0; seed < 400; seed++) {
            PairProblem problem = Trials.problem(Trials.crowded(seed, 12));
            WorkMeter meter = Trials.meter();
            var prices = new Prices(problem, pair -> 1, meter);
            var assignment = new Assignment(problem, meter);
            assignment.load(firstMachines(problem), prices);
            long target = Trials.optimum(problem) - 1;
            assignment.aim(target, target + 1);
            var repacking = new Repacking(problem, prices, assignment, new SplitMix(seed), meter);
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
            WorkMeter meter = Trials.meter();
            var random = new Random(seed * 3L);
            var reduction = new Reduction(Trials.crowded(seed, 12), meter);
            int[] start = firstMachines(PairProblem.ofPrefix(reduction, reduction.jobCount(), meter));
            int[] free = IntStream.range(0, start.length)
                    .filter(job -> job == 0 || random.nextInt(3) == 0)
                    .toArray();
            var schedule = new LongSchedule(reduction, start, meter);
            LoadWeights weights = new LoadRelaxation(reduction, 4, meter).current();
            PairProblem window = new Window(reduction, schedule, free, weights, new SplitMix(seed), meter).problem();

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
                worst = Math.max(worst, end[machineOf[job]] - reduction.commonDue(job));
            }
        }
        return worst;
    }

    private static int[] firstMachines(PairProblem problem) {
        return IntStream.range(0, problem.jobCount())
                .map(job -> problem.machine(problem.option(job, 0)))
                .toArray();
    }
}
