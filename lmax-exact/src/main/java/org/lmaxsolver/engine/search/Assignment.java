package org.lmaxsolver.engine.search;

import java.util.Arrays;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.model.Problem;
import org.lmaxsolver.engine.model.Rng;

/** The schedule that local search works on: each job's pair, each machine's timeline, and which machines are late. */
final class Assignment {
    private final Problem problem;
    private final Pace pace;
    private final Timeline[] timelines;
    private final int[] pairOf;
    private final int[] lateMachines;
    private final int[] latePosition;
    private final int[] changed;
    private final boolean[] isChanged;
    private int changedCount;
    private int lateCount;
    private long target;
    private long record;
    private int notBelowRecord;

    Assignment(Problem problem, Pace pace) {
        this.problem = problem;
        this.pace = pace;
        timelines = new Timeline[problem.machineCount()];
        Arrays.setAll(timelines, machine -> new Timeline(problem));
        pairOf = new int[problem.jobCount()];
        lateMachines = new int[timelines.length];
        latePosition = new int[timelines.length];
        changed = new int[timelines.length];
        isChanged = new boolean[timelines.length];
    }

    void load(int[] machineOf, Prices prices) {
        for (Timeline timeline : timelines) {
            timeline.clear();
        }
        for (int job = 0; job < pairOf.length; job++) {
            pairOf[job] = prices.pair(job, machineOf[job]);
            timelines[machineOf[job]].insert(pairOf[job]);
        }
        for (Timeline timeline : timelines) {
            timeline.refresh();
        }
        aim(target, record);
        pace.spend(30L * pairOf.length);
    }

    /** A machine is late beyond the target. The record, which is above it, is the value to beat. */
    void aim(long newTarget, long newRecord) {
        target = newTarget;
        record = newRecord;
        lateCount = 0;
        notBelowRecord = 0;
        for (int machine = 0; machine < timelines.length; machine++) {
            enlist(machine);
        }
    }

    private void enlist(int machine) {
        long lateness = timelines[machine].maxLateness();
        notBelowRecord += lateness >= record ? 1 : 0;
        if (lateness > target) {
            latePosition[machine] = lateCount;
            lateMachines[lateCount++] = machine;
        }
    }

    private void delist(int machine) {
        long lateness = timelines[machine].maxLateness();
        notBelowRecord -= lateness >= record ? 1 : 0;
        if (lateness > target) {
            int moved = lateMachines[--lateCount];
            lateMachines[latePosition[machine]] = moved;
            latePosition[moved] = latePosition[machine];
        }
    }

    /** Gives each of these pairs to its job. */
    void apply(int[] pairs, int count) {
        for (int k = 0; k < count; k++) {
            int job = problem.job(pairs[k]);
            change(problem.machine(pairOf[job])).remove(pairOf[job]);
            change(problem.machine(pairs[k])).insert(pairs[k]);
            pairOf[job] = pairs[k];
        }
        while (changedCount > 0) {
            int machine = changed[--changedCount];
            isChanged[machine] = false;
            timelines[machine].refresh();
            enlist(machine);
            pace.spend(60 + 4L * timelines[machine].size());
        }
        if (pace.isChecking()) {
            checkFromScratch();
        }
    }

    private Timeline change(int machine) {
        if (!isChanged[machine]) {
            isChanged[machine] = true;
            changed[changedCount++] = machine;
            delist(machine);
        }
        return timelines[machine];
    }

    private void checkFromScratch() {
        long[] end = new long[timelines.length];
        long[] worst = new long[timelines.length];
        Arrays.fill(worst, Timeline.NONE);
        for (int pair : pairOf) {
            int machine = problem.machine(pair);
            end[machine] += problem.time(pair);
            worst[machine] = Math.max(worst[machine], end[machine] - problem.due(pair));
        }
        for (int machine = 0; machine < worst.length; machine++) {
            Pace.check("after a move, a machine's lateness", timelines[machine].maxLateness(), worst[machine]);
        }
        Pace.check(
                "the count of late machines",
                lateCount,
                Arrays.stream(worst).filter(l -> l > target).count());
        Pace.check(
                "the count at the record",
                notBelowRecord,
                Arrays.stream(worst).filter(l -> l >= record).count());
    }

    boolean beatsRecord() {
        return notBelowRecord == 0;
    }

    long target() {
        return target;
    }

    Timeline timeline(int machine) {
        return timelines[machine];
    }

    int pairOf(int job) {
        return pairOf[job];
    }

    /** There is one unless the record is beaten. */
    int randomLateMachine(Rng rng) {
        return lateMachines[rng.below(lateCount)];
    }

    long maxLateness() {
        long worst = Timeline.NONE;
        for (Timeline timeline : timelines) {
            worst = Math.max(worst, timeline.maxLateness());
        }
        return worst;
    }

    int[] machines() {
        return problem.machines(pairOf);
    }
}
