package org.lmaxsolver.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.Result;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.assignment.Trials;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.oracle.Neighbours;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.Shop;
import org.lmaxsolver.oracle.ShopFeature;
import org.lmaxsolver.proof.ProofVerdict;
import org.lmaxsolver.solve.EngineProofs;

/**
 * Every proof that the engines write must hold. It is then changed at random, as is its instance, and made to claim more
 * than the optimum: that must never hold. The three tests try over 100,000 such false proofs.
 */
class ForgedProofTest {
    /** Raise it with {@code -Dlmax.forgery.rounds} for a longer run on further seeds. */
    private static final int ROUNDS = Integer.getInteger("lmax.forgery.rounds", 1);

    private static final int NEIGHBOURS = 2;
    private static final int FORGERIES = 8;

    private final Map<String, Integer> proofsWithWord = new HashMap<>();
    private int falseProofs;

    @Test
    void tinyShopsAgainstBruteForce() {
        for (int seed = 0; seed < 1000 * ROUNDS; seed++) {
            Shop shop = seed % 4 == 0 ? RandomShops.weighted(RandomShops.tiny(seed)) : RandomShops.tiny(seed);
            attack(shop, Shop::optimum, false, seed);
        }
        assertThat(falseProofs).isGreaterThan(38_000);
        expectOften("job", "energy", "sequences", "load", "tree", "drop");
    }

    @Test
    void plainInstancesAgainstBruteForce() {
        for (int seed = 0; seed < 850 * ROUNDS; seed++) {
            attack(Neighbours.shopOf(Trials.mixed(seed, 13)), ForgedProofTest::bestAssignment, true, seed);
        }
        assertThat(falseProofs).isGreaterThan(55_000);
        expectOften("load", "last-jobs", "pigeonhole", "kinds", "row", "tree", "branch", "take", "drop");
    }

    /** These are too large for brute force, but a claim above any schedule's objective is false. */
    @Test
    void shopsThatNeedBranchingAgainstASchedule() {
        for (int seed = 0; seed < 160 * ROUNDS; seed++) {
            Set<ShopFeature> features = RandomShops.features(seed);
            features.removeAll(EnumSet.of(ShopFeature.PINS, ShopFeature.NEVER_OPEN, ShopFeature.RELEASES));
            features.add(seed % 2 == 0 ? ShopFeature.SHARED_TABLE : ShopFeature.JOB_TO_JOB);
            features.add(seed % 3 == 0 ? ShopFeature.TWIN_MACHINES : ShopFeature.COMMON_DUE_DATE);
            Shop shop = RandomShops.of(seed, 9 + seed % 4, 3 + seed % 2, features);
            attack(shop, each -> solve(each, each == shop ? Long.MAX_VALUE : 5_000), false, seed);
        }
        assertThat(falseProofs).isGreaterThan(7_000);
        expectOften("sequences", "branch", "drop");
    }

    private static long solve(Shop shop, long work) {
        return Solver.solve(
                        shop.instance(),
                        SolverOptions.builder().workLimit(work).polish(false).build())
                .objective();
    }

    private static long bestAssignment(Shop plain) {
        Instance instance = plain.instance();
        return new Reduction(instance, Trials.meter()).callerLateness(Trials.optimum(Trials.problem(instance)));
    }

    private void expectOften(String... words) {
        for (String word : words) {
            assertThat(proofsWithWord.getOrDefault(word, 0))
                    .as("proofs with '%s'", word)
                    .isGreaterThanOrEqualTo(5);
        }
    }

    private void attack(Shop shop, ToLongFunction<Shop> solver, boolean plain, int seed) {
        Instance instance = shop.instance();
        if (IntStream.range(0, instance.jobCount()).noneMatch(instance::hasDue)) {
            return;
        }
        Random random = RandomShops.random(seed);
        long optimum = solver.applyAsLong(shop);
        List<String> proofs = trueProofs(shop, optimum, plain, random);
        forge(shop, optimum, proofs, random);
        if (plain) {
            expectRefused(shop, instance, new EngineProofs(instance, random).falseByKinds(optimum));
        }
        for (int k = 0; k < NEIGHBOURS; k++) {
            Shop neighbour = Neighbours.of(shop, random);
            forge(neighbour, solver.applyAsLong(neighbour), proofs, random);
        }
    }

    private List<String> trueProofs(Shop shop, long optimum, boolean plain, Random random) {
        Instance instance = shop.instance();
        Result result = Solver.solve(
                instance, SolverOptions.builder().proof(true).polish(false).build());
        assertThat(result.proof().orElseThrow().lowerBound()).as("%s", shop).isEqualTo(optimum);
        List<String> proofs =
                new ArrayList<>(List.of(EngineProofs.text(result.proof().orElseThrow())));
        var engines = new EngineProofs(instance, random);
        if (plain) {
            proofs.addAll(engines.byPackings(optimum));
        } else if (!instance.hasWeights()) {
            proofs.add(engines.bySequences(optimum));
        }
        for (String proof : proofs) {
            assertThat(Verdicts.of(instance, proof).reason())
                    .as("%s%n%s", shop, proof)
                    .isEqualTo(Verdicts.HOLDS);
            proof.lines()
                    .map(line -> line.split(" ", 2)[0])
                    .distinct()
                    .forEach(word -> proofsWithWord.merge(word, 1, Integer::sum));
        }
        return proofs;
    }

    private void forge(Shop shop, long optimum, List<String> proofs, Random random) {
        Instance instance = shop.instance();
        for (String proof : proofs) {
            for (int k = 0; k < FORGERIES; k++) {
                var forger = new Forger(proof, random);
                if (forger.bound() <= optimum || random.nextInt(3) == 0) {
                    forger.claim(optimum + 1, instance.hasWeights());
                }
                expectRefused(shop, instance, forger.change((k + 2) / 3).text());
            }
        }
    }

    private void expectRefused(Shop shop, Instance instance, String falseProof) {
        ProofVerdict verdict = Verdicts.of(instance, falseProof);
        assertThat(verdict.valid()).as("%s%n%s", shop, falseProof).isFalse();
        falseProofs++;
    }
}
