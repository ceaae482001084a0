package org.lmaxsolver.engine.table;

/** Where the search for profits stood at one node, for its children to start from. Immutable. */
public final class WarmStart {
    final double[] profit;
    final double step;
    /** For each machine, its group then, or -1. */
    final int[] groupOf;
    /** For each group, the jobs of each plan in use. */
    final int[][][] plans;
    /** For each group, each plan's share. */
    final double[][] amounts;

    WarmStart(double[] profit, double step, int[] groupOf, int[][][] plans, double[][] amounts) {
        this.profit = profit;
        this.step = step;
        this.groupOf = groupOf;
        this.plans = plans;
        this.amounts = amounts;
    }

    /** A start from these profits, and no plans. */
    public static WarmStart of(double[] profit) {
        return new WarmStart(profit.clone(), StepSize.FIRST, new int[0], new int[0][][], new double[0][]);
    }

    /** About how much memory this holds. */
    public long bytes() {
        long bytes = 8L * profit.length;
        for (int[][] group : plans) {
            for (int[] jobs : group) {
                bytes += 28 + 4L * jobs.length;
            }
        }
        return bytes;
    }
}
