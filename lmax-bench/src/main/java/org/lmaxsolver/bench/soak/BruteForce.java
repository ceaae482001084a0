package org.lmaxsolver.bench.soak;

import java.util.Collection;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;

/** Tries every assignment, dropping one only when its first jobs are already as late as the best found. */
final class BruteForce {
    private final long[][] times;
    private final long[] due;
    private final long[] ready;

    BruteForce(long[][] times, long[] due, long[] ready) {
        this.times = times;
        this.due = due;
        this.ready = ready;
    }

    long optimum() {
        return optimumOf(IntStream.range(0, due.length).boxed().toList());
    }

    /** The optimum of these jobs alone; 0 if none has a due date. */
    long optimumOf(Collection<Integer> jobs) {
        int[] order = jobs.stream()
                .filter(job -> due[job] != Instance.NO_DUE_DATE)
                .sorted(Comparator.comparingLong(job -> due[job]))
                .mapToInt(Integer::intValue)
                .toArray();
        return order.length == 0 ? 0 : search(order, 0, ready.clone(), Long.MIN_VALUE, Long.MAX_VALUE);
    }

    private long search(int[] order, int depth, long[] end, long worst, long bestBefore) {
        if (worst >= bestBefore || depth == order.length) {
            return Math.min(worst, bestBefore);
        }
        int job = order[depth];
        long best = bestBefore;
        for (int machine = 0; machine < end.length; machine++) {
            long time = times[job][machine];
            if (time != Instance.CANNOT_RUN) {
                end[machine] += time;
                best = search(order, depth + 1, end, Math.max(worst, end[machine] - due[job]), best);
                end[machine] -= time;
            }
        }
        return best;
    }
}
