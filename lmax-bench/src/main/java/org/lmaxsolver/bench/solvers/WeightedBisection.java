package org.lmaxsolver.bench.solvers;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.heuristics.EarliestDueDate;

/**
 * Lets a peer solve a plain instance with weights by bisection. At one target the order on each machine is known, so it
 * can use the assignment model, which is far stronger than one with intervals.
 */
final class WeightedBisection {
    /** A target gets at most this part of the limit. */
    private static final int SLICES = 4;

    /** A peer without weights. With {@code onlyOnTime}, a bound that is not above 0 means nothing. */
    interface PlainSolver {
        Answer solve(Instance instance, Duration limit, boolean onlyOnTime);
    }

    private final Instance instance;
    private final PlainSolver peer;
    private Schedule best;
    private long bound;
    private double seconds;
    private double secondsToBest;

    WeightedBisection(Instance instance, PlainSolver peer) {
        if (Instances.isShop(instance)) {
            throw new IllegalArgumentException("the peers take weights only without releases, setups and breaks");
        }
        this.instance = instance;
        this.peer = peer;
        best = new EarliestDueDate().schedule(instance);
        bound = Instances.singleJobBound(instance);
    }

    /** After a target that stays undecided, it tries above and below it in turn. */
    Answer solve(Duration limit) {
        double total = Seconds.of(limit);
        long undecided = -1;
        for (int round = 0; bound < best.objective() && seconds < total; round++) {
            if (best.objective() <= 0) {
                bound = Math.max(bound, ask(0, total - seconds, false));
                break;
            }
            long from = Math.max(0, bound);
            long to = best.objective() - 1;
            if (undecided >= from && undecided <= to) {
                from = round % 2 == 0 ? Math.min(to, undecided + 1) : from;
                to = round % 2 == 0 ? to : Math.max(from, undecided - 1);
            }
            long target = from + (to - from) / 2;
            boolean isLast = best.objective() - Math.max(0, bound) == 1;
            if (ask(target, Math.min(total - seconds, isLast ? total : total / SLICES), true) > 0) {
                bound = target + 1;
            } else if (best.objective() > target) {
                undecided = target;
            }
        }
        return new Answer(best, bound, seconds, secondsToBest, 0, 0, Optional.empty());
    }

    private long ask(long target, double slice, boolean onlyOnTime) {
        Instance deadlines = instance.withoutWeights()
                .withDueDates(IntStream.range(0, instance.jobCount())
                        .mapToLong(
                                job -> instance.due(job) + (instance.hasDue(job) ? target / instance.weight(job) : 0))
                        .toArray());
        Answer answer = peer.solve(deadlines, Seconds.toDuration(slice), onlyOnTime);
        seconds += answer.seconds();
        Schedule found = Schedule.ofSequences(
                instance,
                IntStream.range(0, instance.machineCount())
                        .mapToObj(answer.schedule()::sequence)
                        .toArray(int[][]::new));
        if (found.objective() < best.objective()) {
            best = found;
            secondsToBest = seconds;
        }
        return answer.lowerBound();
    }
}
