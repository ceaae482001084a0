package org.lmaxsolver.engine.assignment.table;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * The pairs that are still possible at one target, and what follows from them in exact arithmetic. A job with one
 * pair left is fixed there. Each open pair has a room: how much open work, its own included, can run up to it without
 * making it or a later fixed job miss the target.
 */
public final class Domain {
    private final PairProblem problem;
    private final WorkMeter meter;
    private final long[] live;
    private final int[] optionCount;
    private final long[] room;
    private final int[] pairs;
    private final boolean[] stale;
    /** A job with at most this many pairs counts as fixed. */
    private final int fixedAt;

    private long target;
    private boolean contradictory;
    private int openJobs;

    public Domain(PairProblem problem, WorkMeter meter) {
        this(problem, 1, meter);
    }

    /** A domain that fixes no job, so that profits which refute it also refute the instance as it was given. */
    public static Domain withoutFixing(PairProblem problem, WorkMeter meter) {
        return new Domain(problem, 0, meter);
    }

    private Domain(PairProblem problem, int fixedAt, WorkMeter meter) {
        this.fixedAt = fixedAt;
        this.problem = problem;
        this.meter = meter;
        live = new long[(problem.pairCount() + 63) / 64];
        optionCount = new int[problem.jobCount()];
        room = new long[problem.pairCount()];
        pairs = new int[problem.jobCount()];
        stale = new boolean[problem.machineCount()];
    }

    /** Starts over with every pair possible. */
    public void reset(long newTarget) {
        Arrays.fill(live, -1L);
        if (problem.pairCount() % 64 != 0) {
            live[live.length - 1] = (1L << problem.pairCount()) - 1;
        }
        restore(live, newTarget);
    }

    public long[] snapshot() {
        return live.clone();
    }

    public void restore(long[] snapshot, long newTarget) {
        target = newTarget;
        System.arraycopy(snapshot, 0, live, 0, live.length);
        Arrays.fill(optionCount, 0);
        for (int word = 0; word < live.length; word++) {
            for (long bits = live[word]; bits != 0; bits &= bits - 1) {
                optionCount[problem.job(64 * word + Long.numberOfTrailingZeros(bits))]++;
            }
        }
        Arrays.fill(stale, true);
        contradictory = false;
        openJobs = 0;
        for (int options : optionCount) {
            contradictory |= options == 0;
            openJobs += options > fixedAt ? 1 : 0;
        }
    }

    public PairProblem problem() {
        return problem;
    }

    public long target() {
        return target;
    }

    public boolean isLive(int pair) {
        return (live[pair >>> 6] & (1L << pair)) != 0;
    }

    public boolean isOpen(int job) {
        return optionCount[job] > fixedAt;
    }

    public int openJobs() {
        return openJobs;
    }

    /** Valid for an open pair after {@link #propagate}. */
    long room(int pair) {
        return room[pair];
    }

    public void forbid(int pair) {
        if (!isLive(pair)) {
            return;
        }
        live[pair >>> 6] &= ~(1L << pair);
        int job = problem.job(pair);
        optionCount[job]--;
        if (optionCount[job] == 1 && fixedAt == 1) {
            openJobs--;
            stale[problem.machine(anyPair(job))] = true;
        }
        contradictory |= optionCount[job] == 0;
    }

    /** Forbids the other pairs of this pair's job. */
    public void fix(int pair) {
        int job = problem.job(pair);
        for (int k = 0; k < problem.optionCount(job); k++) {
            if (problem.option(job, k) != pair) {
                forbid(problem.option(job, k));
            }
        }
    }

    /** One of the job's live pairs: the only one, if the job is fixed. */
    private int anyPair(int job) {
        int k = 0;
        while (!isLive(problem.option(job, k))) {
            k++;
        }
        return problem.option(job, k);
    }

    /** Forbids pairs that no longer fit, until none is left. Returns false if the target is impossible. */
    public boolean propagate() {
        for (boolean again = true; again; ) {
            again = false;
            for (int machine = 0; machine < stale.length && !contradictory; machine++) {
                if (stale[machine]) {
                    stale[machine] = false;
                    again = true;
                    updateRooms(machine);
                }
            }
        }
        if (meter.isChecking() && !contradictory) {
            checkFromScratch();
        }
        return !contradictory;
    }

