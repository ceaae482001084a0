package org.lmaxsolver.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.internal.Change;
import org.lmaxsolver.internal.LookupTables;
import org.lmaxsolver.internal.TimedPlan;
import org.lmaxsolver.oracle.GoalBruteForce;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.Shop;
import org.lmaxsolver.oracle.ShopFeature;
import org.lmaxsolver.replan.WarmStart;

class MeasureTest {
    private static void make(TimedPlan plan, Measure measure, @Nullable Change change) {
        if (change != null) {
            plan.make(change);
            measure.refresh(change.sequence(), change.kept());
        }
    }

    /** So no estimate or early stop refuses a move that is within its budget, and every move leaves a whole schedule. */
    @Test
    void aSumsPriceIsExactWithinItsBudgetAndAboveTheBudgetOtherwise() {
        for (int seed = 0; seed < 250; seed++) {
            var features = RandomShops.features(seed);
            features.remove(ShopFeature.LARGE_VALUES);
            features.remove(ShopFeature.LARGE_OFFSET);
            features.remove(ShopFeature.COMMON_DIVISOR);
            features.remove(ShopFeature.DEFEATED_DIVISOR);
            Shop shop = RandomShops.of(seed, 20, 1 + seed % 3, features);
            Random random = RandomShops.random(seed);
            Instance instance =
                    shop.instance().withWeights(random.longs(20, 1, 4).toArray());
            Schedule earlier = Schedule.ofSequences(instance, RandomShops.sequences(shop, random));
            var start = new WarmStart(instance, earlier, () -> false);
            Goal goal = seed % 6 == 5 ? start.reassignedJobs() : GoalBruteForce.GOALS.get(2 + seed % 6);
            var model = new GoalModel(goal, instance, start);
            var plan =
                    new TimedPlan(new LookupTables(instance, earlier.makespan()), RandomShops.sequences(shop, random));
            Measure measure = model.measure(plan, false);
            measure.refreshAll();
            var moves = new Moves(plan, model, new QuickMachines(instance), new SplitMix(seed));
            for (int count = 0; count < 100; count++) {
                moves.drawShape(-1);
                if (moves.draw()) {
                    long before = measure.value();
                    double whole = measure.price(moves.first(), moves.second(), Double.POSITIVE_INFINITY);
                    double justEnough = measure.price(moves.first(), moves.second(), whole);
                    double tooLittle = measure.price(moves.first(), moves.second(), whole - 1);
                    make(plan, measure, moves.first());
                    make(plan, measure, moves.second());

                    assertThat(measure.value()).as("%s on %s", goal, shop).isEqualTo(model.value(plan.toSchedule()));
                    assertThat(whole).isEqualTo(justEnough).isEqualTo((double) (measure.value() - before));
                    assertThat(tooLittle).isGreaterThan(whole - 1);
                }
            }
        }
    }
}
