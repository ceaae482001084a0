package org.lmaxsolver.polish;

import static org.lmaxsolver.internal.TimedSequence.NONE;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.StepBudget;
import org.lmaxsolver.internal.EditableSequences;
import org.lmaxsolver.internal.TimedSequence;

/**
 * Lowers a shop's weighted tardiness, keeping the objective under a cap. It moves a job, two jobs or a family's batch to a
 * nearby place on any machine, and swaps jobs. It also reorders a machine to save setups, where that adds no tardiness
 * and the machine ends no later.
 */
final class ShopTardinessDescent {
    private static final int REACH_WITHIN = 16;
    private static final int REACH_BETWEEN = 6;
    private static final int LONGEST_RUN = 32;

    private final Instance instance;
    private final EditableSequences sequences;
    private final long cap;
    private final int critical;
    private final StepBudget budget;
    private final int stepsPerJob;
    private final int[] run = new int[LONGEST_RUN];
    private final int[] middle = new int[LONGEST_RUN + REACH_WITHIN];

    /** The sequences' target must be the cap. The machine {@code critical}, unless {@code NONE}, stays at the cap. */
    ShopTardinessDescent(EditableSequences sequences, long cap, int critical, StepBudget budget) {
        instance = sequences.instance();
        this.sequences = sequences;
        this.cap = cap;
        this.critical = critical;
        this.budget = budget;
        stepsPerJob = instance.hasBreaks() ? 6 : 2;
    }

    void run() {
        descend(false);
        if (instance.hasSetups()) {
            descend(true);
        }
    }

