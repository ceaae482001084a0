package org.lmaxsolver.internal;

import org.lmaxsolver.core.Instance;

/**
 * The one list of what an instance can have beyond the paper's problem. Every method handles what is not listed here:
 * ready times, pins, and jobs without a due date.
 *
 * <p>A shortcut names the features that it can handle, as in {@code Feature.noneBut(instance, BREAKS)}. A feature that
 * is added here later therefore takes the general path, or is refused, and is never mistaken for the plain problem.
 */
public enum Feature {
    RELEASES,
    SETUPS,
    BREAKS,
    WEIGHTS;

    private static final Feature[] ALL = values();

    public boolean isIn(Instance instance) {
        return switch (this) {
            case RELEASES -> instance.hasReleases();
            case SETUPS -> instance.hasSetups();
            case BREAKS -> instance.hasBreaks();
            case WEIGHTS -> instance.hasWeights();
        };
    }

    public static boolean anyIn(Instance instance) {
        return !noneBut(instance);
    }

    /** Whether every feature of the instance is among those given. */
    public static boolean noneBut(Instance instance, Feature... handled) {
        for (Feature feature : ALL) {
            boolean isHandled = false;
            for (Feature other : handled) {
                isHandled |= other == feature;
            }
            if (!isHandled && feature.isIn(instance)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a job's end is simply its machine's ready time plus the times up to it. */
    public static boolean endsAreSums(Instance instance) {
        return noneBut(instance, WEIGHTS);
    }

    /** Whether running a machine's jobs in the order of their deadlines meets them whenever any order does. */
    public static boolean deadlineOrderIsBest(Instance instance) {
        return noneBut(instance, BREAKS, WEIGHTS);
    }
}
