package org.lmaxsolver.engine.sequence.branch;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmaxsolver.engine.lagrangean.BundleMethod;
import org.lmaxsolver.engine.sequence.SolvedShop;
import org.lmaxsolver.engine.sequence.model.LivePairs;

class ColumnFilterTest {
    private int filtered;

    /** Without the complete lists, the filter has to allow for the columns that it has not seen. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void keepsEveryPairOfEveryScheduleThatMeetsTheTarget(boolean completeLists) {
        SolvedShop.forEach(solved -> {
            LivePairs live = solved.live(solved.reachableTarget());
            var space = new PricingSpace(solved.pairs, solved.shortlist);
            var pricing = new BeamPricing(live, true, () -> space, solved.meter);
            var bundleMethod = new BundleMethod(pricing, solved.meter);
            Inheritance inherited = Inheritance.atRoot(solved.crudeProfits(), solved.shop.machineCount());
            for (int round = 0; round < 3; round++) {
                pricing.enter(inherited);
                if (pricing.openJobs() == 0) {
                    break;
                }
                assertThat(bundleMethod.start(inherited.bundle())).isFalse();
                for (int steps = solved.random.nextInt(12); steps > 0; steps--) {
                    assertThat(bundleMethod.step()).isFalse();
                }
                assertThat(bundleMethod.refutesAtCentre()).isFalse();
                if (completeLists) {
                    pricing.sharpen();
                    pricing.listUsableColumns();
                }
                assertThat(pricing.surplus()).isNotNegative();
                filtered += new ColumnFilter(live, solved.meter).filter(pricing) > 0 ? 1 : 0;
                inherited = pricing.save(bundleMethod.save());
            }
            checkSchedules(solved, live, new int[solved.shop.machineCount()], 0, (1 << solved.shop.jobCount()) - 1);
        });
        assertThat(filtered).isGreaterThan(30);
    }

    private static void checkSchedules(SolvedShop solved, LivePairs live, int[] sets, int machine, int left) {
        if (machine < sets.length) {
            solved.onTimeSets(machine, live.windows().target())
                    .filter(set -> (set & ~left) == 0)
                    .forEach(set -> {
                        sets[machine] = set;
                        checkSchedules(solved, live, sets, machine + 1, left & ~set);
                    });
            return;
        }
        for (int used = 0; used < sets.length && left == 0; used++) {
            for (int job = 0; job < solved.shop.jobCount(); job++) {
                if ((sets[used] >> job & 1) == 1 && !live.windows().isOptional(job)) {
                    assertThat(live.isLive(job, used))
                            .as("job %s on machine %s", job, used)
                            .isTrue();
                }
            }
        }
    }
}
