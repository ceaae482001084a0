package org.lmaxsolver.search;

import org.lmaxsolver.engine.runtime.SplitMix;

/**
 * Draws one of a few kinds of move, and learns which pay. What pays differs between shops and between temperatures, so
 * each kind's odds follow how much its moves have lately gained, for each draw.
 */
final class Choices {
    /** What is left of the record after each {@link #learn}. */
    private static final double MEMORY = 0.9;

    /** Every kind keeps this part of the mean pay, so that none is given up. */
    private static final double LEAST_PAY = 0.15;

    /** A kind is taken to be average until it has been drawn about so often. */
    private static final double PRIOR_DRAWS = 20;

    private final double[] prior;
    private final double[] draws;
    private final double[] pay;
    private final double[] cumulative;
    private int drawn;

    /** A kind whose prior odds are 0 is never drawn. */
    Choices(double[] prior) {
        this.prior = prior;
        draws = new double[prior.length];
        pay = new double[prior.length];
        cumulative = new double[prior.length];
        learn();
    }

    int draw(SplitMix random) {
        double point = random.fraction() * cumulative[cumulative.length - 1];
        drawn = 0;
        for (double sum : cumulative) {
            drawn += sum <= point ? 1 : 0;
        }
        draws[drawn]++;
        return drawn;
    }

    /** Credits the kind that was drawn last. */
    void reward(double amount) {
        pay[drawn] += amount;
    }

    void learn() {
        double allPay = 0;
        double allDraws = 0;
        for (int kind = 0; kind < prior.length; kind++) {
            allPay += pay[kind];
            allDraws += draws[kind];
        }
        double mean = allPay > 0 ? allPay / allDraws : 1;
        double sum = 0;
        for (int kind = 0; kind < prior.length; kind++) {
            double perDraw = (pay[kind] + mean * PRIOR_DRAWS) / (draws[kind] + PRIOR_DRAWS);
            sum += prior[kind] * (LEAST_PAY + perDraw / mean);
            cumulative[kind] = sum;
            pay[kind] *= MEMORY;
            draws[kind] *= MEMORY;
        }
    }
}
