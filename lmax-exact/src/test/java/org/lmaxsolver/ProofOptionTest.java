package org.lmaxsolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.proof.Proof;
import org.lmaxsolver.proof.ProofChecker;
import org.lmaxsolver.solve.EngineProofs;

class ProofOptionTest {
    private static SolverOptions.Builder proving() {
        return SolverOptions.builder().proof(true).timeLimit(Duration.ofMinutes(1));
    }

    /** Times that differ little by machine, so that the proof must branch. */
    private static Instance similar(long seed) {
        var random = new Random(seed);
        long[][] times = new long[24][];
        for (int job = 0; job < times.length; job++) {
            long base = 1000 + random.nextInt(3000);
            times[job] = random.longs(4, base, base + 500).toArray();
        }
        return Instance.of(times, random.longs(times.length, 8000, 14000).toArray());
    }

    @Test
    void thereIsNoProofUnlessOneIsAskedFor() {
        assertThat(Solver.solve(similar(0)).proof()).isEmpty();
    }

    @Test
    void neitherAProofNorItsSizeLimitChangesTheSearch() {
        int cutShort = 0;
        for (int seed = 0; seed < 8; seed++) {
            Instance instance = similar(seed);
            Result plain = Solver.solve(instance, proving().proof(false).build());
            Result whole = Solver.solve(instance, proving().build());
            Result limited =
                    Solver.solve(instance, proving().proofSizeLimit(1_000).build());
            Proof proof = whole.proof().orElseThrow();
            Proof shorter = limited.proof().orElseThrow();

            assertThat(whole.schedule()).isEqualTo(plain.schedule()).isEqualTo(limited.schedule());
            assertThat(whole.statistics().work()).isEqualTo(plain.statistics().work());
            assertThat(ProofChecker.check(instance, proof).lowerBound()).hasValue(plain.objective());
            assertThat(proof.size()).isEqualTo(EngineProofs.text(proof).length());
            assertThat(limited.status()).isEqualTo(Status.OPTIMAL);
            assertThat(shorter.size()).isLessThanOrEqualTo(1_000);
            assertThat(ProofChecker.check(instance, shorter).valid()).isTrue();
            cutShort += shorter.lowerBound() < limited.lowerBound() ? 1 : 0;
        }
        assertThat(cutShort).isPositive();
    }

    @Test
    void aSearchThatIsCutShortProvesItsBound() {
        Instance instance = similar(1);
        for (long work = 0; work < 20_000; work = 2 * work + 50) {
            Result result = Solver.solve(instance, proving().workLimit(work).build());

            assertThat(ProofChecker.check(instance, result.proof().orElseThrow())
                            .lowerBound())
                    .hasValue(result.lowerBound());
        }
    }

    @Test
    void severalThreadsWriteOneProof() {
        Instance instance = similar(2);
        Result result = Solver.solve(instance, proving().threads(4).build());

        assertThat(ProofChecker.check(instance, result.proof().orElseThrow()).lowerBound())
                .hasValue(result.objective());
    }

    @Test
    void aLargeShopIsBoundedFromItsLastRelease() {
        var random = new Random(3);
        InstanceBuilder shop = Instance.builder().machines("A", "B", "C");
        for (int job = 0; job < 1_600; job++) {
            long release = job % 2 * 100_000L;
            shop.job("j" + job)
                    .release(release)
                    .due(90_000 + job % 2 * 11_000L)
                    .times(random.longs(3, 1, 50).toArray());
        }
        Instance instance = shop.build();
        Result result = Solver.solve(instance, proving().workLimit(300_000).build());
        Proof proof = result.proof().orElseThrow();

        assertThat(EngineProofs.text(proof)).contains("packing 100000");
        assertThat(ProofChecker.check(instance, proof).lowerBound()).hasValue(result.lowerBound());
    }

    @Test
    void aMakespanIsProvedOnTheInstanceThatIsDueAtTheStart() {
        long[] undated =
                LongStream.generate(() -> Instance.NO_DUE_DATE).limit(3).toArray();
        Instance instance = Instance.identical(new long[] {3, 4, 5}, undated, 2);
        Result result = Solver.solveMakespan(instance, proving().build()).dueAtStart();
        Proof ofLateness = Solver.solve(instance, proving().build()).proof().orElseThrow();

        assertThat(ProofChecker.check(
                                result.schedule().instance(), result.proof().orElseThrow())
                        .lowerBound())
                .hasValue(7);
        assertThat(ProofChecker.check(instance, ofLateness).lowerBound()).hasValue(0);
    }

    @Test
    void refusesALimitThatNoProofFits() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> proving().proofSizeLimit(999))
                .withMessageContaining("at least 1000 bytes");
    }
}
