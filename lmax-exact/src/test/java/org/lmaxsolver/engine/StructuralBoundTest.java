package org.lmaxsolver.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.certificate.CertificateChecker;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.internal.Weights;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.Shop;
import org.lmaxsolver.oracle.ShopBruteForce;
import org.lmaxsolver.oracle.ShopFeature;
import org.lmaxsolver.proof.ProofChecker;

class StructuralBoundTest {
    private static final int SHOPS = Integer.getInteger("lmax.structural.shops", 600);

    @Test
    void theBoundAndBothCheckersKnowEachJobsEarliestEnd() throws IOException {
        int shortened = 0;
        for (int seed = 0; seed < SHOPS; seed++) {
            Shop shop = shop(seed);
            Instance instance = shop.instance();
            long[] ends = earliestEnds(shop, shop.jobCount());
            shortened += Arrays.equals(ends, earliestEnds(shop, 1)) ? 0 : 1;
            // The clocks do not show a job of zero length that waits in a break behind another.
            boolean exact = !instance.hasBreaks() || !shop.features().contains(ShopFeature.ZERO_TIMES);
            long highest = Long.MIN_VALUE;
            for (int job = 0; job < ends.length; job++) {
                if (instance.hasDue(job)) {
                    long least = Weights.weighted(instance.weight(job), ends[job] - instance.due(job));
                    highest = Math.max(highest, least);
                    assertThat(accepted(instance, least + 1, job))
                            .as("job %d of %s", job, shop)
                            .isFalse();
                    assertThat(!exact || accepted(instance, least, job))
                            .as("job %d of %s", job, shop)
                            .isTrue();
                }
            }
            JobCertificate bound = StructuralBound.of(instance, () -> false);
            if (bound.job() >= 0) {
                assertThat(bound.lowerBound()).as("%s", shop).isBetween(exact ? highest : Long.MIN_VALUE, highest);
                assertThat(accepted(instance, bound.lowerBound(), bound.job()))
                        .as("%s", shop)
                        .isTrue();
            }
        }
        assertThat(shortened).isGreaterThan(SHOPS / 10);
    }

    @Test
    void aSearchThatIsCutShortGivesNoMoreThanTheLeastSetup() {
        int weaker = 0;
        for (int seed = 0; seed < SHOPS; seed++) {
            Instance instance = shop(seed).instance();
            var setups = new LeastSetups(instance);
            for (int job = 0; job < instance.jobCount(); job++) {
                int machine = instance.eligibleMachine(job, 0);
                long least = setups.before(job, machine, Long.MAX_VALUE);
                long cutShort = setups.before(job, machine, setups.looks() + 1 + seed % 20);
                assertThat(cutShort).as("seed %d", seed).isBetween(0L, least);
                weaker += cutShort < least ? 1 : 0;
            }
        }
        assertThat(weaker).isPositive();
    }

    @Test
    void aShortJobOfTheSameFamilySparesALongSetupOnceItIsReleased() {
        var builder = Instance.builder().machines("Press");
        builder.job("Overdue").family("Red").setup(50).time(10).due(0);
        builder.job("Sample").family("Red").setup(5).time(2).release(20);

        assertThat(StructuralBound.of(builder.build(), () -> false)).isEqualTo(new JobCertificate(32, 0));
    }

    private static Shop shop(int seed) {
        Set<ShopFeature> features = RandomShops.features(seed);
        features.add(seed % 2 == 0 ? ShopFeature.SHORTCUTS : ShopFeature.OWN_SETUPS);
        if (seed % 3 > 0) {
            features.add(seed % 3 == 1 ? ShopFeature.MACHINE_FAMILIES : ShopFeature.INITIAL_SETUPS);
        }
        Shop shop = RandomShops.of(seed, 1 + seed % 7 % 6, 1 + seed % 11 % 3, features);
        return seed % 5 == 0 ? RandomShops.weighted(shop) : shop;
    }

    /** Over all sequences of up to so many jobs. */
    private static long[] earliestEnds(Shop shop, int longest) {
        long[] ends = new long[shop.jobCount()];
        Arrays.fill(ends, Long.MAX_VALUE);
        var bruteForce = new ShopBruteForce(shop);
        for (int machine = 0; machine < shop.machineCount(); machine++) {
            bruteForce.forEachSequence(machine, (jobs, length, end, lateness) -> {
                if (length <= longest) {
                    ends[jobs[length - 1]] = Math.min(ends[jobs[length - 1]], end);
                }
            });
        }
        return ends;
    }

    /** The two checkers must agree. */
    private static boolean accepted(Instance instance, long claim, int job) throws IOException {
        boolean valid = CertificateChecker.check(instance, new JobCertificate(claim, job))
                .valid();
        String deadlines = claim > 0 ? (claim - 1) + " 0" : "0 " + (claim - 1);
        String proof = "lmax-proof 1 jobs " + instance.jobCount() + " machines " + instance.machineCount() + " bound "
                + claim + " deadlines " + deadlines + " job " + job + " end";
        assertThat(ProofChecker.check(instance, new StringReader(proof)).valid())
                .as(proof)
                .isEqualTo(valid);
        return valid;
    }
}
