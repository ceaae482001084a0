package org.lmaxsolver.engine.assignment.search;

import java.util.Arrays;

/** What missing the target costs on each machine. The rate grows while a machine stays late, and decays otherwise. */
final class Penalties {
    private static final double RAISE = 1.05;
    private static final double DECAY = 0.98;
    private static final double LEAST_RATE = 0.5;
    /** Much higher rates would drown the prices and the temperature, and freeze the search. */
    private static final double HIGHEST_RATE = 10;

    private static final double LEAST_WORTH = 0.02;

    private final Assignment assignment;
    private final Prices prices;
    private final double[] rate;
    private final double[] unitsPerCost;

    Penalties(Assignment assignment, Prices prices, int machines) {
        this.prices = prices;
        this.assignment = assignment;
        rate = new double[machines];
        unitsPerCost = new double[machines];
        Arrays.setAll(rate, this::worth);
        Arrays.setAll(unitsPerCost, machine -> 1 / rate[machine]);
    }

    private double worth(int machine) {
        return Math.max(LEAST_WORTH, prices.worth(machine));
    }

    void adapt() {
        for (int machine = 0; machine < rate.length; machine++) {
            rate[machine] = assignment.sequence(machine).maxLateness() > assignment.target()
                    ? Math.min(HIGHEST_RATE, rate[machine] * RAISE)
                    : Math.max(LEAST_RATE * worth(machine), rate[machine] * DECAY);
            unitsPerCost[machine] = 1 / rate[machine];
        }
    }

    double of(int machine, long lateness) {
        return lateness > assignment.target() ? rate[machine] * (lateness - assignment.target()) : 0;
    }

    /** The largest lateness whose penalty is within an allowance that is not negative. */
    long latenessWithin(int machine, double allowance) {
        double units = allowance * unitsPerCost[machine];
        return assignment.target() + (units < 0x1p61 ? (long) units : 1L << 61);
    }
}
