package org.lmaxsolver.io.chart;

/** One job in a lane or, in a very large schedule, a block of neighbouring jobs. */
record Bar(int job, long start, long end, int jobCount, int lateCount) {
    static final int BLOCK = -1;

    boolean isBlock() {
        return job == BLOCK;
    }

    Bar mergedWith(Bar next) {
        return new Bar(BLOCK, start, next.end, jobCount + next.jobCount, lateCount + next.lateCount);
    }

    /** Returns the style classes that both outputs use. */
    String classes(Chart chart) {
        String late = lateCount > 0 ? " late" : "";
        return isBlock() ? "block" + late : "job" + late + (chart.isBottleneck(job) ? " bottleneck" : "");
    }
}
