package org.lmaxsolver.engine.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Scratch space that holds nothing between turns, so that one for each thread serves all activities. */
public final class PerThread<T> {
    private final Supplier<T> factory;
    private final List<@Nullable T> values = new ArrayList<>();

    public PerThread(int threads, Supplier<T> factory) {
        this.factory = factory;
        for (int thread = 0; thread < threads; thread++) {
            values.add(null);
        }
    }

    /** Gives the space of whichever thread has the activity at that moment. */
    public Supplier<T> of(Activity activity) {
        return () -> {
            T value = values.get(activity.thread());
            if (value == null) {
                value = factory.get();
                values.set(activity.thread(), value);
            }
            return value;
        };
    }
}
