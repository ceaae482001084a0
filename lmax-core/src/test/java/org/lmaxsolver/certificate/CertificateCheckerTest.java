package org.lmaxsolver.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.lmaxsolver.core.Instance.CANNOT_RUN;
import static org.lmaxsolver.core.Instance.MAX_VALUE;
import static org.lmaxsolver.core.Instance.NO_DUE_DATE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.certificate.LoadCertificate.Row;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.core.TickShop;

class CertificateCheckerTest {
    /** Three jobs of 4 on two machines, all due at 0: loads prove 6, and the optimum is 8. */
    private static final Instance THREE = Instance.identical(new long[] {4, 4, 4}, new long[3], 2);

    private static final List<Row> BOTH = List.of(new Row(0, 0, 1), new Row(1, 0, 1));

    private static boolean holds(Instance instance, Certificate certificate) {
        return CertificateChecker.check(instance, certificate).valid();
    }

    @Test
    void eachKindProvesItsBoundAndNoMore() {
        assertThat(holds(THREE, new JobCertificate(4, 0))).isTrue();
        assertThat(holds(THREE, new JobCertificate(5, 0))).isFalse();
        assertThat(holds(THREE, new LoadCertificate(6, 1, BOTH))).isTrue();
        assertThat(holds(THREE, new LoadCertificate(7, 1, BOTH))).isFalse();
        assertThat(holds(THREE, new LoadCertificate(8, 4, BOTH))).isTrue();
        assertThat(holds(THREE, new ProfitCertificate(8, 1, new long[] {1, 1, 1})))
                .isTrue();
        assertThat(holds(THREE, new ProfitCertificate(9, 1, new long[] {1, 1, 1})))
                .isFalse();
    }

    @Test
    void rejectsWhatDoesNotMatchTheInstance() {
        assertThat(List.of(
                        new JobCertificate(0, -1),
                        new JobCertificate(1, 3),
                        new JobCertificate(Long.MAX_VALUE, 0),
                        new LoadCertificate(6, 1, List.of()),
                        new LoadCertificate(6, 1, List.of(new Row(2, 0, 1))),
                        new LoadCertificate(
                                9, 1, List.of(new Row(0, Long.MAX_VALUE, 1), new Row(1, Long.MAX_VALUE, 1))),
                        new LoadCertificate(9, 1, List.of(new Row(0, 0, Long.MAX_VALUE), new Row(0, 0, 1))),
                        new ProfitCertificate(8, 1, new long[3]),
                        new ProfitCertificate(8, 1, new long[] {1, 1}),
                        new ProfitCertificate(9, 1, new long[] {Long.MAX_VALUE, Long.MAX_VALUE, 3})))
                .noneMatch(certificate -> holds(THREE, certificate));
        assertThatIllegalArgumentException().isThrownBy(() -> new Row(0, 0, -1));
        assertThatIllegalArgumentException().isThrownBy(() -> new LoadCertificate(0, 0, BOTH));
        assertThatIllegalArgumentException().isThrownBy(() -> new ProfitCertificate(0, 1, new long[] {-1}));
    }

    @Test
    void withoutDueDatesOnlyZeroIsProved() {
        Instance instance = Instance.identical(new long[] {4}, new long[] {NO_DUE_DATE}, 1);
        assertThat(holds(instance, new JobCertificate(0, -1))).isTrue();
        assertThat(holds(instance, new JobCertificate(1, 0))).isFalse();
    }

    @Test
    void hugeValuesStayExact() {
        long time = MAX_VALUE / 4;
        Instance instance = Instance.identical(new long[] {time, time, time + 1}, new long[3], 2);
        List<Row> rows = List.of(new Row(0, 0, Long.MAX_VALUE), new Row(1, 0, Long.MAX_VALUE));
        assertThat(holds(instance, new LoadCertificate(3 * time / 2 + 1, 1, rows)))
                .isTrue();
        assertThat(holds(instance, new LoadCertificate(3 * time / 2 + 2, 1, rows)))
                .isFalse();
        assertThat(holds(instance, new ProfitCertificate(2 * time, 1, new long[] {1, 1, 1})))
                .isTrue();
        assertThat(holds(instance, new ProfitCertificate(2 * time + 1, 1, new long[] {1, 1, 1})))
                .isFalse();
    }

    @Test
    void givesUpOnAKnapsackThatWouldNotEnd() {
        long[] times = IntStream.range(0, 50).mapToLong(job -> 1L << job).toArray();
        Verdict verdict = CertificateChecker.check(
                Instance.identical(times, new long[50], 1), new ProfitCertificate((1L << 50) - 1, 1, times));
        assertThat(verdict.valid()).isFalse();
        assertThat(verdict.reason()).contains("too large");
    }

