package org.lmaxsolver.polish;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.engine.runtime.StepBudget;
import org.lmaxsolver.internal.DueDateSequence;

/** An assignment that can be changed, with a {@link DueDateSequence} for each machine. */
public final class EditableAssignment {
    /** Stands for no due date: too late for any job to be the latest, yet safe to do sums with. */
    public static final long NEVER_DUE = 5_000_000_000_000_000_000L;

    private final Instance instance;
    private final int[] machineOfJob;
    private final DueDateSequence[] sequences;

    /** Takes over the array. Gives up, leaving the sequences incomplete, if the solve is cancelled. */
    public EditableAssignment(Instance instance, int[] machineOfJob, Deadline deadline) {
        this.instance = instance;
        this.machineOfJob = machineOfJob;
        int[] counts = new int[instance.machineCount()];
        for (int machine : machineOfJob) {
            counts[machine]++;
        }
        sequences = new DueDateSequence[counts.length];
        for (int machine = 0; machine < sequences.length; machine++) {
            sequences[machine] = new DueDateSequence(instance.readyTime(machine), counts[machine]);
        }
        int[] order = instance.jobsByDueDate();
        for (int rank = 0; rank < order.length && (rank % 4096 != 4095 || !deadline.isCancelled()); rank++) {
            append(order[rank], machineOfJob[order[rank]]);
        }
        for (DueDateSequence sequence : sequences) {
            sequence.refresh();
        }
    }

    public static long dueOf(Instance instance, int job) {
        return Math.min(instance.due(job), NEVER_DUE);
    }

    private void append(int job, int machine) {
        sequences[machine].insert(sequences[machine].size(), job, dueOf(instance, job), instance.time(job, machine));
    }

    public Instance instance() {
        return instance;
    }

    public DueDateSequence on(int machine) {
        return sequences[machine];
    }

    /** The live array of each job's machine. */
    public int[] assignment() {
        return machineOfJob;
    }

    public long maxLateness() {
        long worst = -NEVER_DUE;
        for (DueDateSequence sequence : sequences) {
            worst = Math.max(worst, sequence.maxLateness());
        }
        return worst;
    }

    public void move(int job, int machine, StepBudget budget) {
        DueDateSequence from = sequences[machineOfJob[job]];
        DueDateSequence to = sequences[machine];
        long due = dueOf(instance, job);
        from.remove(from.position(job, due));
        from.refresh();
        to.insert(to.position(job, due), job, due, instance.time(job, machine));
        to.refresh();
        machineOfJob[job] = machine;
        budget.spend(8L + from.size() + to.size());
    }

    /** Gives each of two machines the other's jobs. */
    public void exchange(int first, int second) {
        DueDateSequence firstLoad = sequences[first];
        load(first, sequences[second]);
        load(second, firstLoad);
    }

    private void load(int machine, DueDateSequence jobs) {
        sequences[machine] = new DueDateSequence(instance.readyTime(machine), jobs.size());
        for (int at = 0; at < jobs.size(); at++) {
            append(jobs.job(at), machine);
            machineOfJob[jobs.job(at)] = machine;
        }
        sequences[machine].refresh();
    }
}