    private void descend(boolean allJobs) {
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int machine = 0; machine < instance.machineCount() && !budget.isSpent(); machine++) {
                TimedSequence sequence = sequences.on(machine);
                for (int at = 0; at < sequence.size() && !budget.isSpent(); at++) {
                    if (allJobs || sequence.objectiveFrom(at) > 0) {
                        improved |= improve(machine, at);
                    }
                }
                budget.spend(1L + sequence.size());
            }
        }
    }

    private boolean improve(int machine, int at) {
        TimedSequence sequence = sequences.on(machine);
        int batch = 0;
        while (batch < LONGEST_RUN && at + batch < sequence.size() && inOneFamily(sequence, at, at + batch)) {
            batch++;
        }
        return moveRun(machine, at, 1)
                || (at + 2 <= sequence.size() && moveRun(machine, at, 2))
                || (batch > 2 && moveRun(machine, at, batch))
                || (sequence.objectiveFrom(at) > 0 && swap(machine, at));
    }

    private boolean inOneFamily(TimedSequence sequence, int at, int other) {
        var family = instance.family(sequence.job(at));
        return family.isPresent() && family.equals(instance.family(sequence.job(other)));
    }

    private boolean moveRun(int machine, int at, int length) {
        TimedSequence sequence = sequences.on(machine);
        for (int index = 0; index < length; index++) {
            run[index] = sequence.job(at + index);
        }
        return moveWithin(machine, at, length) || (sequence.objectiveFrom(at) > 0 && moveAway(machine, at, length));
    }

    private boolean moveWithin(int machine, int at, int length) {
        TimedSequence sequence = sequences.on(machine);
        int best = at;
        double bestChange = 0;
        long bestSetupChange = 0;
        int last = Math.min(sequence.size() - length, at + REACH_WITHIN);
        for (int place = Math.max(0, at - REACH_WITHIN); place <= last && !budget.isSpent(); place++) {
            if (place == at) {
                continue;
            }
            int from = Math.min(at, place);
            int count = rearrange(sequence, at, length, place);
            double change = price(machine, from, from + count, middle, count);
            if (change < bestChange
                    || (change == bestChange && sequence.setupChange() < bestSetupChange && !sequence.endsLater())) {
                best = place;
                bestChange = change;
                bestSetupChange = sequence.setupChange();
            }
        }
        if (best != at) {
            int count = rearrange(sequence, at, length, best);
            replace(machine, Math.min(at, best), Math.min(at, best) + count, middle, count);
        }
        return best != at;
    }

    /** Fills {@link #middle} with the stretch that changes if the run starts at another place, and returns its size. */
    private int rearrange(TimedSequence sequence, int at, int length, int place) {
        int passed = Math.abs(place - at);
        System.arraycopy(run, 0, middle, place < at ? 0 : passed, length);
        for (int index = 0; index < passed; index++) {
            middle[place < at ? length + index : index] = sequence.job((place < at ? place : at + length) + index);
        }
        return length + passed;
    }

    private boolean moveAway(int machine, int at, int length) {
        double relief = -price(machine, at, at + length, run, 0);
        long moment = sequences.on(machine).endBefore(at);
        int bestMachine = NONE;
        int bestPlace = 0;
        double least = relief;
        for (int k = 0; least > 0 && k < instance.eligibleCount(run[0]) && !budget.isSpent(); k++) {
            int other = instance.eligibleMachine(run[0], k);
            if (other == machine || !canRunAll(length, other)) {
                continue;
            }
            TimedSequence there = sequences.on(other);
            int centre = there.countEndingBy(moment);
            int last = Math.min(there.size(), centre + REACH_BETWEEN);
            for (int place = Math.max(0, centre - REACH_BETWEEN); place <= last; place++) {
                budget.spend(3);
                if (there.overrunWith(place, place, run[0]) <= 0) {
                    double change = price(other, place, place, run, length);
                    if (change < least) {
                        least = change;
                        bestMachine = other;
                        bestPlace = place;
                    }
                }
            }
        }
        if (bestMachine != NONE) {
            replace(machine, at, at + length, run, 0);
            replace(bestMachine, bestPlace, bestPlace, run, length);
        }
        return bestMachine != NONE;
    }

    private boolean canRunAll(int length, int machine) {
        budget.spend(length);
        for (int index = 1; index < length; index++) {
            if (!instance.canRun(run[index], machine)) {
                return false;
            }
        }
        return true;
    }

    private boolean swap(int machine, int at) {
        TimedSequence here = sequences.on(machine);
        run[0] = here.job(at);
        for (int k = 0; k < instance.eligibleCount(run[0]) && !budget.isSpent(); k++) {
            int other = instance.eligibleMachine(run[0], k);
            TimedSequence there = sequences.on(other);
            int centre = there.countEndingBy(here.endBefore(at));
            int end = other == machine ? 0 : Math.min(there.size(), centre + REACH_BETWEEN);
            for (int back = Math.max(0, centre - REACH_BETWEEN); back < end; back++) {
                budget.spend(3L + stepsPerJob);
                middle[0] = there.job(back);
                if (there.overrunWith(back, back + 1, run[0]) <= 0
                        && instance.canRun(middle[0], machine)
                        && here.overrunWith(at, at + 1, middle[0]) <= 0
                        && price(machine, at, at + 1, middle, 1) + price(other, back, back + 1, run, 1) < 0) {
                    replace(machine, at, at + 1, middle, 1);
                    replace(other, back, back + 1, run, 1);
                    return true;
                }
            }
        }
        return false;
    }

    /** What the change adds to the total tardiness, or infinity if it is not allowed. */
    private double price(int machine, int from, int to, int[] jobs, int count) {
        TimedSequence sequence = sequences.on(machine);
        long lateness = sequence.retime(from, to, jobs, count, cap);
        budget.spend(2 + (long) stepsPerJob * sequence.retimedJobs());
        return (machine == critical ? lateness == cap : lateness <= cap)
                ? sequence.tardinessChange()
                : Double.POSITIVE_INFINITY;
    }

    private void replace(int machine, int from, int to, int[] jobs, int count) {
        sequences.on(machine).replace(from, to, jobs, count);
        budget.spend(2L * stepsPerJob * sequences.on(machine).size());
    }
}
