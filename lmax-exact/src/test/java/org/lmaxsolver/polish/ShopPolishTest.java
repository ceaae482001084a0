package org.lmaxsolver.polish;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.heuristics.EarliestDueDate;
import org.lmaxsolver.internal.EditableSequences;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.Shop;

class ShopPolishTest {
    private static Schedule polished(Schedule found, boolean keepValue) {
        return new Polish(found, 0, Deadline.after(Duration.ofHours(1), () -> false)).forTardiness(keepValue);
    }

    private static Schedule alternatingColours(long due) {
        InstanceBuilder builder = Instance.builder().machines("Press");
        builder.setupTable("red", "blue").times(new long[][] {{0, 10}, {10, 0}});
        for (int job = 0; job < 6; job++) {
            builder.job("J" + job).family(job % 2 == 0 ? "red" : "blue").time(2).due(due + job);
        }
        return new EarliestDueDate()
                .schedule(builder.job("Early").family("red").time(1).due(1).build());
    }

    @Test
    void neverRaisesTheMaximumOrTheTotalAndMostlyLowersTheTotal() {
        int tardy = 0;
        int improved = 0;
        for (int seed = 0; seed < 250; seed++) {
            Shop shop = RandomShops.of(seed, 4 + seed % 20, 1 + seed % 4, RandomShops.features(seed));
            Instance instance = shop.instance();
            if (Feature.endsAreSums(instance)) {
                continue;
            }
            Schedule found = Schedule.ofSequences(instance, RandomShops.sequences(shop, RandomShops.random(seed)));
            Schedule polished = polished(found, false);
            assertThat(shop.time(EditableSequences.sequencesOf(polished)).maxLateness())
                    .as("%s", shop)
                    .isLessThanOrEqualTo(found.maxLateness());
            assertThat(polished.totalTardiness()).as("%s", shop).isLessThanOrEqualTo(found.totalTardiness());
            assertThat(polished(found, true).maxLateness()).as("%s", shop).isEqualTo(found.maxLateness());
            tardy += found.totalTardiness() > 0 ? 1 : 0;
            improved += polished.totalTardiness() < found.totalTardiness() ? 1 : 0;
        }
        assertThat(improved).isGreaterThan(tardy * 3 / 4);
    }

    @Test
    void aShortJobGoesAheadOfALongOneThatWaitsForItsRelease() {
        Instance instance = Instance.builder()
                .machines("Saw")
                .job("Long")
                .time(10)
                .release(5)
                .due(0)
                .job("Short")
                .time(2)
                .due(3)
                .build();
        Schedule polished = polished(new EarliestDueDate().schedule(instance), false);
        assertThat(polished.sequence(0)).containsExactly(1, 0);
        assertThat(polished.totalTardiness()).isEqualTo(15);
    }

    @Test
    void needlessChangeoversGoEvenIfNoJobIsLate() {
        Schedule found = alternatingColours(100);
        assertThat(found.totalTardiness()).isZero();
        assertThat(found.makespan()).isEqualTo(63);
        assertThat(polished(found, false).makespan()).isEqualTo(23);
    }

    @Test
    void aCancelledOrExpiredPolishChangesNothing() {
        Schedule found = alternatingColours(5);
        assertThat(polished(found, false)).isNotEqualTo(found);
        assertThat(new Polish(found, 0, Deadline.after(Duration.ofHours(1), () -> true)).forTardiness(false))
                .isSameAs(found);
        assertThat(new Polish(found, 0, Deadline.after(Duration.ZERO, () -> false)).forTardiness(false))
                .isEqualTo(found);
    }
}
