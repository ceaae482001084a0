package org.lmaxsolver.internal;

import org.lmaxsolver.core.Instance;

/** Tells which of the simple rules of the plain model still hold for an instance. */
public final class Shops {
    private Shops() {}

    /** Whether there are releases, setups or breaks, so that a job's end is more than a sum of times. */
    public static boolean isShop(Instance instance) {
        return hasFreeOrder(instance) || instance.hasBreaks();
    }

    /** Whether a schedule must be edited as {@link TimedSequence}s, and not as an assignment in due-date order. */
    public static boolean needsSequences(Instance instance) {
        return isShop(instance) || instance.hasWeights();
    }

    /** Whether there are releases or setups, so that due-date order need not be the best on a machine. */
    public static boolean hasFreeOrder(Instance instance) {
        return instance.hasReleases() || instance.hasSetups();
    }
}
