package org.lmaxsolver.solve;

import org.lmaxsolver.core.Instance;

/** An assignment that can be changed, with a {@link Line} for each machine. */
final class Lines {
    private final Instance instance;
    private final int[] machineOfJob;
    private final Line[] lines;

    /** Takes over the array. Gives up, leaving the lines incomplete, if the solve is cancelled. */
    Lines(Instance instance, int[] machineOfJob, Deadline deadline) {
        this.instance = instance;
        this.machineOfJob = machineOfJob;
        int[] counts = new int[instance.machineCount()];
        for (int machine : machineOfJob) {
            counts[machine]++;
        }
        lines = new Line[counts.length];
        for (int machine = 0; machine < lines.length; machine++) {
            lines[machine] = new Line(instance, machine, counts[machine]);
        }
        int[] order = instance.jobsByDueDate();
        for (int rank = 0; rank < order.length && (rank % 4096 != 4095 || !deadline.isCancelled()); rank++) {
            lines[machineOfJob[order[rank]]].append(order[rank]);
        }
        for (Line line : lines) {
            line.refresh();
        }
    }

    Instance instance() {
        return instance;
    }

    Line on(int machine) {
        return lines[machine];
    }

    /** The live array of each job's machine. */
    int[] assignment() {
        return machineOfJob;
    }

    long maxLateness() {
        long worst = -Line.NEVER_DUE;
        for (Line line : lines) {
            worst = Math.max(worst, line.worst());
        }
        return worst;
    }

    void move(int job, int machine, Allowance allowance) {
        Line from = lines[machineOfJob[job]];
        from.remove(job);
        lines[machine].insert(job);
        machineOfJob[job] = machine;
        allowance.spend(8L + from.size() + lines[machine].size());
    }

    /** Gives each of two machines the other's jobs. */
    void exchange(int first, int second) {
        Line firstLoad = lines[first];
        load(first, lines[second]);
        load(second, firstLoad);
    }

    private void load(int machine, Line jobs) {
        lines[machine] = new Line(instance, machine, jobs.size());
        for (int at = 0; at < jobs.size(); at++) {
            lines[machine].append(jobs.job(at));
            machineOfJob[jobs.job(at)] = machine;
        }
        lines[machine].refresh();
    }
}
