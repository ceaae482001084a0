package org.lmaxsolver.engine.search;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.lmaxsolver.engine.load.Weights;
import org.lmaxsolver.engine.model.Options;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.model.Reduction;
import org.lmaxsolver.engine.model.Rng;

/**
 * Picks the jobs to set free: mostly near the latest jobs, and mostly those that can change machine at little
 * cost.
 */
public final class WindowChoice {
    /** A move is cheap if it adds no more than this share to the job's price. */
    private static final double CHEAP = 0.01;

    /** The chance that a job with no cheap move is freed all the same. */
    private static final double SHARE_OF_OTHERS = 0.15;

    private WindowChoice() {}

    /** Returns about {@code wanted} jobs in rising order, among them the latest on each machine beyond the target. */
    public static int[] choose(
            Reduction reduction, LongSchedule schedule, long target, int wanted, Weights weights, Rng rng, Pace pace) {
        int jobs = reduction.jobCount();
        if (wanted >= jobs / 2) {
            return IntStream.range(0, jobs).toArray();
        }
        int[] latest = schedule.latestJobsBeyond(target);
        var chosen = new BitSet(jobs);
        for (int job : latest) {
            chosen.set(job);
        }
        var options = new Options(reduction);
        double logSpan = Math.log(jobs);
        for (int count = 0, tries = 0; count < wanted && tries < 10 * wanted; tries++) {
            int job = rng.below(jobs);
            if (tries % 4 != 0) {
                // Every order of magnitude of distance is as likely as any other.
                int distance = (int) Math.exp(logSpan * rng.fraction());
                job = latest[rng.below(latest.length)] + (tries % 4 == 1 ? distance : -distance);
            }
            if (job >= 0 && job < jobs && !chosen.get(job)) {
                reduction.read(job, options);
                if (rng.fraction() < SHARE_OF_OTHERS || movesCheaply(reduction, schedule, job, options, weights)) {
                    chosen.set(job);
                    count++;
                }
                pace.spend(80 + 3L * options.count());
            }
        }
        return chosen.stream().toArray();
    }

    private static boolean movesCheaply(
            Reduction reduction, LongSchedule schedule, int job, Options options, Weights weights) {
        int present = reduction.types().typeOf(schedule.machineOf(job));
        double limit = (1 + CHEAP) * schedule.timeOf(job) * weights.relative(job, present);
        int machines = 0;
        for (int k = 0; k < options.count(); k++) {
            boolean cheap = options.time(k) * weights.relative(job, options.type(k)) <= limit;
            machines += cheap ? reduction.types().size(options.type(k)) : 0;
        }
        return machines > 1;
    }
}
