package org.lmaxsolver.engine.assignment;

import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.StructuralBound;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.assignment.model.Surcharges;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Bounds any shop by LR I and LR II on a relaxation: the jobs released from some moment on, with no setups and no
 * further releases, on machines that keep their breaks and are free from that moment.
 */
public final class RelaxationBound {
    private static final int GROWTH = 4;
    private static final int FIRST_STRIDES = 64;

    private Schedule best;
    private final long from;
    private final @Nullable LongFunction<Surcharges> surcharges;
    private final Supervisor supervisor;
    private final WorkMeter meter;
    private long budget;
    private long lower = Long.MIN_VALUE;
    /** No budget will refute this target. */
    private long hopeless;
    /** The present budget has not refuted this one. */
    private long unrefuted;
    /** The first bisection asks only the opening of LR I, which finds most of the bound and fails cheaply. */
    private boolean opening = true;
    /** A larger budget adds little, so its targets rise from the bound, by a stride that doubles. */
    private long stride = Instance.MAX_VALUE;

    /** Some job with a due date must be released at {@code from} or later. */
    public RelaxationBound(Schedule start, long from, Supervisor supervisor, WorkMeter meter) {
        this(start, from, null, supervisor, meter);
    }

    /** All jobs, with the surcharges that stand in for the setups at each target. */
    public RelaxationBound(
            Schedule start, LongFunction<Surcharges> surcharges, Supervisor supervisor, WorkMeter meter) {
        this(start, 0, surcharges, supervisor, meter);
    }

    private RelaxationBound(
            Schedule start,
            long from,
            @Nullable LongFunction<Surcharges> surcharges,
            Supervisor supervisor,
            WorkMeter meter) {
        best = start;
        this.surcharges = surcharges;
        this.from = from;
        this.supervisor = supervisor;
        this.meter = meter;
        budget = ClockProbe.firstBudget(start.instance());
        hopeless = start.maxLateness();
        unrefuted = hopeless;
    }

    /** Goes on until the bound stops rising, or a certificate for it does. */
    public void finish() {
        long structural = StructuralBound.of(best.instance(), meter::shouldStop).lowerBound();
        long known = Math.max(structural, supervisor.floor().orElse(structural));
        while (Math.max(lower, known) < hopeless) {
            step(known, hopeless);
        }
    }

    /** Whether this can add nothing to a bound that is known. */
    public boolean isExhausted(long known) {
        return Math.max(lower, known) >= hopeless;
    }

    /** Whether targets are left that the present budget has not tried. */
    public boolean isClosingIn() {
        return lower < Math.min(unrefuted, hopeless);
    }

    /** The relaxation's schedules are only hints. This is the one that turned out best in the shop itself. */
    public Schedule best() {
        return best;
    }

    public long bound() {
        return lower;
    }

    /** Tries one target between the shop's bound and its best schedule. */
    public void step(long known, long upper) {
        boolean overtaken = known > lower;
        lower = Math.max(lower, known);
        hopeless = Math.min(hopeless, upper);
        if (lower >= hopeless) {
            return;
        }
        if (lower >= unrefuted) {
            budget = opening ? budget : Math.min(budget, Long.MAX_VALUE / 2 / GROWTH) * GROWTH;
            opening = false;
            stride = 1 + (hopeless - lower) / FIRST_STRIDES;
            unrefuted = hopeless;
            overtaken = true;
        }
        // Unless the easiest target can be refuted, the others are not worth asking.
        long target = overtaken ? lower : lower + Math.min(stride, (Math.min(unrefuted, hopeless) - 1 - lower) / 2);
        var probe = new ClockProbe(
                best, target, from, surcharges == null ? null : surcharges.apply(target), budget, supervisor, meter);
        if (opening) {
            probe.refuteByOpening();
        } else {
            probe.refute();
        }
        best = probe.best();
        if (probe.bound() > target) {
            lower = probe.bound();
            stride = Math.min(2 * stride, Instance.MAX_VALUE);
        } else {
            unrefuted = target;
            hopeless = opening || probe.ranOut() ? hopeless : target;
        }
    }
}
