package org.lmaxsolver.engine.sequence.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmaxsolver.engine.lagrangean.BundleMethod;
import org.lmaxsolver.engine.lagrangean.BundleState;
import org.lmaxsolver.engine.sequence.SolvedShop;
import org.lmaxsolver.engine.sequence.model.LivePairs;

class SequenceTableTest {
    private int tables;
    private int exact;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 20, 2000})
    void noSequenceEarnsMoreThanTheTableAtAnyGrain(int widest) {
        SolvedShop.forEach(solved -> {
            long target = solved.reachableTarget();
            LivePairs live = solved.live(target);
            int[] profits = solved.randomProfits(live.windows());
            var table = new SequenceTable(solved.pairs, solved.shortlist);
            for (int index = 0; index < solved.shop.machineCount(); index++) {
                int machine = index;
                table.candidates()
                        .gather(live.windows(), machine, job -> live.isLive(job, machine), profits, solved.meter);
                table.fill(widest, solved.meter);
                long best = solved.onTimeSets(machine, target)
                        .mapToLong(set -> SolvedShop.profit(set, profits))
                        .max()
                        .orElseThrow();

                assertThat(table.best()).isGreaterThanOrEqualTo(best);
                tables++;
                exact += table.best() == best ? 1 : 0;
            }
        });
        assertThat(exact).isGreaterThan(widest > 100 ? tables / 2 : 0);
    }

    @Test
    void profitsRefuteOnlyTargetsBelowTheOptimum() {
        SolvedShop.forEach(solved -> {
            assertThat(refutes(solved, solved.optimum)).isFalse();
            tables++;
            exact += refutes(solved, solved.optimum - 1) ? 1 : 0;
        });
        assertThat(exact).isGreaterThan(tables / 2);
    }

    /** The bundle method looks for the profits that are most likely to expose a fault. */
    private static boolean refutes(SolvedShop solved, long target) {
        LivePairs live = solved.live(target);
        var table = new SequenceTable(solved.pairs, solved.shortlist);
        var pricing = new TablePricing(live, solved.shortlist, () -> table, solved.meter);
        pricing.aim(live);
        if (live.isContradictory() || pricing.openJobs() == 0) {
            return live.isContradictory();
        }
        var bundleMethod = new BundleMethod(pricing, solved.meter);
        bundleMethod.start(BundleState.of(solved.crudeProfits()));
        for (int step = 0; step < 15; step++) {
            bundleMethod.step();
        }
        return pricing.refutes(bundleMethod.save().profits());
    }
}
