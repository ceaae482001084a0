package org.lmaxsolver.heuristics;

import java.util.Arrays;
import org.lmaxsolver.core.Instance;

/**
 * Places jobs by falling regret: the gap between a job's second-best and best finishing time.
 *
 * <p>Loads only grow, so a job's two best machines change only when one of those two takes a job, and even then the
 * other stays among them. Each job therefore keeps two watches, one on each machine, and placing a job revisits only
 * the watches on its machine. With setups, a job that is placed can also bring another's end forward on an unwatched
 * machine. The regret misses that, but the job still goes where it ends first.
 *
 * <p>Where all machines are alike, the jobs that can run anywhere have the same regret. They need no watches: they
 * follow the pinned jobs, the shortest first.
 */
final class RegretQueue {
    private static final int END = -1;

    private final Instance instance;
    private final Placement placement;
    private final StopSignal stop;

    // Job i owns the watches 2i and 2i + 1. Those on one machine form a linked list.
    private final int[] firstWatch;
    private final int[] nextWatch;
    private final int[] watchedMachine;
    private final long[] watchedFinish;

    private final long[] regret;
    private final long[] bestFinish;
    private final Tournament watchedJobs;
    private final int[] indifferentJobs;
    private int indifferentPlaced;

    /** Takes an empty placement. */
    RegretQueue(Instance instance, Placement placement, StopSignal stop) {
        this.instance = instance;
        this.placement = placement;
        this.stop = stop;
        int jobs = instance.jobCount();
        firstWatch = new int[instance.machineCount()];
        Arrays.fill(firstWatch, END);
        nextWatch = new int[2 * jobs];
        watchedMachine = new int[2 * jobs];
        Arrays.fill(watchedMachine, Placement.NO_MACHINE);
        watchedFinish = new long[2 * jobs];
        regret = new long[jobs];
        bestFinish = new long[jobs];

        int[] indifferent = new int[jobs];
        int indifferentCount = 0;
        for (int job = 0; job < jobs && !stop.raisedAfter(2L * placement.looksFor(job)); job++) {
            if (placement.isIndifferent(job)) {
                indifferent[indifferentCount++] = job;
                regret[job] = -1;
                bestFinish[job] = instance.eligibleTime(job, 0);
            } else {
                moveWatch(2 * job);
                moveWatch(2 * job + 1);
            }
        }
        indifferentJobs = Arrays.copyOf(indifferent, indifferentCount);
        StableSort.byKey(indifferentJobs, bestFinish);
        watchedJobs = new Tournament(jobs, this::precedes);
    }

    /** Places the job with the largest regret, of which there must be one; false once stopped. */
    boolean placeNext() {
        if (stop.raisedAfter(1)) {
            return false;
        }
        int job = watchedJobs.winner();
        if (placement.isIndifferent(job)) {
            placement.place(indifferentJobs[indifferentPlaced++]);
            return true;
        }
        watchedJobs.remove(job);
        int machine = placement.firstToFinish(job, Placement.NO_MACHINE);
        placement.assign(job, machine, instance.time(job, machine));

        int watch = firstWatch[machine];
        firstWatch[machine] = END;
        while (watch != END) {
            int following = nextWatch[watch];
            int watcher = watch / 2;
            if (!placement.isPlaced(watcher)) {
                if (stop.raisedAfter(placement.looksFor(watcher))) {
                    return false;
                }
                moveWatch(watch);
                watchedJobs.changed(watcher);
            }
            watch = following;
        }
        return true;
    }

    /** Puts the watch on the job's best machine apart from the one under its other watch. */
    private void moveWatch(int watch) {
        int job = watch / 2;
        int other = watch ^ 1;
        int machine = placement.firstToFinish(job, watchedMachine[other]);
        if (machine != Placement.NO_MACHINE) {
            watchedMachine[watch] = machine;
            watchedFinish[watch] = placement.foundFinish();
            nextWatch[watch] = firstWatch[machine];
            firstWatch[machine] = watch;
        }
        if (watchedMachine[2 * job + 1] == Placement.NO_MACHINE) {
            regret[job] = Long.MAX_VALUE;
            bestFinish[job] = watchedFinish[2 * job];
        } else {
            regret[job] = Math.abs(watchedFinish[watch] - watchedFinish[other]);
            bestFinish[job] = Math.min(watchedFinish[watch], watchedFinish[other]);
        }
    }

    private boolean precedes(int job, int other) {
        if (regret[job] != regret[other]) {
            return regret[job] > regret[other];
        }
        return bestFinish[job] != bestFinish[other] ? bestFinish[job] < bestFinish[other] : job < other;
    }
}
