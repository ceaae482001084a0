package org.lmaxsolver.engine.assignment.count;

import org.lmaxsolver.engine.CommonDivisor;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** Finds a step that divides nearly all times, such as the quarter hour in which all but a few jobs were entered. */
final class NearDivisor {
    /** A run of this many times seldom shares a factor by chance, and seldom holds an odd one. */
    private static final int RUN = 6;

    private static final int MOST_RUNS = 12;

    private NearDivisor() {}

    /** The largest step that it finds to divide all but {@code mostOdd} of the times, or 1. */
    static long of(long[] time, int mostOdd, WorkMeter meter) {
        long best = 1;
        int length = Math.min(RUN, (time.length + 2) / 3);
        for (int run = 0; run < Math.min(MOST_RUNS, time.length / length); run++) {
            var divisor = new CommonDivisor();
            for (int k = 0; k < length; k++) {
                divisor.include(time[run * length + k]);
            }
            if (divisor.length() > best && dividesAllBut(mostOdd, divisor.length(), time, meter)) {
                best = divisor.length();
            }
        }
        return best;
    }

    private static boolean dividesAllBut(int mostOdd, long step, long[] time, WorkMeter meter) {
        int odd = 0;
        for (int job = 0; job < time.length && odd <= mostOdd; job++) {
            odd += time[job] % step == 0 ? 0 : 1;
            meter.spend(Cost.VISIT);
        }
        return odd <= mostOdd;
    }
}
