package org.lmaxsolver.engine.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.StructuralBound;
import org.lmaxsolver.engine.assignment.RelaxationBound;
import org.lmaxsolver.engine.assignment.Trials;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.Shop;
import org.lmaxsolver.oracle.ShopFeature;

/** The bounds that need no tables of sequences, and the step from one target to the next. */
class CheapBoundsTest {
    private int shops;
    private int tight;

    @Test
    void energyNeverPassesTheOptimum() {
        SolvedShop.forEach(solved -> count(solved, energyBound(solved.randomSchedule())));
        assertThat(tight).isPositive();
    }

    /** With no setups and no breaks the bound is tight, so that one unit too much would show. */
    @Test
    void energyOftenMeetsTheOptimumWithReleasesAlone() {
        for (int seed = 0; seed < 300; seed++) {
            Shop shop = RandomShops.of(
                    seed,
                    5,
                    1 + seed % 2,
                    Set.of(ShopFeature.RELEASES, ShopFeature.TWIN_MACHINES, ShopFeature.READY_TIMES));
            long bound = energyBound(
                    Schedule.ofSequences(shop.instance(), RandomShops.sequences(shop, RandomShops.random(seed))));
            long optimum = shop.optimum();

            assertThat(bound).as("%s", shop).isLessThanOrEqualTo(optimum);
            tight += bound == optimum ? 1 : 0;
        }
        assertThat(tight).isGreaterThan(100);
    }

    @Test
    void energyCountsTheWorkThatIsReleasedLate() {
        var builder = Instance.builder().machines("A", "B");
        builder.job("early").time(1).due(0);
        for (int job = 0; job < 4; job++) {
            builder.job("late" + job).time(5).release(10).due(20);
        }
        builder.job("last").time(6).release(10).due(20);
        Schedule start = Schedule.ofSequences(builder.build(), new int[][] {{0, 1, 2, 3, 4, 5}, {}});

        assertThat(energyBound(start)).isEqualTo(3);
    }

    @Test
    void theRelaxationFromAnyReleaseNeverPassesTheOptimum() {
        SolvedShop.forEach(solved -> {
            Instance instance = solved.model.instance();
            int[] due = IntStream.range(0, instance.jobCount())
                    .filter(instance::hasDue)
                    .toArray();
            long from = solved.random.nextBoolean() ? 0 : instance.release(due[solved.random.nextInt(due.length)]);
            var relaxation = new RelaxationBound(solved.randomSchedule(), from, new Trials(), solved.meter);

            relaxation.finish();

            count(solved, relaxation.bound());
        });
        assertThat(tight).isGreaterThan(shops / 50);
    }

    @Test
    void theNextTargetSkipsNoValueThatASequenceHas() {
        SolvedShop.forEach(solved -> {
            long target = solved.reachableTarget() - 1 - solved.random.nextInt(3);
            long next = solved.pairs.nextTarget(target, solved.meter);

            assertThat(next).isGreaterThan(target);
            for (int machine = 0; machine < solved.shop.machineCount(); machine++) {
                assertThat(solved.onTimeSets(machine, next - 1).count())
                        .isEqualTo(solved.onTimeSets(machine, target).count());
            }
            tight += next > target + 1 ? 1 : 0;
        });
        assertThat(tight).isGreaterThan(10);
    }

    private void count(SolvedShop solved, long bound) {
        assertThat(bound).isLessThanOrEqualTo(solved.optimum);
        shops++;
        tight += bound == solved.optimum ? 1 : 0;
    }

    private static long energyBound(Schedule start) {
        long least = StructuralBound.of(start.instance(), () -> false).lowerBound();
        var bounds = new SequenceBounds(start, least - 5, new Trials());
        var energy = new EnergyBound(start.instance(), bounds, Trials.meter());
        while (energy.share() > 0) {
            energy.advance(Long.MAX_VALUE);
        }
        return bounds.lower();
    }
}
