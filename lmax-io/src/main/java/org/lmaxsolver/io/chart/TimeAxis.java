package org.lmaxsolver.io.chart;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** The stretch of time that a chart shows. */
record TimeAxis(long from, long to) {

    /** Covers every job, and the due dates that follow soon enough not to squeeze the jobs. */
    static TimeAxis of(Schedule schedule) {
        Instance instance = schedule.instance();
        long lastEnd = schedule.makespan();
        long firstStart = lastEnd;
        for (int job = 0; job < instance.jobCount(); job++) {
            firstStart = Math.min(firstStart, schedule.start(job));
        }
        long from = firstStart > lastEnd - firstStart ? firstStart : 0;
        long reach = lastEnd + (lastEnd - from) / 4;
        long to = Math.max(lastEnd, from + 1);
        for (int job = 0; job < instance.jobCount(); job++) {
            if (instance.hasDue(job) && instance.due(job) <= reach) {
                to = Math.max(to, instance.due(job));
            }
        }
        return new TimeAxis(from, to);
    }

    long length() {
        return to - from;
    }

    boolean contains(long time) {
        return time >= from && time <= to;
    }

    /** Returns where a time lies on an axis of the given width. Times beyond the axis lie at its ends. */
    double position(long time, double width) {
        return width * (double) (Math.max(from, Math.min(to, time)) - from) / (double) length();
    }
}
