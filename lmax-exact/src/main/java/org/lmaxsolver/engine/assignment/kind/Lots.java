package org.lmaxsolver.engine.assignment.kind;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** A lot gives some jobs of the present kind to the machine in one slot of {@link FreeTimes}. It is packed in a long. */
public final class Lots {
    private Lots() {}

    static long of(int slot, int jobs) {
        return (long) slot << Integer.SIZE | jobs;
    }

    static int slot(long lot) {
        return (int) (lot >>> Integer.SIZE);
    }

    static int jobs(long lot) {
        return (int) lot;
    }

    /** Each job's machine after these lots, or -1 for a fluid job. A kind's jobs are spread evenly over its lots. */
    public static int[] machines(KindProblem problem, long[] lots) {
        int[] machineOf = new int[problem.kinds().jobCount()];
        Arrays.fill(machineOf, -1);
        var free = new FreeTimes(problem);
        for (int kind = problem.kindCount() - 1, next = 0; kind >= 0; kind--) {
            int first = next;
            for (int left = problem.jobsOf(kind); left > 0; next++) {
                left -= jobs(lots[next]);
            }
            spread(problem.kinds().kind(kind).jobs(), Arrays.copyOfRange(lots, first, next), machineOf);
            for (int job : problem.kinds().kind(kind).jobs().toIntArray()) {
                machineOf[job] = free.machine(kind + 1, machineOf[job]);
            }
            free.descend(kind, lots, first, next);
        }
        return machineOf;
    }

    private static void spread(IntArrayList jobs, long[] lots, int[] slotOf) {
        long[] owed = new long[lots.length];
        for (int k = 0; k < jobs.size(); k++) {
            int most = 0;
            for (int lot = 0; lot < lots.length; lot++) {
                owed[lot] += jobs(lots[lot]);
                most = owed[lot] > owed[most] ? lot : most;
            }
            owed[most] -= jobs.size();
            slotOf[jobs.getInt(k)] = slot(lots[most]);
        }
    }
}
