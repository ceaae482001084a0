package org.lmaxsolver.engine.assignment.search;

import java.util.Arrays;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.internal.DueDateSequence;

/** The schedule that local search works on: each job's pair, each machine's sequence of pairs, and which are late. */
final class Assignment {
    private final PairProblem problem;
    private final WorkMeter meter;
    private final DueDateSequence[] sequences;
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

    Assignment(PairProblem problem, WorkMeter meter) {
        this.problem = problem;
        this.meter = meter;
        sequences = new DueDateSequence[problem.machineCount()];
        Arrays.setAll(sequences, machine -> new DueDateSequence(0, 0));
        pairOf = new int[problem.jobCount()];
        lateMachines = new int[sequences.length];
        latePosition = new int[sequences.length];
        changed = new int[sequences.length];
        isChanged = new boolean[sequences.length];
    }

    void load(int[] machineOf, Prices prices) {
        for (DueDateSequence sequence : sequences) {
            sequence.clear();
        }
        for (int job = 0; job < pairOf.length; job++) {
            pairOf[job] = prices.pair(job, machineOf[job]);
            insert(sequences[machineOf[job]], pairOf[job]);
        }
        for (DueDateSequence sequence : sequences) {
            sequence.refresh();
        }
        aim(target, record);
        meter.spend(Cost.RANK * pairOf.length);
    }

    /** A machine is late beyond the target. The record, which is above it, is the value to beat. */
    void aim(long newTarget, long newRecord) {
        target = newTarget;
        record = newRecord;
        lateCount = 0;
        notBelowRecord = 0;
        for (int machine = 0; machine < sequences.length; machine++) {
            enlist(machine);
        }
    }

    private void enlist(int machine) {
        long lateness = sequences[machine].maxLateness();
        notBelowRecord += lateness >= record ? 1 : 0;
        if (lateness > target) {
            latePosition[machine] = lateCount;
            lateMachines[lateCount++] = machine;
        }
    }

    private void delist(int machine) {
        long lateness = sequences[machine].maxLateness();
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
            DueDateSequence origin = change(problem.machine(pairOf[job]));
            origin.remove(origin.position(pairOf[job]));
            insert(change(problem.machine(pairs[k])), pairs[k]);
            pairOf[job] = pairs[k];
        }
        while (changedCount > 0) {
            int machine = changed[--changedCount];
            isChanged[machine] = false;
            sequences[machine].refresh();
            enlist(machine);
            meter.spend(Cost.MOVE + Cost.COMPARE * sequences[machine].size());
        }
        if (meter.isChecking()) {
            checkFromScratch();
        }
    }

    private void insert(DueDateSequence sequence, int pair) {
        sequence.insert(sequence.position(pair), pair, problem.due(pair), problem.time(pair));
    }

    private DueDateSequence change(int machine) {
        if (!isChanged[machine]) {
            isChanged[machine] = true;
            changed[changedCount++] = machine;
            delist(machine);
        }
        return sequences[machine];
    }

    private void checkFromScratch() {
        long[] end = new long[sequences.length];
        long[] worst = new long[sequences.length];
        Arrays.fill(worst, DueDateSequence.NO_LATENESS);
        for (int pair : pairOf) {
            int machine = problem.machine(pair);
            end[machine] += problem.time(pair);
            worst[machine] = Math.max(worst[machine], end[machine] - problem.due(pair));
        }
        for (int machine = 0; machine < worst.length; machine++) {
            WorkMeter.check("after a move, a machine's lateness", sequences[machine].maxLateness(), worst[machine]);
        }
        WorkMeter.check(
                "the count of late machines",
                lateCount,
                Arrays.stream(worst).filter(l -> l > target).count());
        WorkMeter.check(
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

    DueDateSequence sequence(int machine) {
        return sequences[machine];
    }

    int pairOf(int job) {
        return pairOf[job];
    }

    /** There is one unless the record is beaten. */
    int randomLateMachine(SplitMix rng) {
        return lateMachines[rng.below(lateCount)];
    }

    long maxLateness() {
        long worst = DueDateSequence.NO_LATENESS;
        for (DueDateSequence sequence : sequences) {
            worst = Math.max(worst, sequence.maxLateness());
        }
        return worst;
    }

    int[] machines() {
        return problem.machines(pairOf);
    }
}
