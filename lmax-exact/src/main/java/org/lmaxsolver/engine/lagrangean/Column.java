package org.lmaxsolver.engine.lagrangean;

/** Jobs that one machine can finish on time, and how much of a machine the bundle gives to it. */
public final class Column {
    /** In running order. Shared between copies, and never changed. */
    final int[] jobs;

    double amount;
    double profit;
    int idleRounds;

    Column(int[] jobs, double amount) {
        this.jobs = jobs;
        this.amount = amount;
    }

    public int size() {
        return jobs.length;
    }

    public int job(int k) {
        return jobs[k];
    }

    public double amount() {
        return amount;
    }
}
