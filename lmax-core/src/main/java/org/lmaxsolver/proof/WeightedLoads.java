package org.lmaxsolver.proof;

import java.math.BigInteger;

/**
 * A weighted sum of the machines' capacities, set against the jobs' least prices. A row weighs one machine's capacity up
 * to one job. A pair's price is its size times the weights of its machine's rows from its job on.
 */
final class WeightedLoads {
    /** Hears each job that fits somewhere, from the last to the first. */
    interface Listener {
        void priced(int job, WeightedLoads loads, BigInteger leastPrice);
    }

    private final Packing packing;
    private final long[] weight;

    /** The weights, which this takes over, count in every price as if their rows had no capacity. */
    WeightedLoads(Packing packing, long[] weights) {
        this.packing = packing;
        weight = weights;
    }

    /**
     * Reads rows on the first jobs. Returns the weighted capacity less the least prices, or {@code ifHopeless} once a job
     * fits nowhere.
     */
    BigInteger slack(int jobs, ProofTokens tokens, BigInteger ifHopeless, Listener listener) {
        BigInteger slack = BigInteger.ZERO;
        boolean hopeless = false;
        int rowJob = nextRow(tokens, jobs);
        for (int job = jobs - 1; job >= 0; job--) {
            if (job == rowJob) {
                slack = slack.add(readRow(job, tokens));
                rowJob = nextRow(tokens, job);
            }
            int cheapest = cheapest(job);
            hopeless |= cheapest < 0;
            if (cheapest >= 0) {
                slack = slack.subtract(price(job, cheapest));
                listener.priced(job, this, price(job, cheapest));
            }
        }
        return hopeless ? ifHopeless : slack;
    }

    private static int nextRow(ProofTokens tokens, int before) {
        return tokens.accept("row") ? tokens.index("the row's job", before) : -1;
    }

    private BigInteger readRow(int job, ProofTokens tokens) {
        BigInteger capacity = BigInteger.ZERO;
        for (int machine = -1; tokens.isAtNumber(); ) {
            machine = (int) tokens.number("the machine", machine + 1, weight.length - 1);
            long added = tokens.number("the weight", 0, Long.MAX_VALUE - weight[machine]);
            weight[machine] += added;
            capacity = capacity.add(product(added, packing.capacity(job, machine)));
        }
        return capacity;
    }

    /** Compares the 128-bit prices as two words each. */
    private int cheapest(int job) {
        int cheapest = -1;
        long leastHigh = Long.MAX_VALUE;
        long leastLow = 0;
        for (int choice = 0; choice < packing.choiceCount(job); choice++) {
            long size = packing.size(job, choice);
            long high = Math.multiplyHigh(size, weight[packing.machine(job, choice)]);
            long low = size * weight[packing.machine(job, choice)];
            boolean cheaper = high < leastHigh || (high == leastHigh && Long.compareUnsigned(low, leastLow) < 0);
            if (cheaper && packing.fits(job, choice)) {
                cheapest = choice;
                leastHigh = high;
                leastLow = low;
            }
        }
        return cheapest;
    }

    /** For the job that the listener is hearing. */
    long weight(int machine) {
        return weight[machine];
    }

    /** For the job that the listener is hearing. */
    BigInteger price(int job, int choice) {
        return product(packing.size(job, choice), weight[packing.machine(job, choice)]);
    }

    static BigInteger product(long a, long b) {
        return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
    }
}
