package org.lmaxsolver.search;

import org.lmaxsolver.core.Goal;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.internal.LookupTables;

/**
 * Draws the shape of a move: the kind of place that a run of jobs goes to, whether that is on its own machine, and the
 * lengths of that run and of the one that comes back. The odds follow what has paid.
 */
final class Shapes {
    enum Place {
        NEAR,
        BEFORE_DUE_DATE,
        ANYWHERE,
        LEAST_SETUP_NEAR,
        LEAST_SETUP_ANYWHERE,
        /** Before the due date, and the run that is there waits until the end of its own machine. */
        DISPLACING,
        /** Two machines trade all that they do from some moment on. */
        TAILS,
        /** Where a warm start had the job. */
        HOME,
        /** One job for one or none, each in due-date order. Where the order costs nothing, no other is better. */
        IN_DUE_DATE_ORDER;

        /** Whether the place itself decides the machine, so that it has no form for the job's own. */
        boolean choosesMachine() {
            return this == TAILS || this == HOME || this == IN_DUE_DATE_ORDER;
        }
    }

    private static final Place[] PLACES = Place.values();
    private static final double ODDS_OF_OWN_MACHINE = 0.4;

    // Runs come in four sizes. Size 0 is none for the run that comes back, and a family's batch for that which leaves.
    private static final int[] SHORTEST = {0, 1, 2, 4};
    private static final int[] SPREAD = {1, 1, 2, 12};
    private static final double[] SIZE_ODDS = {1, 1, 0.5, 0.2};
    private static final double ODDS_OF_BATCH = 0.5;

    private final SplitMix random;
    private final Choices places;
    private final Choices sizes;

    private Place place = Place.NEAR;
    private boolean staysOnMachine;
    private int leavingSize = 1;
    private int returningSize;

    Shapes(LookupTables tables, GoalModel pursued, SplitMix random) {
        this.random = random;
        double[] placeOdds = new double[2 * PLACES.length];
        for (int index = 0; index < PLACES.length; index++) {
            double odds = oddsOf(PLACES[index], tables, pursued);
            boolean choosesMachine = PLACES[index].choosesMachine();
            placeOdds[2 * index] = tables.instance().machineCount() > 1 || choosesMachine ? odds : 0;
            placeOdds[2 * index + 1] = choosesMachine ? 0 : odds * ODDS_OF_OWN_MACHINE;
        }
        places = new Choices(placeOdds);
        double[] sizeOdds = new double[SHORTEST.length * SHORTEST.length];
        for (int leaving = tables.hasSharedFamilies() ? 0 : 1; leaving < SHORTEST.length; leaving++) {
            for (int returning = 0; returning < SHORTEST.length; returning++) {
                sizeOdds[leaving * SHORTEST.length + returning] =
                        (leaving == 0 ? ODDS_OF_BATCH : SIZE_ODDS[leaving]) * SIZE_ODDS[returning];
            }
        }
        sizes = new Choices(sizeOdds);
    }

    private static double oddsOf(Place place, LookupTables tables, GoalModel pursued) {
        if (pursued.followsWarmStart() && !pursued.is(Goal.MOVED_JOBS)) {
            return place == Place.IN_DUE_DATE_ORDER ? 1 : place == Place.TAILS ? 0.05 : 0;
        }
        EndCost cost = pursued.endCost();
        return switch (place) {
            case NEAR -> 1;
            case BEFORE_DUE_DATE -> 0.5;
            case ANYWHERE -> 0.3;
            case LEAST_SETUP_NEAR -> tables.instance().hasSetups() ? 1 : 0;
            case LEAST_SETUP_ANYWHERE -> tables.instance().hasSetups() ? 0.5 : 0;
            case DISPLACING -> cost != null && cost.hasFees() ? 1 : 0;
            case TAILS -> tables.instance().machineCount() > 1 ? 0.1 : 0;
            case HOME -> pursued.followsWarmStart() ? 1 : 0;
            case IN_DUE_DATE_ORDER -> 0;
        };
    }

    void draw() {
        int kind = places.draw(random);
        place = PLACES[kind / 2];
        staysOnMachine = kind % 2 == 1;
        int both = sizes.draw(random);
        leavingSize = both / SHORTEST.length;
        boolean onlyInserts =
                place == Place.LEAST_SETUP_ANYWHERE || (place == Place.LEAST_SETUP_NEAR && staysOnMachine);
        returningSize = onlyInserts ? 0 : both % SHORTEST.length;
    }

    /** Tells that a move of the present shape was made, and gained so much. */
    void reward(double amount) {
        places.reward(amount);
        sizes.reward(amount);
    }

    void learn() {
        places.learn();
        sizes.learn();
    }

    Place place() {
        return place;
    }

    boolean staysOnMachine() {
        return staysOnMachine;
    }

    /** Whether the run that leaves is all the neighbours of one family. Otherwise it has a length. */
    boolean takesBatch() {
        return leavingSize == 0;
    }

    int drawLeavingLength() {
        return length(leavingSize);
    }

    int drawReturningLength() {
        return length(returningSize);
    }

    private int length(int size) {
        return SHORTEST[size] + (SPREAD[size] == 1 ? 0 : random.below(SPREAD[size]));
    }
}
