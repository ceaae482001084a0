package org.lmaxsolver.engine;

import java.util.Set;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.internal.Feature;

/** A complete method for the instances that have no other features than its own. It holds no state. */
public abstract class Engine {
    private final Set<Feature> features;

    protected Engine(Set<Feature> features) {
        this.features = Set.copyOf(features);
    }

    public final Set<Feature> features() {
        return features;
    }

    public final boolean handles(Instance instance) {
        return Feature.noneBut(instance, features.toArray(new Feature[0]));
    }

    /**
     * Closes the gap between a schedule and the bound, until the supervisor says stop. At least one job must have a due
     * date.
     *
     * @throws IllegalArgumentException unless the engine {@linkplain #handles handles} the schedule's instance
     */
    public final void run(Schedule incumbent, EngineSettings settings, Supervisor supervisor) {
        requireHandled(incumbent.instance());
        try {
            search(incumbent, settings, supervisor);
        } catch (WorkMeter.Stop stop) {
            // The supervisor already has all that was found.
        }
    }

    /** Offers certificates, on this thread, until they stop rising or the supervisor says stop. */
    public final void certify(Instance instance, Supervisor supervisor) {
        requireHandled(instance);
        try {
            searchCertificates(instance, supervisor);
        } catch (WorkMeter.Stop stop) {
            // The supervisor already has all that was found.
        }
    }

    private void requireHandled(Instance instance) {
        if (!handles(instance)) {
            throw new IllegalArgumentException(getClass().getSimpleName() + " handles only " + features);
        }
    }

    /** Whether the instance is so constrained that any schedule, once {@linkplain #tighten tightened}, is optimal. */
    public abstract boolean leavesNoChoice(Instance instance);

    /** The best schedule that follows at once from this one, with no search and no job on another machine. */
    public abstract Schedule tighten(Schedule schedule);

    protected abstract void search(Schedule incumbent, EngineSettings settings, Supervisor supervisor);

    protected abstract void searchCertificates(Instance instance, Supervisor supervisor);
}
