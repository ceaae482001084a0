package org.lmaxsolver.io.chart;

import java.util.List;

/** One machine's row of the chart. */
record Lane(int machine, List<Bar> bars) {

    int jobCount() {
        return bars.stream().mapToInt(Bar::jobCount).sum();
    }

    int lateCount() {
        return bars.stream().mapToInt(Bar::lateCount).sum();
    }

    String caption() {
        return bars.isEmpty() ? "no jobs" : Summary.jobsAndLate(jobCount(), lateCount());
    }

    String classes(Chart chart) {
        return chart.bottleneck().machines().contains(machine) ? "lane bottleneck" : "lane";
    }
}
