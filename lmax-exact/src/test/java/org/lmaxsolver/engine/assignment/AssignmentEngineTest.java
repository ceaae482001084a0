package org.lmaxsolver.engine.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.Result;
import org.lmaxsolver.Samples;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.Status;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.certificate.CertificateChecker;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.assignment.model.Reduction;

class AssignmentEngineTest {
    private static SolverOptions.Builder unhurried() {
        return SolverOptions.builder().timeLimit(Duration.ofMinutes(2)).polish(false);
    }

    @Test
    void crowdedInstancesAreSolvedToTheBruteForceOptimum() {
        for (int seed = 0; seed < 1200; seed++) {
            Instance instance = Trials.crowded(seed, 13);
            long optimum =
                    new Reduction(instance, Trials.meter()).callerLateness(Trials.optimum(Trials.problem(instance)));
            Result result = Solver.solve(
                    instance, unhurried().threads(1 + seed % 3).checking(true).build());
            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(result.schedule().maxLateness()).as("seed %d", seed).isEqualTo(optimum);
        }
    }

    @Test
    void everyCertificateOnTheWayIsValid() {
        int seen = 0;
        for (int seed = 0; seed < 400; seed++) {
            Instance instance = Trials.crowded(seed, 12);
            var trials = new Trials();
            new AssignmentEngine().certify(instance, trials);
            for (Certificate certificate : trials.certificates) {
                assertThat(CertificateChecker.check(instance, certificate).valid())
                        .as("seed %d", seed)
                        .isTrue();
                seen++;
            }
        }
        assertThat(seen).isGreaterThan(400);
    }

    @Test
    void threadsAgreeOnInstancesThatNeedPrefixesAndDives() {
        for (int seed = 0; seed < 6; seed++) {
            Instance instance = spread(seed, 90, 8, 1, 0);
            Result alone = Solver.solve(instance, unhurried().build());
            Result together =
                    Solver.solve(instance, unhurried().threads(4).seed(seed).build());
            assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
            assertThat(together.status()).isEqualTo(Status.OPTIMAL);
            assertThat(together.lowerBound()).as("seed %d", seed).isEqualTo(alone.lowerBound());
        }
    }

    @Test
    void unitsAndEpochsChangeTheAnswerByExactlyThatAndTheEffortNotAtAll() {
        long day = 86_400_000;
        long epoch = 1_700_000_000_000L;
        for (int seed = 0; seed < 6; seed++) {
            Result plain = Solver.solve(spread(seed, 60, 6, 1, 0), unhurried().build());
            Result scaled =
                    Solver.solve(spread(seed, 60, 6, day, epoch), unhurried().build());
            assertThat(scaled.schedule().maxLateness())
                    .isEqualTo(plain.schedule().maxLateness() * day - epoch);
            assertThat(scaled.lowerBound()).isEqualTo(plain.lowerBound() * day - epoch);
            assertThat(scaled.statistics().work())
                    .isPositive()
                    .isEqualTo(plain.statistics().work());
        }
    }

    @Test
    void instancesTooLargeForTheTablesEndCloseToACertifiedBound() {
        Instance instance = Samples.tight(1, 70_000, 6);
        Result result = Solver.solve(
                instance, unhurried().workLimit(600_000).certificate(true).build());
        Certificate certificate = result.certificate().orElseThrow();
        assertThat(CertificateChecker.check(instance, certificate).valid()).isTrue();
        assertThat(result.schedule().maxLateness() - certificate.lowerBound())
                .isBetween(0L, result.schedule().makespan() / 2000);
    }

    /** Similar machines, and due dates spread over the whole horizon. */
    private static Instance spread(long seed, int jobs, int machines, long unit, long epoch) {
        var random = new Random(seed * 101);
        long[][] times = new long[jobs][];
        Arrays.setAll(times, job -> {
            long base = random.nextInt(60);
            return random.longs(machines, 1, 20)
                    .map(extra -> (base + extra) * unit)
                    .toArray();
        });
        return Instance.of(
                times,
                random.longs(jobs, 0, 33L * jobs / machines)
                        .map(due -> due * unit + epoch)
                        .toArray());
    }
}
