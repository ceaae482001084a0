package org.lmaxsolver.core;

import java.util.function.Supplier;

/** The checks on sizes and ranges that every way of making an instance shares. */
final class InstanceLimits {
    /** What a job costs besides its times: its due date and rank, and its share of a schedule or two. */
    static final long BYTES_PER_JOB = 48;

    private InstanceLimits() {}

    static void checkSize(long jobs, long machines) {
        if (jobs > Instance.MAX_JOBS) {
            throw new IllegalArgumentException("there are " + jobs + " jobs; the most allowed is " + Instance.MAX_JOBS);
        }
        if (machines > Instance.MAX_MACHINES) {
            throw new IllegalArgumentException(
                    "there are " + machines + " machines; the most allowed is " + Instance.MAX_MACHINES);
        }
    }

    static boolean isTime(long time) {
        return time >= 0 && time <= Instance.MAX_VALUE;
    }

    static IllegalArgumentException badTime(String subject, long time) {
        return new IllegalArgumentException(subject + " is " + time + "; it must be from 0 to " + Instance.MAX_VALUE);
    }

    static IllegalArgumentException badTime(String job, String machine, long time) {
        return badTime("the time of job " + job + " on machine " + machine, time);
    }

    /** A release or an edge of a break. The distant past is as good as any other. */
    static long checkedEdge(long time, Supplier<String> subject) {
        if (time > Instance.MAX_VALUE) {
            throw new IllegalArgumentException(
                    subject.get() + " is " + time + "; the most allowed is " + Instance.MAX_VALUE);
        }
        return Math.max(time, -Instance.MAX_VALUE);
    }

    static boolean isDue(long due) {
        return due == Instance.NO_DUE_DATE || (due >= -Instance.MAX_VALUE && due <= Instance.MAX_VALUE);
    }

    static IllegalArgumentException badDue(String job, long due) {
        return new IllegalArgumentException("the due date of job " + job + " is " + due + "; it must be from "
                + -Instance.MAX_VALUE + " to " + Instance.MAX_VALUE);
    }

    static boolean isWeight(long weight) {
        return weight >= 1 && weight <= Instance.MAX_VALUE;
    }

    static IllegalArgumentException badWeight(String job, long weight) {
        return new IllegalArgumentException(
                "the weight of job " + job + " is " + weight + "; it must be from 1 to " + Instance.MAX_VALUE);
    }

    static IllegalArgumentException noMachine(String job) {
        return new IllegalArgumentException("job " + job + " has no machine that can run it; it needs at least one");
    }

    static void checkHeap(long bytes) {
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw heapTooSmall(bytes);
        }
    }

    /** Runs a few large allocations. If one fails, nothing is half-made, so it is safe to refuse and go on. */
    static <T> T allocate(long bytes, Supplier<T> allocation) {
        checkHeap(bytes);
        try {
            return allocation.get();
        } catch (OutOfMemoryError e) {
            IllegalArgumentException refusal = heapTooSmall(bytes);
            refusal.initCause(e);
            throw refusal;
        }
    }

    private static IllegalArgumentException heapTooSmall(long bytes) {
        return new IllegalArgumentException("the instance needs at least " + (bytes >> 20)
                + " MB, which the Java heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB cannot spare; raise it with -Xmx");
    }
}
