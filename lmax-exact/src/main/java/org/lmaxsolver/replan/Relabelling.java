package org.lmaxsolver.replan;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.StepBudget;
import org.lmaxsolver.internal.DueDateSequence;
import org.lmaxsolver.polish.EditableAssignment;

/** Exchanges the whole loads of two machines where that brings jobs home, as it often does when machines are alike. */
final class Relabelling {
    private final EditableAssignment sequences;
    private final WarmStart start;
    private final long cap;
    private final StepBudget budget;

    private Relabelling(EditableAssignment sequences, WarmStart start, long cap, StepBudget budget) {
        this.sequences = sequences;
        this.start = start;
        this.cap = cap;
        this.budget = budget;
    }

    static void apply(EditableAssignment sequences, WarmStart start, long cap, StepBudget budget) {
        var relabelling = new Relabelling(sequences, start, cap, budget);
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int machine = 0; machine < sequences.instance().machineCount(); machine++) {
                improved |= relabelling.exchangeWithBestPartner(machine);
            }
        }
    }

    private boolean exchangeWithBestPartner(int machine) {
        DueDateSequence sequence = sequences.on(machine);
        int best = machine;
        int bestGain = 0;
        for (int at = 0; at < sequence.size() && !budget.isSpent(); at++) {
            int other = start.home(sequence.job(at));
            if (other != WarmStart.NO_HOME && other != machine) {
                budget.spend((long) sequence.size() + sequences.on(other).size());
                int gain = gain(machine, other) + gain(other, machine);
                if (gain > bestGain && fits(machine, other) && fits(other, machine)) {
                    best = other;
                    bestGain = gain;
                }
            }
        }
        if (best == machine) {
            return false;
        }
        sequences.exchange(machine, best);
        return true;
    }

    private int gain(int from, int to) {
        DueDateSequence sequence = sequences.on(from);
        int gain = 0;
        for (int at = 0; at < sequence.size(); at++) {
            gain += start.away(sequence.job(at), from) - start.away(sequence.job(at), to);
        }
        return gain;
    }

    private boolean fits(int from, int to) {
        Instance instance = sequences.instance();
        DueDateSequence sequence = sequences.on(from);
        long end = instance.readyTime(to);
        for (int at = 0; at < sequence.size(); at++) {
            if (!instance.canRun(sequence.job(at), to)) {
                return false;
            }
            end += instance.time(sequence.job(at), to);
            if (end - sequence.due(at) > cap) {
                return false;
            }
        }
        return true;
    }
}
