package org.lmaxsolver.engine.sequence;

import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.runtime.Activity;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.sequence.search.SequenceAnnealer;

/** Anneals the best schedule again and again, each time for longer. */
final class SequenceAnnealing extends Activity {
    private static final long FIRST_TICKS_PER_JOB = 20_000;

    /** How fast its share falls with each run that finds nothing. */
    private static final double FADE = 0.3;

    private static final double GROWTH = 1.6;

    private final SequenceContext context;
    private final double firstShare;
    private final SplitMix rng;
    private @Nullable SequenceAnnealer annealer;
    private double ticks;
    private long upperAtStart = Long.MAX_VALUE;
    private int fruitlessRuns;

    SequenceAnnealing(SequenceContext context, double firstShare, SplitMix rng) {
        super(context.newMeter());
        this.firstShare = firstShare;
        this.context = context;
        this.rng = rng;
        ticks = (double) FIRST_TICKS_PER_JOB * context.shop().jobCount();
    }

    @Override
    public double share() {
        return context.bounds().isClosed() ? 0 : firstShare / (1 + FADE * fruitlessRuns);
    }

    @Override
    public void advance(long deadline) {
        SequenceBounds bounds = context.bounds();
        if (annealer == null) {
            annealer = new SequenceAnnealer(context.shop(), context.prices(), bounds, rng, meter);
        }
        while (meter.spent() < deadline && !bounds.isClosed()) {
            if (annealer.isCold()) {
                fruitlessRuns = bounds.upper() < upperAtStart ? 0 : fruitlessRuns + 1;
                upperAtStart = bounds.upper();
                annealer.start(bounds.best(), (long) ticks);
                ticks *= GROWTH;
            }
            annealer.advance();
        }
    }
}
