package org.lmaxsolver.engine.assignment.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.Samples;
import org.lmaxsolver.certificate.CertificateChecker;
import org.lmaxsolver.certificate.LoadCertificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.assignment.Trials;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.model.Reduction;

class LoadBoundTest {
    @Test
    void anyWeightsGiveABoundThatTheCheckerAccepts() {
        int tight = 0;
        for (int seed = 0; seed < 4000; seed++) {
            var random = new Random(seed * 11L);
            Instance instance = Trials.crowded(seed, 9);
            var reduction = new Reduction(instance, Trials.meter());
            long optimum = Trials.optimum(PairProblem.ofPrefix(reduction, reduction.jobCount(), Trials.meter()));
            var weights = new LoadWeights(reduction, 1 + random.nextInt(4));
            // These even rise along a machine, which the search never lets them do.
            for (int cell = 0; cell < weights.cell(weights.blockCount(), 0); cell++) {
                weights.setLogarithm(cell, 0.1 * (seed % 4) * random.nextGaussian());
            }
            weights.refresh();
            int jobs = random.nextBoolean() ? reduction.jobCount() : 1 + random.nextInt(reduction.jobCount());
            long target = Math.max(0, optimum - 1 + random.nextInt(3));

            var bound = new LoadBound(reduction, weights, jobs, target, Trials.meter());

            assertThat(bound.value()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
            if (bound.value() > 0) {
                assertThat(CertificateChecker.check(instance, bound.certificate())
                                .valid())
                        .as("seed %d", seed)
                        .isTrue();
                tight += bound.value() == optimum ? 1 : 0;
            }
        }
        assertThat(tight).as("bounds that meet the optimum").isGreaterThan(50);
    }

    @Test
    void countingLastJobsStaysAtOrBelowTheOptimumAndOftenGains() {
        int gains = 0;
        for (int seed = 0; seed < 12_000; seed++) {
            var random = new Random(seed * 19L);
            Instance instance = seed % 4 == 0 ? Samples.tight(seed, 7, 3) : Trials.crowded(seed, 9);
            var reduction = new Reduction(instance, Trials.meter());
            long optimum = Trials.optimum(PairProblem.ofPrefix(reduction, reduction.jobCount(), Trials.meter()));
            var weights = new LoadWeights(reduction, reduction.jobCount());
            for (int type = 0; type < reduction.types().count(); type++) {
                weights.setLogarithm(type, 0.1 * (seed % 3) * random.nextGaussian());
            }
            weights.refresh();
            int jobs = random.nextBoolean() ? reduction.jobCount() : 1 + random.nextInt(reduction.jobCount());
            long target = optimum + random.nextInt(3);

            var bound = LastJobBound.of(reduction, weights, jobs, 0, target, Trials.meter())
                    .orElse(null);

            if (bound != null) {
                assertThat(bound.value()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
                assertThat(CertificateChecker.check(instance, bound.certificate())
                                .valid())
                        .as("seed %d", seed)
                        .isTrue();
                var honest = (LoadCertificate) bound.certificate();
                var raised = new LoadCertificate(reduction.callerLateness(optimum) + 1, honest.grain(), honest.rows());
                assertThat(CertificateChecker.check(instance, raised).valid())
                        .as("raised, seed %d", seed)
                        .isFalse();
                gains +=
                        bound.value() > new LoadBound(reduction, weights, jobs, target, Trials.meter()).value() ? 1 : 0;
            }
        }
        assertThat(gains).isGreaterThan(500);
    }

    @Test
    void roundingReportsTheTrueValueOfItsSchedule() {
        for (int seed = 0; seed < 100; seed++) {
            var reduction = new Reduction(Samples.tight(seed, 60, 5), Trials.meter());
            var relaxation = new LoadRelaxation(reduction, 8, Trials.meter());
            RoundedSchedule rounded =
                    Rounding.round(reduction, relaxation.current(), 4, Instance.MAX_VALUE, 0, Trials.meter());
            assertThat(rounded.maxLateness()).isEqualTo(reduction.maxLateness(rounded.machineOf(), Trials.meter()));
        }
    }

    @Test
    void wideSumsCompareLikeBigIntegers() {
        var random = new Random(3);
        for (int round = 0; round < 5000; round++) {
            var sum = new WideSum();
            var other = new WideSum();
            BigInteger exact = BigInteger.ZERO;
            long factor = random.nextLong(1L << random.nextInt(63));
            long total = 0;
            for (int term = 0; term < 4; term++) {
                long part = random.nextLong(1L << random.nextInt(60));
                sum.addProduct(part, factor);
                exact = exact.add(BigInteger.valueOf(part).multiply(BigInteger.valueOf(factor)));
                total += part;
            }
            long near = Math.max(0, total - 1 + random.nextInt(3));
            other.setProduct(near, factor);
            boolean exceeds = exact.compareTo(BigInteger.valueOf(near).multiply(BigInteger.valueOf(factor))) > 0;
            assertThat(sum.exceeds(other)).isEqualTo(exceeds);
            assertThat(sum.exceedsProduct(near, factor)).isEqualTo(exceeds);
        }
    }
}
