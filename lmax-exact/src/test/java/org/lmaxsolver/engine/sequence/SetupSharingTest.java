package org.lmaxsolver.engine.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.assignment.RelaxationBound;
import org.lmaxsolver.engine.assignment.Trials;
import org.lmaxsolver.engine.assignment.model.Surcharges;
import org.lmaxsolver.engine.sequence.model.MachinePrices;
import org.lmaxsolver.engine.sequence.model.SetupSharing;
import org.lmaxsolver.engine.sequence.model.ShopModel;
import org.lmaxsolver.oracle.RandomShops;

class SetupSharingTest {
    private int gains;

    @Test
    void everySetThatIsOnTimeStaysSoWithItsSurcharges() {
        SolvedShop.forEach(solved -> {
            long target = solved.reachableTarget();
            Surcharges surcharges = new SetupSharing(solved.model, solved.prices, solved.meter).at(target);
            for (int each = 0; each < solved.shop.machineCount(); each++) {
                int machine = each;
                solved.onTimeSets(machine, target)
                        .forEach(set -> assertThat(leastRoom(solved.model, machine, set, surcharges))
                                .isNotNegative());
            }
        });
    }

    @Test
    void theBoundNeverPassesTheOptimumAndOftenBeatsTheOneWithoutSetups() {
        SolvedShop.forEach(solved -> {
            var sharing = new SetupSharing(solved.model, solved.prices, solved.meter);
            var with = new RelaxationBound(solved.randomSchedule(), sharing::at, new Trials(), solved.meter);
            var without = new RelaxationBound(solved.randomSchedule(), 0, new Trials(), solved.meter);

            with.finish();
            without.finish();

            assertThat(with.bound()).isLessThanOrEqualTo(solved.optimum);
            gains += with.bound() > without.bound() ? 1 : 0;
        });
        assertThat(gains).isGreaterThan(20);
    }

    /** Narrow windows round a known sequence give many clusters, which a tiny shop lacks, and leave no time to spare. */
    @Test
    void aLongSequenceWithNarrowWindowsKeepsItsRoom() {
        for (int seed = 0; seed < 3_000; seed++) {
            var shop = new ShopModel(plantedOnOneMachine(RandomShops.random(seed)), Trials.meter());
            Surcharges surcharges =
                    new SetupSharing(shop, new MachinePrices(shop, Trials.meter()), Trials.meter()).at(0);

            assertThat(leastRoom(shop, 0, -1, surcharges)).as("seed %d", seed).isNotNegative();
            gains += IntStream.range(0, shop.jobCount())
                                    .mapToLong(job -> surcharges.on(job, 0))
                                    .sum()
                            > 50
                    ? 1
                    : 0;
        }
        assertThat(gains).isGreaterThan(100);
    }

    private static Instance plantedOnOneMachine(Random random) {
        long setup = 1L + random.nextInt(10);
        int width = 1 + random.nextInt(25);
        var builder = Instance.builder().machines("M");
        builder.setupTable("A", "B")
                .changeover("A", "B", setup)
                .changeover("B", "A", setup)
                .initial("A", setup)
                .initial("B", setup);
        long end = 0;
        String family = "";
        for (int job = 0; job < 30; job++) {
            String next = job > 0 && random.nextInt(3) > 0 ? family : random.nextBoolean() ? "A" : "B";
            long start = end + (!next.equals(family) ? setup : random.nextInt(6) == 0 ? random.nextInt(12) : 0);
            end = start + random.nextInt(10);
            family = next;
            builder.job("J" + job)
                    .family(family)
                    .time(end - start)
                    .release(Math.max(0, start - random.nextInt(width)))
                    .due(end + random.nextInt(width));
        }
        return builder.build();
    }

    /** The least time that is left before a deadline, when the set runs in due-date order with no setups or releases. */
    private static long leastRoom(ShopModel shop, int machine, int set, Surcharges surcharges) {
        Instance instance = shop.instance();
        long end = 0;
        long room = Long.MAX_VALUE;
        for (int job : Arrays.stream(instance.jobsByDueDate())
                .filter(job -> (set >> job & 1) != 0 && instance.hasDue(job))
                .toArray()) {
            end += instance.time(job, machine) + surcharges.on(job, machine);
            room = Math.min(room, shop.deadline(job, machine, surcharges.target()) - end);
        }
        return room;
    }
}