    @Test
    void neverAcceptsAClaimAboveTheOptimum() {
        var tightKinds = new HashSet<Class<?>>();
        for (int seed = 0; seed < 1500; seed++) {
            var random = new Random(seed);
            Instance instance = randomInstance(random);
            long optimum = optimum(instance, new int[instance.jobCount()], 0);
            boolean oneJobSuffices = IntStream.range(0, instance.jobCount())
                    .anyMatch(job -> holds(instance, new JobCertificate(optimum, job)));
            for (int attempt = 0; attempt < 30; attempt++) {
                assertThat(holds(instance, randomCertificate(instance, optimum + 1, random)))
                        .as("seed %d", seed)
                        .isFalse();
                Certificate tight = randomCertificate(instance, optimum, random);
                if (!oneJobSuffices && holds(instance, tight)) {
                    tightKinds.add(tight.getClass());
                }
            }
        }
        assertThat(tightKinds).containsExactlyInAnyOrder(LoadCertificate.class, ProfitCertificate.class);
    }

    @Test
    void neverAcceptsAClaimAboveAShopsOptimum() {
        var tightKinds = new HashSet<Class<?>>();
        for (int seed = 0; seed < 1500; seed++) {
            var random = new Random(seed * 7919L);
            var shop = new TickShop(random, 1 + seed % 5, 1 + seed % 2);
            long optimum = shop.optimum();
            for (int attempt = 0; attempt < 30; attempt++) {
                assertThat(holds(shop.instance, randomCertificate(shop.instance, optimum + 1, random)))
                        .as("seed %d", seed)
                        .isFalse();
                Certificate tight = randomCertificate(shop.instance, optimum, random);
                if (shop.instance.hasBreaks() && holds(shop.instance, tight)) {
                    tightKinds.add(tight.getClass());
                }
            }
        }
        assertThat(tightKinds).hasSize(3);
    }

    @Test
    void releasesAndBreaksCount() {
        Instance night = THREE.toBuilder()
                .editMachine("M1")
                .closed(5, 15)
                .editMachine("M2")
                .closed(5, 15)
                .build();
        assertThat(holds(night, new LoadCertificate(16, 1, BOTH))).isTrue();
        assertThat(holds(night, new ProfitCertificate(18, 1, new long[] {1, 1, 1})))
                .isTrue();
        assertThat(holds(night.toBuilder().editJob("1").release(2).build(), new JobCertificate(16, 0)))
                .isTrue();
        Instance instant = night.toBuilder().editJob("1").release(9).time(0).build();
        assertThat(holds(instant, new JobCertificate(9, 0))).isTrue();
        assertThat(holds(instant, new JobCertificate(10, 0))).isFalse();
    }

    private static Instance randomInstance(Random random) {
        InstanceBuilder builder = Instance.builder();
        int machines = 1 + random.nextInt(3);
        for (int machine = 0; machine < machines; machine++) {
            builder.machine("m" + machine).readyAt(random.nextInt(3) == 0 ? random.nextInt(25) : 0);
        }
        for (int job = random.nextInt(6); job >= 0; job--) {
            long[] times = new long[machines];
            Arrays.setAll(times, machine -> machine > 0 && random.nextInt(5) == 0 ? CANNOT_RUN : random.nextInt(9));
            builder.job("j" + job).times(times).due(random.nextInt(8) == 0 ? NO_DUE_DATE : random.nextInt(10) - 3);
        }
        return builder.build();
    }

    private static Certificate randomCertificate(Instance instance, long claim, Random random) {
        long grain = 1L + random.nextInt(3);
        var rows = new ArrayList<Row>();
        for (int row = random.nextInt(5); row >= 0; row--) {
            rows.add(new Row(random.nextInt(instance.machineCount()), random.nextInt(12) - 4, random.nextInt(4)));
        }
        return switch (random.nextInt(3)) {
            case 0 -> new JobCertificate(claim, random.nextInt(instance.jobCount()));
            case 1 -> new LoadCertificate(claim, grain, rows);
            default ->
                new ProfitCertificate(
                        claim, grain, random.longs(instance.jobCount(), 0, 5).toArray());
        };
    }

    private static long optimum(Instance instance, int[] machineOfJob, int job) {
        if (job == machineOfJob.length) {
            return Schedule.of(instance, machineOfJob).maxLateness();
        }
        long best = Long.MAX_VALUE;
        for (int k = 0; k < instance.eligibleCount(job); k++) {
            machineOfJob[job] = instance.eligibleMachine(job, k);
            best = Math.min(best, optimum(instance, machineOfJob, job + 1));
        }
        return best;
    }
}
