package org.lmaxsolver.engine.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.assignment.RelaxationBound;
import org.lmaxsolver.engine.runtime.Activity;
import org.lmaxsolver.engine.sequence.model.SetupSharing;
import org.lmaxsolver.internal.Schedules;

/**
 * Bounds a shop by the assignment engine: on all jobs with their shares of the setups, and on those that are released from
 * each of a few moments on. It gives most turns to the relaxation that raised the bound last.
 */
final class RelaxationSearch extends Activity {

    /** The moments are so many quantiles of the releases. */
    private static final int MOMENTS = 8;

    private final SequenceContext context;
    private final Schedule start;
    private final double firstShare;

    private final List<RelaxationBound> relaxations = new ArrayList<>();
    private int next;
    private int fruitless;
    private boolean finished;

    RelaxationSearch(SequenceContext context, Schedule start, double firstShare) {
        super(context.newMeter());
        this.firstShare = firstShare;
        this.context = context;
        this.start = start;
    }

    @Override
    public double share() {
        return finished || context.bounds().isClosed() ? 0 : firstShare / (1 + fruitless * fruitless);
    }

    @Override
    public void advance(long deadline) {
        SequenceBounds bounds = context.bounds();
        if (relaxations.isEmpty()) {
            Instance instance = start.instance();
            // A proof knows no surcharges.
            if (context.supervisor().proofLimit() == 0 && SetupSharing.suits(context.shop())) {
                var sharing = new SetupSharing(context.shop(), context.prices(), meter);
                relaxations.add(new RelaxationBound(start, sharing::at, context.supervisor(), meter));
            }
            long[] releases = IntStream.range(0, instance.jobCount())
                    .filter(instance::hasDue)
                    .mapToLong(instance::release)
                    .sorted()
                    .toArray();
            LongStream.concat(
                            LongStream.of(0),
                            IntStream.range(1, MOMENTS)
                                    .mapToLong(k -> releases[(int) ((long) releases.length * k / MOMENTS)]))
                    .distinct()
                    .forEach(from -> relaxations.add(new RelaxationBound(start, from, context.supervisor(), meter)));
        }
        next %= relaxations.size();
        RelaxationBound relaxation = relaxations.get(next);
        long known = bounds.lower();
        relaxation.step(known, bounds.upper());
        bounds.offerBound(relaxation.bound());
        if (relaxation.best().maxLateness() < bounds.upper()) {
            bounds.offerSchedule(
                    Schedules.sequencesOf(relaxation.best()), relaxation.best().maxLateness());
        }
        if (relaxation.bound() > known) {
            fruitless = 0;
        } else {
            fruitless++;
            next += relaxation.isClosingIn() ? 0 : 1;
        }
        relaxations.removeIf(each -> each.isExhausted(bounds.lower()));
        finished = relaxations.isEmpty();
    }
}
