package org.lmaxsolver.search;

/** The prices of some random moves that would make a plan worse, which give the scale of a goal's temperatures. */
final class PriceSample {
    private static final int SAMPLES_PER_JOB = 10;
    private static final int MOST_SAMPLES = 2_000;

    private final double[] prices;
    private int count;
    private double highest;

    PriceSample(int jobs) {
        prices = new double[(int) Math.min(MOST_SAMPLES, (long) SAMPLES_PER_JOB * jobs)];
    }

    /** Takes a new sample, and returns the number of moves that it drew. */
    int take(Moves moves, Measure measure, long mostVisits) {
        count = 0;
        highest = 1;
        int drawn = 0;
        for (; count < prices.length && drawn < 4 * prices.length && measure.visits < mostVisits; drawn++) {
            moves.drawShape(-1);
            double price = moves.draw() ? measure.price(moves.first(), moves.second(), Double.POSITIVE_INFINITY) : 0;
            if (price >= 0.5) {
                prices[count++] = price;
                highest = Math.max(highest, price);
            }
        }
        return drawn;
    }

    double highest() {
        return highest;
    }

    /** The temperature at which so large a share of these moves would be accepted. */
    double temperatureAccepting(double share) {
        if (count == 0) {
            return -1 / StrictMath.log(share);
        }
        double low = 0.01;
        double high = highest;
        while (high > 1.2 * low) {
            double middle = Math.sqrt(low * high);
            if (acceptedAt(middle) > share * count) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    private double acceptedAt(double temperature) {
        double sum = 0;
        for (int index = 0; index < count; index++) {
            // (1 - x / 16) to the 16th is close enough to the exponential, and far cheaper.
            double root = Math.max(0, 1 - prices[index] / (16 * temperature));
            root *= root;
            root *= root;
            root *= root;
            sum += root * root;
        }
        return sum;
    }
}
