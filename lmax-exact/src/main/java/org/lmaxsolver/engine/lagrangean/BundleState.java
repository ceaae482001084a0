package org.lmaxsolver.engine.lagrangean;

/** Where the search for profits stood at one node, for its children to start from. Immutable. */
public final class BundleState {
    final double[] profit;
    final double step;
    /** For each machine, its group then, or -1. */
    final int[] groupOf;
    /** For each group, the jobs of each column in use. */
    final int[][][] columns;
    /** For each group, each column's share. */
    final double[][] amounts;

    BundleState(double[] profit, double step, int[] groupOf, int[][][] columns, double[][] amounts) {
        this.profit = profit;
        this.step = step;
        this.groupOf = groupOf;
        this.columns = columns;
        this.amounts = amounts;
    }

    /** A start from these profits, and no columns. */
    public static BundleState of(double[] profit) {
        return new BundleState(profit.clone(), StepSize.FIRST, new int[0], new int[0][][], new double[0][]);
    }

    public double[] profits() {
        return profit.clone();
    }

    /** About how much memory this holds. */
    public long bytes() {
        long bytes = 8L * profit.length;
        for (int[][] group : columns) {
            for (int[] jobs : group) {
                bytes += 28 + 4L * jobs.length;
            }
        }
        return bytes;
    }
}
