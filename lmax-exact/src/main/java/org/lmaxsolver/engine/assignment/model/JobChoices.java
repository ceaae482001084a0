package org.lmaxsolver.engine.assignment.model;

/** A reusable buffer for one job's choices: each machine type that can run it, and its time there. */
public final class JobChoices {
    final int[] type;
    final long[] time;
    int count;

    // What Reduction needs to read ahead.
    int lastJob;
    int lastStride;
    int readsCovered;
    long touched;

    public JobChoices(Reduction reduction) {
        this(reduction.types());
    }

    JobChoices(MachineTypes types) {
        type = new int[types.count()];
        time = new long[type.length];
    }

    public int count() {
        return count;
    }

    public int type(int k) {
        return type[k];
    }

    public long time(int k) {
        return time[k];
    }
}
