package org.lmaxsolver.search;

import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.internal.TimedPlan;

/**
 * The temperature and the charge on working time, step by step through a round.
 *
 * <p>A goal's unit may be anything, so the schedule is not one of temperatures. It is one of the share of moves that
 * are accepted although they make the plan worse. That share falls geometrically, and the temperature is steered to it.
 *
 * <p>The <em>charge</em> is a price on all setups and processing. It pulls jobs to quick machines and into batches,
 * which makes room even where it changes the goal's value not at all.
 */
final class Cooling {
    static final int STEPS = 100;

    /** The last steps are a descent. */
    private static final int WARM_STEPS = 96;

    private static final double FIRST_SHARE = 0.15;
    private static final double LAST_SHARE = 0.003;
    private static final double LEAST_REHEAT_SHARE = 0.005;
    private static final double MOST_REHEAT_SHARE = 0.05;
    private static final double MOST_WINDOW_SHARE = 0.3;

    /** With fewer moves for each job a round starts cooler, as it could not repair what heat undoes. */
    private static final double MOVES_FOR_FULL_HEAT = 1_000;

    /** How much of its error, in logarithms, the temperature makes up in a step. */
    private static final double STEERING = 0.3;

    /** A mean job is charged twice the temperature that accepts this share, and half as much by the end. */
    private static final double SHARE_FOR_CHARGE = 0.05;

    /** No one charge suits all shops, so the short rounds try up to so many times more or less. */
    private static final double CHARGE_SPREAD = 4;

    // In temperatures.
    private static final double LEAST_PENALTY = 8;
    private static final double MOST_PENALTY = 150;

    // Counting late jobs gives a flat landscape, in which the charge does most of the guiding. A mean job is charged a
    // fixed part of a mean weight, and the search runs colder.
    private static final double CHARGE_IN_FEES = 0.06;
    private static final double HOTTEST_IN_FEES = 0.15;
    private static final double SHARE_WITH_FEES = 0.25;
    private static final double FIRST_DISCOUNT = 0.7;
    private static final double LAST_DISCOUNT = 0.3;

    // The same holds for counting the moves from a warm start.
    private static final double CHARGE_IN_MOVES = 0.3;
    private static final double HOTTEST_IN_MOVES = 0.3;

    private final Instance instance;
    private final SplitMix random;
    private final boolean hasFees;
    private final boolean countsMoves;

    private double firstShare;
    private double firstCharge;
    private double hottest;
    private double temperature;
    private double charge;
    private double discount;
    private long tried;
    private long worsened;

    Cooling(Instance instance, GoalModel pursued, SplitMix random) {
        this.instance = instance;
        this.random = random;
        EndCost cost = pursued.endCost();
        hasFees = cost != null && cost.hasFees();
        countsMoves = pursued.followsWarmStart();
    }

    /** Begins a round that is not a descent, with a sample of prices from its first plan. */
    void begin(Rounds.Kind kind, boolean isNarrow, double movesPerJob, PriceSample sample, TimedPlan plan) {
        boolean isReheat = kind == Rounds.Kind.REHEAT || kind == Rounds.Kind.REHEAT_BEST;
        double share =
                isReheat ? between(LEAST_REHEAT_SHARE, isNarrow ? MOST_WINDOW_SHARE : MOST_REHEAT_SHARE) : FIRST_SHARE;
        firstShare = Math.max(LAST_SHARE, Math.min(share, FIRST_SHARE * movesPerJob / MOVES_FOR_FULL_HEAT));
        hottest = 4 * sample.highest();
        temperature = sample.temperatureAccepting(firstShare);
        double ofMeanJob = 2 * sample.temperatureAccepting(SHARE_FOR_CHARGE);
        if (countsMoves) {
            ofMeanJob = CHARGE_IN_MOVES;
            hottest = HOTTEST_IN_MOVES;
            temperature = Math.min(temperature, hottest);
        }
        if (hasFees) {
            double meanWeight = IntStream.range(0, instance.jobCount())
                            .mapToDouble(instance::weight)
                            .sum()
                    / instance.jobCount();
            ofMeanJob = CHARGE_IN_FEES * meanWeight;
            temperature = Math.min(temperature, HOTTEST_IN_FEES * meanWeight);
        }
        double spread = kind == Rounds.Kind.COOLING ? 1 : between(1 / CHARGE_SPREAD, CHARGE_SPREAD);
        firstCharge = spread * ofMeanJob / plan.meanBusyTime();
        charge = firstCharge;
        discount = FIRST_DISCOUNT;
        tried = 0;
        worsened = 0;
    }

    private double between(double least, double most) {
        return least * StrictMath.pow(most / least, random.fraction());
    }

    /** Moves on to a later step of the round. */
    void advance(int step) {
        if (step >= WARM_STEPS || temperature == 0) {
            temperature = 0;
            charge = hasFees ? charge : 0;
            discount = 0;
            return;
        }
        double progress = (double) step / WARM_STEPS;
        discount = FIRST_DISCOUNT + (LAST_DISCOUNT - FIRST_DISCOUNT) * progress;
        double share = firstShare * StrictMath.pow(LAST_SHARE / firstShare, progress) * (hasFees ? SHARE_WITH_FEES : 1);
        double error = Math.max(0.25, Math.min(4, (share * tried + 2) / (worsened + 2)));
        temperature = Math.min(hottest, temperature * StrictMath.pow(error, STEERING));
        charge = hasFees ? firstCharge : firstCharge * StrictMath.pow(0.5, progress);
        tried = 0;
        worsened = 0;
    }

    /** The part of its fee that a barely late job is spared. */
    double discount() {
        return discount;
    }

    /** What it is to cost at first to pass a soft limit by the length of a mean job. No one value suits all shops. */
    double drawPenalty() {
        return temperature * between(LEAST_PENALTY, MOST_PENALTY);
    }

    /** For each unit of working time. */
    double charge() {
        return charge;
    }

    /** Draws the most that a move may add to the goal, if it adds so much working time. */
    double drawThreshold(long addedBusyTime) {
        tried++;
        if (temperature == 0 && charge == 0) {
            // A tie goes to the plan with less working time.
            return addedBusyTime < 0 ? 0 : -0.1;
        }
        return temperature * random.exponential() - charge * addedBusyTime;
    }

    void noteAccepted(double price, long addedBusyTime) {
        worsened += (hasFees ? price + charge * addedBusyTime > 1e-6 : price >= 0.5) ? 1 : 0;
    }
}
