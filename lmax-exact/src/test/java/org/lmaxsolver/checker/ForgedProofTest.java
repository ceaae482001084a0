package org.lmaxsolver.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.checker.ProvedShop.Version;

/**
 * Every proof that the engines write must hold. It is then changed at random, as is its instance, and made to claim more
 * than the optimum: that must never hold. The three tests try over 100,000 such false proofs at 100 percent.
 */
class ForgedProofTest {
    private static final int PERCENT = Integer.getInteger("lmax.forgery.percent", 50);
    private static final int FORGERIES = 8;

    /** Mutation testing runs each test many times, and solving is the slow part. */
    private static final Map<String, List<ProvedShop>> SHOPS = new HashMap<>();

    private final Random random = new Random(1);
    private final Set<String> words = new HashSet<>();
    private int falseProofs;

    @Test
    void tinyShopsAgainstBruteForce() {
        attack("tiny", 1_000, ProvedShop::tiny);

        assertThat(falseProofs).isGreaterThan(380 * PERCENT);
        assertThat(words).contains("job", "energy", "sequences", "load", "tree", "drop");
    }

    @Test
    void plainInstancesAgainstBruteForce() {
        attack("plain", 950, ProvedShop::plain);

        assertThat(falseProofs).isGreaterThan(600 * PERCENT);
        assertThat(words).contains("load", "last-jobs", "pigeonhole", "kinds", "row", "tree", "branch", "take", "drop");
    }

    @Test
    void shopsThatNeedBranchingAgainstASchedule() {
        attack("branching", 60, ProvedShop::branching);

        assertThat(falseProofs).isGreaterThan(25 * PERCENT);
        assertThat(words).contains("sequences", "branch", "drop");
    }

    private void attack(String name, int seeds, IntFunction<List<ProvedShop>> source) {
        List<ProvedShop> shops = SHOPS.computeIfAbsent(name, key -> IntStream.range(0, seeds * PERCENT / 100)
                .mapToObj(source)
                .flatMap(List::stream)
                .toList());
        shops.forEach(this::expectHeld);
        for (ProvedShop proved : shops) {
            proved.failedProofs()
                    .forEach(proof -> expectRefused(proved.versions().get(0), proof));
            for (Version version : proved.versions()) {
                proved.proofs().forEach(proof -> forge(version, proof));
            }
        }
    }

    private void expectHeld(ProvedShop proved) {
        Version own = proved.versions().get(0);
        assertThat(proved.proofs().get(0)).as("%s", own.shop()).contains("\nbound " + own.value() + "\n");
        for (String proof : proved.proofs()) {
            assertThat(Verdicts.of(own.instance(), proof).reason())
                    .as("%s%n%s", own.shop(), proof)
                    .isEqualTo(Verdicts.HOLDS);
            proof.lines().forEach(line -> words.add(line.split(" ", 2)[0]));
        }
    }

    private void forge(Version version, String proof) {
        for (int k = 0; k < FORGERIES; k++) {
            var forger = new Forger(proof, random);
            if (forger.bound() <= version.value() || random.nextInt(3) == 0) {
                forger.claim(version.value() + 1, version.instance().hasWeights());
            }
            expectRefused(version, forger.change((k + 2) / 3).text());
        }
    }

    private void expectRefused(Version version, String falseProof) {
        assertThat(Verdicts.of(version.instance(), falseProof).valid())
                .as("%s%n%s", version.shop(), falseProof)
                .isFalse();
        falseProofs++;
    }
}
