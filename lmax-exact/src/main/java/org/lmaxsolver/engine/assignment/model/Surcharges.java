package org.lmaxsolver.engine.assignment.model;

import org.lmaxsolver.core.Instance;

/**
 * Time to add to each (job, machine) pair, such that a shop that can meet some target can still meet it, with the longer
 * times, once its setups and releases are dropped. It holds for every lower target too.
 */
public final class Surcharges {
    private final Instance instance;
    private final long target;
    private final int[] firstPair;
    private final long[] amount;

    /** A job's pairs are numbered from its {@code firstPair}, in the order of its eligible machines. */
    public Surcharges(Instance instance, long target, int[] firstPair, long[] amount) {
        this.instance = instance;
        this.target = target;
        this.firstPair = firstPair;
        this.amount = amount;
    }

    public long target() {
        return target;
    }

    /** On the job's k-th eligible machine. */
    public long ofEligible(int job, int k) {
        return amount[firstPair[job] + k];
    }

    /** On a machine that can run the job. */
    public long on(int job, int machine) {
        int low = 0;
        for (int high = instance.eligibleCount(job) - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (instance.eligibleMachine(job, middle) < machine) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return ofEligible(job, low);
    }
}
