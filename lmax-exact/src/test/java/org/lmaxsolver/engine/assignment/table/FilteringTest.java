package org.lmaxsolver.engine.assignment.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.engine.assignment.Trials;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.lagrangean.BundleMethod;
import org.lmaxsolver.engine.lagrangean.BundleState;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** Propagation, LR II and its filter must keep every pair of every schedule that meets the target. */
class FilteringTest {
    private final KnapsackTable table = new KnapsackTable();
    private int filtered;
    private int refuted;
    private int withTwins;
    private int rounded;

    @Test
    void noPairOfAnyScheduleIsLostAtAnyNode() {
        for (int seed = 0; seed < 5000; seed++) {
            PairProblem problem = Trials.problem(Trials.crowded(seed, 9));
            long optimum = Trials.optimum(problem);
            descend(problem, optimum - 1, seed);
            descend(problem, optimum, seed);
            descend(problem, optimum + optimum / 16, seed);
        }
        assertThat(filtered).as("items filtered").isGreaterThan(2000);
        assertThat(refuted).as("nodes refuted").isGreaterThan(500);
        assertThat(withTwins).as("nodes with twins").isGreaterThan(500);
        assertThat(rounded).as("nodes with rounded times").isGreaterThan(500);
    }

    /** Follows one random path down a tree, comparing each node with brute force. */
    private void descend(PairProblem problem, long target, int seed) {
        var random = new Random(seed * 17L);
        WorkMeter meter = Trials.meter();
        var domain = new Domain(problem, meter);
        var pricing = new KnapsackPricing(domain, RoundingDirection.DOWN, () -> table, meter);
        var bundleMethod = new BundleMethod(pricing, meter);
        BundleState start = BundleState.of(Trials.crudeProfits(problem));
        domain.reset(target);
        while (true) {
            BitSet needed = pairsInUse(domain);
            if (!domain.propagate() || (domain.openJobs() > 0 && refutes(pricing, bundleMethod, start, random))) {
                assertThat(needed.isEmpty())
                        .as("refuted a feasible node, seed %d", seed)
                        .isTrue();
                return;
            }
            if (domain.openJobs() == 0) {
                assertThat(needed.cardinality()).as("leaf, seed %d", seed).isEqualTo(problem.jobCount());
                return;
            }
            withTwins += pricing.knapsacks().mostTwins() > 1 ? 1 : 0;
            rounded += pricing.knapsacks().grain() > problem.timeDivisor() ? 1 : 0;
            filtered += pricing.filter();
            start = bundleMethod.save();
            assertThat(needed.stream().allMatch(domain::isLive))
                    .as("lost a pair, seed %d", seed)
                    .isTrue();
            int[] open = IntStream.range(0, problem.pairCount())
                    .filter(pair -> domain.isLive(pair) && domain.isOpen(problem.job(pair)))
                    .toArray();
            if (open.length > 0 && random.nextBoolean()) {
                domain.fix(open[random.nextInt(open.length)]);
            } else if (open.length > 0) {
                domain.forbid(open[random.nextInt(open.length)]);
            }
        }
    }

    private boolean refutes(KnapsackPricing pricing, BundleMethod bundleMethod, BundleState start, Random random) {
        pricing.build(new int[] {3, 16, 256}[random.nextInt(3)]);
        boolean refutes = bundleMethod.start(start);
        for (int step = random.nextInt(12); step > 0 && !refutes; step--) {
            refutes = bundleMethod.step();
        }
        refutes = refutes || bundleMethod.refutesAtCentre();
        refuted += refutes ? 1 : 0;
        return refutes;
    }

    @Test
    void aShortlistNeverRefutesWhatAllItemsAllow() {
        int refutations = 0;
        for (int seed = 0; seed < 150; seed++) {
            // Many machines bring the shortlist into play; the planted schedule stands in for brute force.
            var random = new Random(seed * 13L);
            int machines = 12;
            var builder = new PairProblem.Builder(machines, 1);
            long[] end = new long[machines];
            for (int job = 0; job < 36; job++) {
                long[] times = random.longs(machines, 8, 12).toArray();
                times[job % machines] = Math.min(9, times[job % machines]);
                end[job % machines] += times[job % machines];
                for (int machine = 0; machine < machines; machine++) {
                    builder.allow(machine, times[machine], 0);
                }
                builder.endJob();
            }
            PairProblem problem = builder.build();
            long planted = Arrays.stream(end).max().orElseThrow();
            assertThat(refutesRoot(problem, planted, random))
                    .as("seed %d", seed)
                    .isFalse();
            refutations += refutesRoot(problem, 23, random) ? 1 : 0;
        }
        assertThat(refutations).as("36 jobs of at least 8 cannot end by 23").isEqualTo(150);
    }

    @Test
    void aFreshDomainHoldsEveryPairWhateverTheirNumber() {
        for (int jobs = 1; jobs <= 70; jobs++) {
            var builder = new PairProblem.Builder(2, 1);
            for (int job = 0; job < jobs; job++) {
                builder.allow(0, 1, 0);
                builder.allow(1, 1, 0);
                builder.endJob();
            }
            var domain = new Domain(builder.build(), Trials.meter());
            domain.reset(1);
            assertThat(domain.propagate()).isTrue();
            assertThat(domain.openJobs()).isEqualTo(jobs);
        }
    }

    @Test
    void machinesAreTwinsOnlyIfAlikeEvenWhenTheirHashesCollide() {
        for (int earlier = 0; earlier < 10_000; earlier++) {
            // The hash is linear in time and room, so one of these steps offsets the extra unit of time.
            var builder = new PairProblem.Builder(2, 1);
            builder.allow(0, 5, 20_000);
            builder.allow(1, 6, 20_000 - earlier);
            builder.endJob();
            var domain = new Domain(builder.build(), Trials.meter());
            domain.reset(0);
            domain.propagate();
            var knapsacks = new Knapsacks(domain.problem(), RoundingDirection.DOWN, Trials.meter());
            knapsacks.build(domain, 256);
            assertThat(knapsacks.groupCount()).isEqualTo(2);
        }
    }

    private boolean refutesRoot(PairProblem problem, long target, Random random) {
        var domain = new Domain(problem, Trials.meter());
        var pricing = new KnapsackPricing(domain, RoundingDirection.DOWN, () -> table, Trials.meter());
        var bundleMethod = new BundleMethod(pricing, Trials.meter());
        domain.reset(target);
        boolean refutes = !domain.propagate();
        for (int restart = 0; restart < 3 && !refutes; restart++) {
            pricing.build(256);
            refutes = bundleMethod.start(BundleState.of(
                    random.doubles(problem.jobCount()).map(x -> x * x * x).toArray()));
            for (int step = 0; step < 40 && !refutes; step++) {
                refutes = bundleMethod.step();
            }
        }
        return refutes;
    }

    private static BitSet pairsInUse(Domain domain) {
        var used = new BitSet();
        Trials.forEachWithin(domain.problem(), domain.target(), pairOf -> {
            if (IntStream.of(pairOf).allMatch(domain::isLive)) {
                IntStream.of(pairOf).forEach(used::set);
            }
        });
        return used;
    }
}