    /** A domain restored from the same pairs must come to the same counts and rooms, and forbid no more. */
    private void checkFromScratch() {
        var fresh = new Domain(problem, fixedAt, meter);
        fresh.restore(live, target);
        for (int machine = 0; machine < stale.length; machine++) {
            fresh.updateRooms(machine);
        }
        WorkMeter.check("the count of open jobs", openJobs, fresh.contradictory ? -1 : fresh.openJobs);
        for (int pair = 0; pair < room.length; pair++) {
            int job = problem.job(pair);
            WorkMeter.check("a job's count of pairs", optionCount[job], fresh.optionCount[job]);
            if (isLive(pair) && isOpen(job)) {
                WorkMeter.check("a pair's room", room[pair], fresh.room[pair]);
            }
        }
    }

    private void updateRooms(int machine) {
        int count = livePairs(machine, pairs);
        meter.spend(Cost.VISIT + Cost.TEST * count);
        long fixedWork = 0;
        for (int k = 0; k < count; k++) {
            fixedWork += isOpen(problem.job(pairs[k])) ? 0 : problem.time(pairs[k]);
            room[pairs[k]] = problem.due(pairs[k]) + target - fixedWork;
        }
        long laterSlack = Long.MAX_VALUE;
        for (int k = count - 1; k >= 0; k--) {
            int pair = pairs[k];
            if (isOpen(problem.job(pair))) {
                room[pair] = Math.min(room[pair], laterSlack);
                if (problem.time(pair) > room[pair]) {
                    forbid(pair);
                }
            } else {
                laterSlack = Math.min(laterSlack, room[pair]);
            }
        }
        contradictory |= laterSlack < 0;
    }

    /** Propagates, and fills the machines that have room for all their jobs. False if the target is impossible. */
    public boolean settle() {
        return settle(machine -> {});
    }

    /** The same, and tells each machine that it fills. */
    public boolean settle(IntConsumer filled) {
        while (propagate()) {
            if (!fillRoomyMachine(filled)) {
                return true;
            }
        }
        return false;
    }

    /** Once no job is open: each job's machine, in a schedule that is checked to meet the target. */
    public int[] schedule() {
        int[] pairOf = new int[optionCount.length];
        Arrays.setAll(pairOf, this::anyPair);
        if (problem.maxLateness(pairOf) > target) {
            throw new IllegalStateException("The fixed jobs miss their target of " + target);
        }
        return problem.machines(pairOf);
    }

    /**
     * After {@link #propagate}, gives all its open jobs to one machine that has room for all of them at once, if there
     * is such a machine. Any schedule that meets the target still does with those jobs moved there.
     */
    private boolean fillRoomyMachine(IntConsumer filled) {
        for (int machine = 0; machine < stale.length; machine++) {
            int count = openPairs(machine, pairs);
            long work = 0;
            int fitting = 0;
            while (fitting < count && work + problem.time(pairs[fitting]) <= room[pairs[fitting]]) {
                work += problem.time(pairs[fitting++]);
            }
            if (count > 0 && fitting == count) {
                for (int k = 0; k < count; k++) {
                    fix(pairs[k]);
                }
                filled.accept(machine);
                return true;
            }
        }
        return false;
    }

    /** Writes the machine's open pairs in running order, and returns their number. */
    int openPairs(int machine, int[] into) {
        int liveCount = livePairs(machine, into);
        int count = 0;
        for (int k = 0; k < liveCount; k++) {
            into[count] = into[k];
            count += isOpen(problem.job(into[k])) ? 1 : 0;
        }
        return count;
    }

    private int livePairs(int machine, int[] into) {
        int from = problem.firstPair(machine);
        int to = problem.firstPair(machine + 1);
        int count = 0;
        for (int word = from >>> 6; 64 * word < to; word++) {
            long bits = word == from >>> 6 ? live[word] & (-1L << from) : live[word];
            for (; bits != 0; bits &= bits - 1) {
                int pair = 64 * word + Long.numberOfTrailingZeros(bits);
                if (pair >= to) {
                    break;
                }
                into[count++] = pair;
            }
        }
        return count;
    }
}
