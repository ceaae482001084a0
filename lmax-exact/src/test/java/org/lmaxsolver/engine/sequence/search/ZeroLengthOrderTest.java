package org.lmaxsolver.engine.sequence.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.assignment.Trials;
import org.lmaxsolver.engine.sequence.model.ShopModel;

class ZeroLengthOrderTest {
    @Test
    void noJobWaitsInABreakForOneThatIsReleasedLater() {
        var builder = Instance.builder();
        builder.machine("M").closed(10, 100);
        builder.job("work").time(10).due(10);
        builder.job("last").time(0).release(90).due(90);
        builder.job("second").time(0).release(50).due(50);
        builder.job("first").time(0).release(20).due(20);
        var shop = new ShopModel(builder.build(), Trials.meter());
        int[][] sequences = {{0, 1, 2, 3}};

        ZeroLengthOrder.repair(shop, sequences, Trials.meter());

        assertThat(sequences[0]).containsExactly(0, 3, 2, 1);
        assertThat(shop.maxLateness(0, sequences[0])).isZero();
    }
}
