package org.lmaxsolver.engine.sequence.search;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.engine.assignment.Trials;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.MachinePrices;
import org.lmaxsolver.engine.sequence.model.ShopModel;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.Shop;
import org.lmaxsolver.oracle.ShopFeature;

class TimeSliceTest {
    @Test
    void changesInASliceCostWhatTheyDoInTheWholeAndLoseNoJob() {
        int changedSlices = 0;
        for (int seed = 0; seed < 300; seed++) {
            Set<ShopFeature> features = RandomShops.features(seed);
            features.removeAll(Set.of(ShopFeature.LARGE_VALUES, ShopFeature.LARGE_OFFSET, ShopFeature.NO_DUE_DATES));
            Shop shop = RandomShops.of(seed, 30, 3, features);
            Random random = RandomShops.random(seed);
            WorkMeter meter = Trials.meter();
            var model = new ShopModel(shop.instance(), meter);
            var schedule = new PenalisedSchedule(model, new MachinePrices(model, meter), meter);
            int[][] sequences = RandomShops.sequences(shop, random);
            schedule.load(sequences, model.maxLateness(sequences, meter) * 2 / 3, new IntArrayList());
            var rng = new SplitMix(seed);
            var ruin = new RuinAndRecreate(model, schedule, new Insertion(model, schedule, rng, meter), rng, meter);
            var exchange = new RunExchange(schedule, rng, meter);
            var slice = new TimeSlice(model, schedule, meter);
            int[] jobs = jobsOf(schedule);
            double whole = costOf(schedule);

            slice.narrow(0, 1 + rng.below(1 + schedule.sequence(0).size()), 0.4);
            boolean isPart = jobsOf(schedule).length < jobs.length;
            double before = costOf(schedule);
            for (int move = 0; move < 12; move++) {
                int machine = rng.below(3);
                ruin.attempt(machine, 1 + rng.below(schedule.sequence(machine).size()), 5);
                schedule.keep();
                exchange.attempt(
                        machine, 1 + rng.below(schedule.sequence(machine).size()), 5);
                schedule.keep();
            }
            double change = costOf(schedule) - before;
            slice.widen();

            assertThat(costOf(schedule) - whole).isBetween(change - 1e-3, change + 1e-3);
            assertThat(jobsOf(schedule)).isEqualTo(jobs);
            assertThat(schedule.lateMachines())
                    .isEqualTo(IntStream.range(0, 3)
                            .filter(machine -> schedule.sequence(machine).warp() > 0)
                            .count());
            changedSlices += isPart && change != 0 ? 1 : 0;
        }
        assertThat(changedSlices).isGreaterThan(150);
    }

    private static int[] jobsOf(PenalisedSchedule schedule) {
        return Arrays.stream(schedule.jobs())
                .flatMapToInt(Arrays::stream)
                .sorted()
                .toArray();
    }

    private static double costOf(PenalisedSchedule schedule) {
        return IntStream.range(0, schedule.machineCount())
                .mapToDouble(machine -> schedule.price(machine)
                                * schedule.sequence(machine).busy()
                        + schedule.rate(machine) * schedule.sequence(machine).warp())
                .sum();
    }
}
