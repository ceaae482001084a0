package org.lmaxsolver.engine.assignment.search;

import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** Message passing, and then a short, cool annealing of what it leaves beyond the target. */
public final class Repaired implements Packer {
    /** The annealing gets this much for each tick of the messages. */
    private static final double ANNEALING_SHARE = 0.15;

    private final MessagePassing messages;
    private final PairProblem problem;
    private final Prices prices;
    private final long target;
    private final SplitMix rng;
    private final WorkMeter meter;
    private final long started;
    private @Nullable Annealer annealer;
    private int @Nullable [] best;
    private long record;

    public Repaired(
            MessagePassing messages, PairProblem problem, Prices prices, long target, SplitMix rng, WorkMeter meter) {
        this.messages = messages;
        this.problem = problem;
        this.prices = prices;
        this.target = target;
        this.rng = rng;
        this.meter = meter;
        started = meter.spent();
    }

    @Override
    public boolean step() {
        if (annealer == null) {
            if (messages.step()) {
                return true;
            }
            annealer = new Annealer(problem, prices, messages.machines(), rng, meter);
            annealer.planCoolRun((long) (ANNEALING_SHARE * (meter.spent() - started)));
            keep(annealer);
        } else if (annealer.run(meter.spent() + WorkMeter.MILLISECOND)) {
            keep(annealer);
        }
        return record > target && !annealer.isCold();
    }

    private void keep(Annealer improved) {
        best = improved.machines();
        record = improved.maxLateness();
        improved.aim(target, record);
    }

    @Override
    public int @Nullable [] machines() {
        return best;
    }
}
