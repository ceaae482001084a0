package org.lmaxsolver.heuristics;

import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;

/** Each job's mean time over the machines that can run it, exactly: {@code whole + remainder / eligibleCount}. */
final class MeanTimes {
    private final long[] whole;
    private final int[] remainder;

    private MeanTimes(int jobs) {
        whole = new long[jobs];
        remainder = new int[jobs];
    }

    /** Returns null if stopped first. */
    static @Nullable MeanTimes of(Instance instance, StopSignal stop) {
        var means = new MeanTimes(instance.jobCount());
        int[][] classes = SpeedClasses.worthUsing(instance);
        for (int job = 0; job < instance.jobCount(); job++) {
            int count = instance.eligibleCount(job);
            boolean byClass = classes.length > 0 && count == instance.machineCount();
            if (byClass) {
                means.sumOverClasses(instance, job, classes);
            } else {
                means.sumOverMachines(instance, job);
            }
            if (stop.raisedAfter(byClass ? classes.length : count)) {
                return null;
            }
        }
        return means;
    }

    long whole(int job) {
        return whole[job];
    }

    int remainder(int job) {
        return remainder[job];
    }

    private void sumOverMachines(Instance instance, int job) {
        int count = instance.eligibleCount(job);
        long sum = 0;
        for (int k = 0; k < count; k++) {
            sum += instance.eligibleTime(job, k);
            if (sum > Instance.MAX_VALUE) {
                whole[job] += sum / count;
                sum %= count;
            }
        }
        whole[job] += sum / count;
        remainder[job] = (int) (sum % count);
    }

    private void sumOverClasses(Instance instance, int job, int[][] classes) {
        int count = instance.machineCount();
        long remainders = 0;
        for (int[] machines : classes) {
            long time = instance.eligibleTime(job, machines[0]);
            whole[job] += time / count * machines.length;
            remainders += time % count * machines.length;
        }
        whole[job] += remainders / count;
        remainder[job] = (int) (remainders % count);
    }
}
