package org.lmaxsolver.polish;

import static org.lmaxsolver.polish.Exchanges.NONE;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.StepBudget;
import org.lmaxsolver.internal.DueDateSequence;

/** Moves and swaps jobs between machines for as long as that lowers total tardiness and keeps lateness under a cap. */
final class TardinessDescent {
    private final Instance instance;
    private final EditableAssignment sequences;
    private final long cap;
    private final int untouched;
    private final StepBudget budget;

    /** Leaves the machine {@code untouched} alone, unless that is {@link Exchanges#NONE}. */
    TardinessDescent(EditableAssignment sequences, long cap, int untouched, StepBudget budget) {
        instance = sequences.instance();
        this.sequences = sequences;
        this.cap = cap;
        this.untouched = untouched;
        this.budget = budget;
    }

    void run() {
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int machine = 0; machine < instance.machineCount(); machine++) {
                if (machine != untouched) {
                    improved |= relieve(machine);
                }
            }
        }
    }

    /** Only the jobs up to the last tardy one can help by leaving. */
    private boolean relieve(int machine) {
        DueDateSequence sequence = sequences.on(machine);
        boolean improved = false;
        for (int at = 0; at < sequence.size() && sequence.maxLatenessFrom(at) > 0; at++) {
            int job = sequence.job(at);
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                if (budget.isSpent()) {
                    return false;
                }
                int other = instance.eligibleMachine(job, k);
                if (other != machine
                        && other != untouched
                        && exchange(machine, at, other, instance.eligibleTime(job, k))) {
                    improved = true;
                    break;
                }
            }
        }
        return improved;
    }

    /** Sends the job at {@code out} to the other machine, alone or for one of its jobs, if that helps. */
    private boolean exchange(int machine, int out, int other, long timeThere) {
        DueDateSequence here = sequences.on(machine);
        DueDateSequence there = sequences.on(other);
        int job = here.job(out);
        long due = here.due(out);
        int in = there.position(job, due);
        for (int back = NONE; back < there.size() && !budget.isSpent(); back++) {
            budget.spend(1);
            if (Exchanges.maxLatenessAtLeast(there, back, in, due, timeThere) > cap
                    || (back != NONE && !instance.canRun(there.job(back), machine))) {
                continue;
            }
            long backDue = back == NONE ? 0 : there.due(back);
            long backTime = back == NONE ? 0 : instance.time(there.job(back), machine);
            int backIn = back == NONE ? NONE : here.position(there.job(back), backDue);
            budget.spend(2);
            if (back != NONE && Exchanges.maxLatenessAtLeast(here, out, backIn, backDue, backTime) > cap) {
                continue;
            }
            budget.spend(2 + (here.size() + there.size()) / 2);
            if (Exchanges.tardinessChange(here, out, backIn, backDue, backTime)
                                    + Exchanges.tardinessChange(there, back, in, due, timeThere)
                            < 0
                    && Exchanges.maxLateness(here, out, backIn, backDue, backTime) <= cap
                    && Exchanges.maxLateness(there, back, in, due, timeThere) <= cap) {
                if (back != NONE) {
                    sequences.move(there.job(back), machine, budget);
                }
                sequences.move(job, other, budget);
                return true;
            }
        }
        return false;
    }
}
