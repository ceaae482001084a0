package org.lmaxsolver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.certificate.CertificateChecker;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.heuristics.Combined;
import org.lmaxsolver.heuristics.DeMortonB;
import org.lmaxsolver.heuristics.DeMortonC;
import org.lmaxsolver.heuristics.EarliestDueDate;
import org.lmaxsolver.heuristics.FamilyBatching;
import org.lmaxsolver.heuristics.Heuristic;
import org.lmaxsolver.heuristics.LongestProcessingTime;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.Shop;
import org.lmaxsolver.oracle.ShopFeature;

class WeightedSolveTest {
    private static Instance weighted(int seed, int jobs, int machines) {
        return Samples.tight(seed, jobs, machines)
                .withWeights(new Random(seed).longs(jobs, 1, 11).toArray());
    }

    @Test
    void weightsOfOneCostNoWork() {
        Instance plain = Samples.tight(1, 40, 5);
        long[] ones = new long[40];
        Arrays.fill(ones, 1);

        Result with = Solver.solve(plain.withWeights(ones));
        Result without = Solver.solve(plain);

        assertThat(with.statistics().work())
                .isEqualTo(without.statistics().work())
                .isPositive();
        assertThat(with.schedule()).isEqualTo(without.schedule());
    }

    @Test
    void onOneMachineEveryRuleEndsInLawlersOrder() {
        List<Heuristic> rules = List.of(
                new EarliestDueDate(),
                new LongestProcessingTime(),
                new DeMortonB(),
                new Combined(),
                new FamilyBatching(),
                new DeMortonC(instance -> Schedule.of(instance, new int[instance.jobCount()])));
        var features = EnumSet.of(ShopFeature.BREAKS, ShopFeature.ZERO_TIMES, ShopFeature.NO_DUE_DATES);
        for (int seed = 0; seed < 200; seed++) {
            Shop shop = RandomShops.weighted(RandomShops.of(seed, 6, 1, features));
            long optimum = shop.optimum();

            for (Heuristic rule : rules) {
                assertThat(rule.schedule(shop.instance()).objective())
                        .as("%s on %s", rule.name(), shop)
                        .isEqualTo(optimum);
            }
            assertThat(Solver.solve(shop.instance()).statistics().work()).isZero();
        }
    }

    @Test
    void polishLowersTheWeightedTardinessAndKeepsTheObjective() {
        int lowered = 0;
        for (int seed = 0; seed < 10; seed++) {
            Instance instance = weighted(seed, 25, 3);

            Schedule plain = Solver.solve(
                            instance, SolverOptions.builder().polish(false).build())
                    .schedule();
            Schedule polished = Solver.solve(instance).schedule();

            assertThat(polished.objective()).isEqualTo(plain.objective());
            assertThat(polished.weightedTardiness()).isLessThanOrEqualTo(plain.weightedTardiness());
            lowered += polished.weightedTardiness() < plain.weightedTardiness() ? 1 : 0;
        }
        assertThat(lowered).isGreaterThan(3);
    }

    @Test
    void certificatesMostlyReachTheOptimum() {
        int reached = 0;
        for (int seed = 0; seed < 10; seed++) {
            Instance instance = weighted(seed, 20, 4);

            Result result = Solver.solve(
                    instance, SolverOptions.builder().certificate(true).build());

            assertThat(CertificateChecker.check(instance, result.certificate().orElseThrow())
                            .valid())
                    .isTrue();
            reached += result.certificate().orElseThrow().lowerBound() == result.objective() ? 1 : 0;
        }
        assertThat(reached).isGreaterThan(5);
    }

    @Test
    void aWarmStartThatIsStillOptimalComesBackUnchanged() {
        Instance instance = weighted(3, 20, 4);
        Schedule earlier = Solver.solve(instance).schedule();
        Instance later = instance.toBuilder().job("stock").time(1).build();

        Schedule next = Solver.solve(
                        later, SolverOptions.builder().warmStart(earlier).build())
                .schedule();

        assertThat(IntStream.range(0, 20)).allMatch(job -> next.end(job) == earlier.end(job));
    }

    @Test
    void theLeastMakespanTakesNoNoticeOfWeights() {
        Instance instance = weighted(4, 15, 3);

        assertThat(Solver.solveMakespan(instance).lowerBound())
                .isEqualTo(Solver.solveMakespan(instance.withoutWeights()).makespan());
    }
}
