package org.lmaxsolver.heuristics;

import java.util.Arrays;

/**
 * Queues of jobs in one fixed order. A job joins or leaves all of its queues at once, in nearly constant time for each.
 *
 * <p>Each job has a slot in each of its queues, and a bit tells whether it is waiting there. Levels of summary bits lead
 * to the next one that is.
 */
final class WaitingJobs {
    static final int NONE = -1;

    /** Lists a job's queues in the array, and returns how many they are. */
    @FunctionalInterface
    interface Membership {
        int queuesOf(int job, int[] queues);
    }

    private final int[] firstSlot;
    private final int[] jobInSlot;
    private final int[] firstOfJob;
    private final int[] slotsOfJobs;
    private final long[][] levels;

    /** If stopped, the queues are left incomplete and must not be used. */
    WaitingJobs(int[] order, int queueCount, Membership membership, StopSignal stop) {
        int[] queues = new int[queueCount];
        firstSlot = new int[queueCount + 1];
        firstOfJob = new int[order.length + 1];
        int slots = 0;
        for (int job = 0, count = 0; job < order.length && !stop.raisedAfter(count); job++) {
            count = membership.queuesOf(job, queues);
            for (int index = 0; index < count; index++) {
                firstSlot[queues[index] + 1]++;
            }
            slots += count;
            firstOfJob[job + 1] = slots;
        }
        for (int queue = 0; queue < queueCount; queue++) {
            firstSlot[queue + 1] += firstSlot[queue];
        }
        jobInSlot = new int[slots];
        slotsOfJobs = new int[slots];
        int[] nextSlot = firstSlot.clone();
        for (int rank = 0, count = 0; rank < order.length && !stop.raisedAfter(count); rank++) {
            int job = order[rank];
            count = membership.queuesOf(job, queues);
            for (int index = 0; index < count; index++) {
                int slot = nextSlot[queues[index]]++;
                jobInSlot[slot] = job;
                slotsOfJobs[firstOfJob[job] + index] = slot;
            }
        }
        levels = new long[(Integer.SIZE - Integer.numberOfLeadingZeros(slots)) / 6 + 1][];
        for (int level = 0, bits = slots; level < levels.length; level++, bits = bits / Long.SIZE + 1) {
            levels[level] = new long[bits / Long.SIZE + 1];
        }
    }

    void clear() {
        for (long[] words : levels) {
            Arrays.fill(words, 0);
        }
    }

    void add(int job) {
        for (int index = firstOfJob[job]; index < firstOfJob[job + 1]; index++) {
            int bit = slotsOfJobs[index];
            for (long[] words : levels) {
                long before = words[bit >> 6];
                words[bit >> 6] = before | 1L << bit;
                if (before != 0) {
                    break;
                }
                bit >>= 6;
            }
        }
    }

    void remove(int job) {
        for (int index = firstOfJob[job]; index < firstOfJob[job + 1]; index++) {
            int bit = slotsOfJobs[index];
            for (long[] words : levels) {
                words[bit >> 6] &= ~(1L << bit);
                if (words[bit >> 6] != 0) {
                    break;
                }
                bit >>= 6;
            }
        }
    }

    /** The slot of the queue's first waiting job, or {@link #NONE}. */
    int first(int queue) {
        return next(queue, firstSlot[queue] - 1);
    }

    /** The slot of the next waiting job, or {@link #NONE}. */
    int next(int queue, int slot) {
        int next = firstBitFrom(0, slot + 1);
        return next < firstSlot[queue + 1] ? next : NONE;
    }

    int jobIn(int slot) {
        return jobInSlot[slot];
    }

    private int firstBitFrom(int level, int bit) {
        long[] words = levels[level];
        int word = bit >> 6;
        long rest = words[word] & -1L << bit;
        if (rest == 0) {
            word = level + 1 == levels.length ? NONE : firstBitFrom(level + 1, word + 1);
            if (word == NONE) {
                return NONE;
            }
            rest = words[word];
        }
        return word * Long.SIZE + Long.numberOfTrailingZeros(rest);
    }
}
