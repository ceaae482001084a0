package org.lmaxsolver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.certificate.CertificateChecker;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.core.Schedule;

/** The whole solver against enumeration, over every feature of the model. */
class SolverBruteForceTest {
    @Test
    void provesTheOptimumOnOneToThreeThreads() {
        for (int seed = 0; seed < 1500; seed++) {
            Instance instance = Samples.tiny(seed);
            long optimum = Samples.optimum(instance);
            var events = new ArrayList<Progress>();
            Result result = Solver.solve(
                    instance,
                    SolverOptions.builder()
                            .threads(1 + seed % 3)
                            .seed(seed)
                            .checking(true)
                            .listener(events::add)
                            .build());
            String label = "seed " + seed;
            assertThat(result.stopReason()).as(label).isEqualTo(StopReason.PROVED);
            assertThat(result.status()).as(label).isEqualTo(Status.OPTIMAL);
            assertThat(result.schedule().maxLateness()).as(label).isEqualTo(optimum);
            assertThat(Schedule.of(instance, Samples.assignment(result.schedule()))
                            .maxLateness())
                    .as(label)
                    .isEqualTo(optimum);
            assertThat(events).as(label).allMatch(event -> event.lowerBound() <= optimum);
            assertThat(result.statistics().heuristicValues().values()).as(label).allMatch(value -> value >= optimum);
        }
    }

    @Test
    void certificatesHoldAndExplanationsForceTheBoundAlone() {
        for (int seed = 2000; seed < 2500; seed++) {
            Instance instance = Samples.tiny(seed);
            Result result = Solver.solve(
                    instance,
                    SolverOptions.builder()
                            .certificate(seed % 2 == 0)
                            .explain(true)
                            .checking(true)
                            .build());
            String label = "seed " + seed;
            assertThat(result.certificate().isPresent()).isEqualTo(seed % 2 == 0);
            result.certificate().ifPresent(certificate -> {
                assertThat(CertificateChecker.check(instance, certificate).valid())
                        .as(label)
                        .isTrue();
                assertThat(certificate.lowerBound()).as(label).isLessThanOrEqualTo(result.lowerBound());
            });
            List<Integer> jobs = result.explanation().orElseThrow().jobs();
            assertThat(Samples.optimum(only(instance, jobs))).as(label).isEqualTo(result.lowerBound());
            for (int index = 0; jobs.size() > 1 && index < jobs.size(); index++) {
                var fewer = new ArrayList<>(jobs);
                fewer.remove(index);
                assertThat(Samples.optimum(only(instance, fewer))).as(label).isLessThan(result.lowerBound());
            }
        }
    }

    @Test
    void anEarlyStopStillBracketsTheOptimum() {
        for (int seed = 3000; seed < 3400; seed++) {
            Instance instance = Samples.tiny(seed);
            Result result = Solver.solve(
                    instance,
                    SolverOptions.builder().workLimit(seed % 60).explain(true).build());
            assertThat(Samples.optimum(instance))
                    .as("seed %d", seed)
                    .isBetween(result.lowerBound(), result.schedule().maxLateness());
            assertThat(Samples.optimum(
                            only(instance, result.explanation().orElseThrow().jobs())))
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo(result.lowerBound());
        }
    }

    private static Instance only(Instance instance, List<Integer> jobs) {
        InstanceBuilder builder = instance.toBuilder();
        IntStream.range(0, instance.jobCount())
                .filter(job -> !jobs.contains(job))
                .forEach(job -> builder.removeJob(instance.jobName(job)));
        return builder.build();
    }
}
