package org.lmaxsolver.engine.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class BisectionTest {
    @Test
    void staysBetweenTheBoundsAndRaisesTheBudgetWhileTargetsStayUndecided() {
        var random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            var bisection = new Bisection(10);
            long lower = random.nextLong(-50, 50);
            long upper = lower + random.nextLong(1, 200);
            long optimum = random.nextLong(lower, upper + 1);
            for (int probes = 0; lower < upper; probes++) {
                long target = bisection.next(lower, upper);
                assertThat(target).isBetween(lower, upper - 1);
                assertThat(probes).isLessThan(100);
                // The nearer the optimum, the harder the target.
                if (bisection.budget() * (1 + Math.abs(target - optimum)) < 1000) {
                    bisection.undecided(target);
                } else if (target < optimum) {
                    lower = target + 1;
                } else {
                    upper = target;
                }
            }
        }
    }
}
