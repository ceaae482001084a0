package org.lmaxsolver.heuristics;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.internal.Feature;

/**
 * De and Morton's heuristic C: improves another heuristic's schedule by moving and swapping jobs.
 *
 * <p>It takes the latest job (the lowest index on a tie) and that job's machine. For each other machine, and each job
 * up to and including the latest, it tries a move there and then a swap with each job there. The first change that
 * leaves both machines below the current maximum lateness is made, and the search begins again, until there is none.
 * The result is never worse than the start. With releases, setups, breaks or weights it begins from the start's order, and a job
 * may move to any place, on its own machine too.
 *
 * <p>Most trials take O(1) time, and a step has up to n²/m of them for n jobs spread evenly over m machines.
 */
public final class DeMortonC implements Heuristic {
    private final Heuristic start;

    /** Improves the schedule of {@link Combined}. */
    public DeMortonC() {
        this(new Combined());
    }

    /**
     * Improves the schedule of the given heuristic.
     *
     * @param start builds the first schedule; to improve one that you have, pass {@code instance -> schedule}
     */
    public DeMortonC(Heuristic start) {
        this.start = Objects.requireNonNull(start, "start");
    }

    @Override
    public Schedule schedule(Instance instance) {
        return schedule(instance, StopSignal.NEVER);
    }

    @Override
    public Schedule schedule(Instance instance, BooleanSupplier stop) {
        var signal = new StopSignal(stop);
        Schedule first = firstSchedule(instance, stop);
        return Feature.anyIn(instance)
                ? new ShopExchangeDescent(instance, first, signal).run()
                : new ExchangeDescent(instance, first, signal).run();
    }

    @Override
    public String name() {
        return "C";
    }

    private Schedule firstSchedule(Instance instance, BooleanSupplier stop) {
        Schedule first;
        try {
            first = start.schedule(instance, stop);
        } catch (RuntimeException e) {
            throw new IllegalStateException(startFault("failed: " + e), e);
        }
        if (first == null) {
            throw new IllegalStateException(startFault("returned null instead of a schedule"));
        }
        if (!first.instance().equals(instance)) {
            throw new IllegalStateException(startFault("returned a schedule of another instance"));
        }
        return first;
    }

    private String startFault(String fault) {
        return "heuristic '" + start.name() + "', the start of heuristic C, " + fault;
    }
}
