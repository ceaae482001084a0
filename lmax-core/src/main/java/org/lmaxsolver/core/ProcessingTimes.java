package org.lmaxsolver.core;

/** Which machines can run each job and how long they take, pins aside. */
sealed interface ProcessingTimes permits DenseTimes, OpenMachineTimes, SparseTimes, SpeedTimes {
    int count(int job);

    int machine(int job, int k);

    long time(int job, int k);

    /** The job's time on the machine, or {@link Instance#CANNOT_RUN}. */
    long timeOn(int job, int machine);

    default long longestTime(int job) {
        long longest = 0;
        for (int k = count(job) - 1; k >= 0; k--) {
            longest = Math.max(longest, time(job, k));
        }
        return longest;
    }
}
