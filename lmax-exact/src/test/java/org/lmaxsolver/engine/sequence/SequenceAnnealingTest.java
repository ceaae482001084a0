package org.lmaxsolver.engine.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lmaxsolver.engine.EngineSettings;
import org.lmaxsolver.engine.assignment.Trials;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;

class SequenceAnnealingTest {
    private int shops;
    private int optimal;

    /** In checking mode, so every sum that a move keeps up to date is compared with a fresh one. */
    @Test
    void reportsTrueValuesAndNearlyAlwaysReachesTheOptimumOfATinyShop() {
        SolvedShop.forEach(solved -> {
            var bounds = new SequenceBounds(solved.randomSchedule(), solved.optimum, new Trials());
            var context = new SequenceContext(
                    solved.model, solved.prices, bounds, new EngineSettings(1, 1, true, true), new Trials());

            new SequenceAnnealing(context, 1, new SplitMix(1)).advance(2 * WorkMeter.MILLISECOND);

            assertThat(solved.maxLateness(bounds.best())).isEqualTo(bounds.upper());
            shops++;
            optimal += bounds.upper() == solved.optimum ? 1 : 0;
        });
        assertThat(optimal).isGreaterThan(shops * 9 / 10);
    }
}
