package org.lmaxsolver.engine.assignment.search;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.lmaxsolver.engine.assignment.load.LoadWeights;
import org.lmaxsolver.engine.assignment.model.JobChoices;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Picks the jobs to set free: mostly near the latest jobs, and mostly those that can change machine at little cost. Jobs
 * that the last window left on a dear machine stay free, or their wasted time would be locked in.
 */
public final class WindowChoice {
    /** Two prices are about equal if they differ by no more than this share. */
    private static final double CHEAP = 0.01;
    /** The chance that a job with no cheap move is freed all the same. */
    private static final double SHARE_OF_OTHERS = 0.15;

    private final Reduction reduction;
    private final SplitMix rng;
    private final WorkMeter meter;
    private final JobChoices options;
    private int[] lastWindow = new int[0];

    public WindowChoice(Reduction reduction, SplitMix rng, WorkMeter meter) {
        this.reduction = reduction;
        this.rng = rng;
        this.meter = meter;
        options = new JobChoices(reduction);
    }

    /** Returns about {@code wanted} jobs in rising order, among them the latest on each machine beyond the target. */
    public int[] choose(LongSchedule schedule, long target, int wanted, LoadWeights weights) {
        int jobs = reduction.jobCount();
        if (wanted >= jobs / 2) {
            return IntStream.range(0, jobs).toArray();
        }
        var chosen = new BitSet(jobs);
        for (int k = lastWindow.length - 1, kept = 0; k >= 0 && kept < wanted / 2; k--) {
            if (machinesWithin(1 - CHEAP, schedule, lastWindow[k], weights) > 0 && schedule.timeOf(lastWindow[k]) > 0) {
                chosen.set(lastWindow[k]);
                kept++;
            }
        }
        int[] latest = schedule.latestJobsBeyond(target);
        for (int job : latest) {
            chosen.set(job);
        }
        for (int count = 0, tries = 0; count < wanted && tries < 10 * wanted; tries++) {
            int job = tries % 4 == 0 ? rng.below(jobs) : near(latest[rng.below(latest.length)], tries % 4 == 1);
            if (job >= 0
                    && job < jobs
                    && !chosen.get(job)
                    && (rng.fraction() < SHARE_OF_OTHERS || machinesWithin(1 + CHEAP, schedule, job, weights) > 1)) {
                chosen.set(job);
                count++;
            }
        }
        lastWindow = chosen.stream().toArray();
        return lastWindow;
    }

    /** Every order of magnitude of distance is as likely as any other. */
    private int near(int job, boolean after) {
        int distance = (int) Math.pow(reduction.jobCount(), rng.fraction());
        return after ? job + distance : job - distance;
    }

    /** On how many machines the job's price is at most this multiple of its present one. */
    private int machinesWithin(double multiple, LongSchedule schedule, int job, LoadWeights weights) {
        reduction.read(job, options);
        int present = reduction.types().typeOf(schedule.machineOf(job));
        double limit = multiple * schedule.timeOf(job) * weights.relative(job, present);
        int machines = 0;
        for (int k = 0; k < options.count(); k++) {
            boolean cheap = options.time(k) * weights.relative(job, options.type(k)) <= limit;
            machines += cheap ? reduction.types().size(options.type(k)) : 0;
        }
        meter.spend(Cost.RANK + 6 * Cost.FETCH + Cost.LOOKUP * options.count());
        return machines;
    }
}
