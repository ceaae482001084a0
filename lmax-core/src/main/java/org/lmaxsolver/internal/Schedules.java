package org.lmaxsolver.internal;

import java.util.Arrays;
import org.lmaxsolver.core.Schedule;

/** Takes a schedule apart. */
public final class Schedules {
    private Schedules() {}

    /** For each machine, its jobs in order. */
    public static int[][] sequencesOf(Schedule schedule) {
        int[][] jobsOfMachine = new int[schedule.instance().machineCount()][];
        Arrays.setAll(jobsOfMachine, schedule::sequence);
        return jobsOfMachine;
    }
}
