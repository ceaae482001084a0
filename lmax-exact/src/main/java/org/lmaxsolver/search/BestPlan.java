package org.lmaxsolver.search;

import java.util.Arrays;
import org.lmaxsolver.internal.TimedPlan;
import org.lmaxsolver.internal.TimedSequence;

/** A copy of a plan at its best. Only the machines that have changed since are copied, to it or from it. */
final class BestPlan {
    private final TimedPlan plan;
    private final int[][] jobs;
    private final int[] sizes;
    private final boolean[] differs;
    private final int[] differing;
    private int differingCount;

    BestPlan(TimedPlan plan) {
        this.plan = plan;
        jobs = plan.toArrays();
        sizes = new int[jobs.length];
        Arrays.setAll(sizes, machine -> jobs[machine].length);
        differs = new boolean[jobs.length];
        differing = new int[jobs.length];
    }

    void noteChanged(int machine) {
        if (!differs[machine]) {
            differs[machine] = true;
            differing[differingCount++] = machine;
        }
    }

    void save() {
        while (differingCount > 0) {
            int machine = differing[--differingCount];
            TimedSequence sequence = plan.on(machine);
            if (jobs[machine].length < sequence.size()) {
                jobs[machine] = new int[sequence.capacity()];
            }
            sequence.copyJobsTo(jobs[machine]);
            sizes[machine] = sequence.size();
            differs[machine] = false;
        }
    }

    void restore(Measures measures) {
        while (differingCount > 0) {
            int machine = differing[--differingCount];
            measures.load(machine, jobs[machine], sizes[machine]);
            differs[machine] = false;
        }
    }

    int[][] toArrays() {
        int[][] copy = new int[jobs.length][];
        Arrays.setAll(copy, machine -> Arrays.copyOf(jobs[machine], sizes[machine]));
        return copy;
    }
}
