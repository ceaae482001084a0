package org.lmaxsolver.engine;

import java.util.Arrays;
import java.util.function.Predicate;
import org.lmaxsolver.core.Instance;

/** What an instance can have that an engine may not handle. A part of the model that is not listed here, all must. */
public enum Feature {
    RELEASES(Instance::hasReleases),
    SETUPS(Instance::hasSetups),
    BREAKS(Instance::hasBreaks),
    WEIGHTS(Instance::hasWeights);

    @SuppressWarnings("ImmutableEnumChecker") // The references hold no state.
    private final Predicate<Instance> test;

    Feature(Predicate<Instance> test) {
        this.test = test;
    }

    public static boolean anyIn(Instance instance) {
        return Arrays.stream(values()).anyMatch(feature -> feature.isIn(instance));
    }

    public boolean isIn(Instance instance) {
        return test.test(instance);
    }
}
