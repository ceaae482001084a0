package org.lmaxsolver.engine.assignment.search;

import java.util.Arrays;
import java.util.BitSet;
import org.lmaxsolver.engine.assignment.load.LoadWeights;
import org.lmaxsolver.engine.assignment.model.JobChoices;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Picks the jobs to set free. It draws candidates, mostly near the latest jobs, and takes those that can change machine
 * at the least cost. The jobs of the last window are candidates again, or time that it left wasted would be locked in.
 */
public final class WindowChoice {
    /** With more candidates for each job that it takes, a window is cheaper to change, but further from the latest. */
    private static final int MOST_CANDIDATES_PER_JOB = 16;
    /** Short jobs are preferred, since their sums lie closer together. */
    private static final double COST_OF_LENGTH = 0.003;
    /** Each latest job brings so many others that are due at about its time. */
    private static final int NEIGHBOURS = 3;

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

    /** Returns about {@code wanted} jobs in rising order, and none that is locked. Some job must not be. */
    public int[] choose(LongSchedule schedule, long target, int wanted, LoadWeights weights, BitSet locked) {
        int[] latest = schedule.latestJobsBeyond(target);
        BitSet candidates = candidates(latest, wanted);
        candidates.andNot(locked);
        long[] ranked = new long[candidates.cardinality()];
        for (int job = candidates.nextSetBit(0), k = 0; job >= 0; job = candidates.nextSetBit(job + 1)) {
            ranked[k++] = (long) Float.floatToRawIntBits(cost(schedule, job, weights)) << Integer.SIZE | job;
        }
        Arrays.sort(ranked);
        var chosen = new BitSet();
        for (int k = 0; k < Math.min(wanted, ranked.length); k++) {
            chosen.set((int) ranked[k]);
        }
        for (int job : latest) {
            chosen.set(job);
            for (int k = 0; k < NEIGHBOURS; k++) {
                int neighbour = near(job, k == 0, 4 * reduction.machineCount());
                chosen.set(Math.max(0, Math.min(reduction.jobCount() - 1, neighbour)));
            }
        }
        chosen.andNot(locked);
        if (chosen.isEmpty()) {
            chosen.set(locked.nextClearBit(0));
        }
        lastWindow = chosen.stream().toArray();
        return lastWindow;
    }

    private BitSet candidates(int[] latest, int wanted) {
        int jobs = reduction.jobCount();
        var candidates = new BitSet(jobs);
        long draws = (long) (wanted * Math.pow(MOST_CANDIDATES_PER_JOB, 0.5 + 0.5 * rng.fraction()));
        if (latest.length == 0 || (jobs <= 2 * draws)) {
            candidates.set(0, jobs);
            return candidates;
        }
        for (int job : lastWindow) {
            candidates.set(job);
        }
        for (int draw = 0; draw < draws; draw++) {
            boolean after = draw % 4 == 1;
            int job = draw % 4 == 0 ? rng.below(jobs) : near(latest[rng.below(latest.length)], after, jobs);
            if (job >= 0 && job < jobs) {
                // Taking the next free job instead makes the candidates dense near the latest.
                job = after ? candidates.nextClearBit(job) : candidates.previousClearBit(job);
            }
            if (job >= 0 && job < jobs) {
                candidates.set(job);
            }
            meter.spend(Cost.MOVE);
        }
        return candidates;
    }

    /** Every order of magnitude of distance is as likely as any other. */
    private int near(int job, boolean after, int furthest) {
        int distance = (int) Math.pow(furthest, rng.fraction());
        return after ? job + distance : job - distance;
    }

    /** What the job's cheapest move costs, at a random rate. It is not negative. */
    private float cost(LongSchedule schedule, int job, LoadWeights weights) {
        reduction.read(job, options);
        int present = reduction.types().typeOf(schedule.machineOf(job));
        double price = schedule.timeOf(job) * weights.relative(job, present);
        double other = Double.POSITIVE_INFINITY;
        for (int k = 0; k < options.count(); k++) {
            if (options.type(k) != present || reduction.types().size(present) > 1) {
                other = Math.min(other, options.time(k) * weights.relative(job, options.type(k)));
            }
        }
        meter.spend(2 * Cost.RANK + 2 * Cost.FETCH + Cost.LOOKUP * options.count());
        return (float) (Math.max(0, other - price + COST_OF_LENGTH * price) * (0.2 + rng.exponential()));
    }
}
