package org.lmaxsolver.engine.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PayoffTest {
    @Test
    void effortShrinksTheShareAndGainsRestoreIt() {
        var payoff = new Payoff(4, 2, 0.25, 100);
        assertThat(payoff.share()).isEqualTo(2);

        payoff.charge(200);
        assertThat(payoff.share()).isEqualTo(1);
        assertThat(payoff.shareAfter(400)).isEqualTo(0.5);
        assertThat(payoff.shareAfter(9000)).isEqualTo(0.25);

        payoff.reward(-5, 10);
        assertThat(payoff.share()).isEqualTo(1);
        payoff.reward(1, 10);
        assertThat(payoff.share()).isStrictlyBetween(1.0, 4.0);
        payoff.reward(10, 10);
        assertThat(payoff.share()).isEqualTo(4);
    }
}
