package org.lmaxsolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.heuristics.EarliestDueDate;

class SolverControlTest {
    private static SolverOptions.Builder aMinute() {
        return SolverOptions.builder().timeLimit(Duration.ofSeconds(60));
    }

    /** Its optimum is 5, and its first schedule is far above that. */
    private static Instance withOptimumFive() {
        Instance instance = Samples.tight(4, 18, 3);
        long shift = Solver.solve(instance).lowerBound() - 5;
        InstanceBuilder builder = instance.toBuilder();
        for (int job = 0; job < instance.jobCount(); job++) {
            builder.editJob(instance.jobName(job)).due(instance.due(job) + shift);
        }
        return builder.build();
    }

    private static List<Thread> solverThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("lmax"))
                .toList();
    }

    @Test
    void aSolveCancelledBeforehandDoesNoSearch() {
        var cancellation = new Cancellation();
        cancellation.cancel();
        for (Instance instance : List.of(Samples.endless(), Instance.builder().build())) {
            Result result = Solver.solve(
                    instance,
                    aMinute()
                            .cancellation(cancellation)
                            .explain(true)
                            .certificate(true)
                            .build());
            assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
            assertThat(result.schedule().instance()).isEqualTo(instance);
            assertThat(result.statistics().work()).isZero();
        }
    }

    @Test
    void anotherThreadCancels() {
        var cancellation = new Cancellation();
        CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS).execute(cancellation::cancel);
        Result result = Solver.solve(
                Samples.endless(),
                aMinute().threads(3).cancellation(cancellation).build());
        assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(solverThreads()).isEmpty();
    }

    @Test
    void anInterruptCancelsAndLeavesTheFlagSet() {
        CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS).execute(Thread.currentThread()::interrupt);
        Result result = Solver.solve(Samples.endless(), aMinute().threads(2).build());
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(solverThreads()).isEmpty();
    }

    @Test
    void aTargetStopsAtTheFirstScheduleThatMeetsIt() {
        Instance instance = withOptimumFive();
        long first = new EarliestDueDate().schedule(instance).maxLateness();
        assertThat(first).isGreaterThan(8);
        for (long target : new long[] {8, first - 1, first}) {
            var values = new ArrayList<Long>();
            Result result = Solver.solve(
                    instance,
                    aMinute()
                            .target(target)
                            .listener(event -> values.add(event.maxLateness()))
                            .build());
            assertThat(values.stream().filter(value -> value <= target).distinct())
                    .containsExactly(result.schedule().maxLateness());
            assertThat(result.stopReason())
                    .isEqualTo(result.gap() == 0 ? StopReason.PROVED : StopReason.TARGET_REACHED);
            assertThat(result.targetMissed()).isFalse();
        }
    }

    @Test
    void anImpossibleTargetGivesTheBestAndSaysSo() {
        Result result = Solver.solve(withOptimumFive(), aMinute().target(0).build());
        assertThat(result.schedule().maxLateness()).isEqualTo(5);
        assertThat(result.targetMissed()).isTrue();
    }

    @Test
    void stopsWithinAGap() {
        Result result = Solver.solve(Samples.endless(), aMinute().gap(1L << 49).build());
        assertThat(result.stopReason()).isEqualTo(StopReason.GAP_REACHED);
        assertThat(result.gap()).isBetween(1L, 1L << 49);
    }

    @Test
    void aWorkLimitRepeatsExactly() {
        SolverOptions options = aMinute().workLimit(20_000).build();
        Result first = Solver.solve(Samples.endless(), options);
        Result second = Solver.solve(Samples.endless(), options);
        assertThat(first.stopReason()).isEqualTo(StopReason.WORK_LIMIT);
        assertThat(second.schedule()).isEqualTo(first.schedule());
        assertThat(second.lowerBound()).isEqualTo(first.lowerBound());
        assertThat(second.statistics().work())
                .isEqualTo(first.statistics().work())
                .isGreaterThanOrEqualTo(20_000);
    }

    @Test
    void anyTimeLimitGivesASchedule() {
        for (Duration limit : List.of(Duration.ZERO, Duration.ofMillis(1), Duration.ofMillis(50))) {
            Result result = Solver.solve(
                    Samples.endless(), SolverOptions.builder().timeLimit(limit).build());
            assertThat(result.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
            assertThat(result.gap()).isPositive();
        }
    }

    @Test
    void theLongestTimeLimitDoesNotOverflow() {
        SolverOptions options = SolverOptions.builder()
                .timeLimit(Duration.ofSeconds(Long.MAX_VALUE))
                .explain(true)
                .certificate(true)
                .build();
        assertThat(Solver.solve(withOptimumFive(), options).stopReason()).isEqualTo(StopReason.PROVED);
    }

    @Test
    void theListenerSeesEachImprovementInOrder() {
        var events = new ArrayList<Progress>();
        Result result = Solver.solve(
                withOptimumFive(), aMinute().threads(2).listener(events::add).build());
        assertThat(events)
                .hasSizeGreaterThan(2)
                .allMatch(event -> event.schedule().maxLateness() == event.maxLateness());
        assertThat(events)
                .extracting(Progress::maxLateness)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(5L);
        assertThat(events).extracting(Progress::lowerBound).isSorted().endsWith(5L);
        assertThat(events)
                .extracting(event -> event.maxLateness() - event.lowerBound())
                .doesNotHaveDuplicates();
        assertThat(result.statistics().timeToBestSchedule())
                .isBetween(
                        result.statistics().timeToFirstSchedule(),
                        result.statistics().elapsed());
        assertThat(solverThreads()).isEmpty();
    }

    @Test
    void aFailingListenerEndsTheSolveAndItsThreads() {
        for (int failAt : new int[] {1, 8}) {
            var failure = new UnsupportedOperationException("no screen");
            var calls = new AtomicInteger();
            SolverOptions options = aMinute()
                    .threads(3)
                    .listener(event -> {
                        if (calls.incrementAndGet() == failAt) {
                            throw failure;
                        }
                    })
                    .build();
            assertThatThrownBy(() -> Solver.solve(Samples.endless(), options)).isSameAs(failure);
            assertThat(calls).hasValue(failAt);
            assertThat(solverThreads()).isEmpty();
        }
    }

    @Test
    void cancellingTheFutureFreesTheExecutor() throws InterruptedException {
        ExecutorService executor = Executors.newSingleThreadExecutor();
        var started = new CountDownLatch(1);
        CompletableFuture<Result> future = Solver.solveAsync(
                Samples.endless(),
                aMinute().threads(2).listener(event -> started.countDown()).build(),
                executor);
        started.await();
        future.cancel(false);
        executor.shutdown();
        assertThat(executor.awaitTermination(30, TimeUnit.SECONDS)).isTrue();
        assertThat(solverThreads()).isEmpty();
    }

    @Test
    void twoHundredSolvesAtOnceMatchThoseAlone() {
        List<Instance> instances = IntStream.range(0, 200)
                .mapToObj(seed -> Samples.tight(seed, 12, 3))
                .toList();
        SolverOptions options = aMinute().build();
        ExecutorService executor = Executors.newFixedThreadPool(instances.size());
        var gate = new CompletableFuture<Void>();
        List<CompletableFuture<Result>> futures = instances.stream()
                .map(instance -> Solver.solveAsync(
                        instance,
                        options,
                        task -> executor.execute(() -> {
                            gate.join();
                            task.run();
                        })))
                .toList();
        gate.complete(null);
        executor.shutdown();
        for (int index = 0; index < futures.size(); index++) {
            assertThat(futures.get(index).join().schedule())
                    .isEqualTo(Solver.solve(instances.get(index), options).schedule());
        }
    }
}
