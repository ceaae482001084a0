package org.lmaxsolver.heuristics;

import java.util.Arrays;

/**
 * One machine's jobs in due-date order (ties by index), able to price a change without making it.
 *
 * <p>Jobs without a due date are left out: they run last and delay nobody.
 */
final class MachineSequence {
    /** The lateness of no job at all: below any real one, even after a time has been added or taken away. */
    private static final long NO_LATENESS = Long.MIN_VALUE / 3 * 2;

    private int size;
    private int[] job = new int[8];
    private long[] due = new long[8];

    // These three have an entry for the position past the last job as well.
    private long[] start = new long[9];
    private long[] worstBefore = new long[9];
    private long[] worstFrom = new long[9];

    MachineSequence(long readyTime) {
        start[0] = readyTime;
        worstBefore[0] = NO_LATENESS;
        worstFrom[0] = NO_LATENESS;
    }

    int size() {
        return size;
    }

    int job(int position) {
        return job[position];
    }

    long due(int position) {
        return due[position];
    }

    long lateness(int position) {
        return start[position + 1] - due[position];
    }

    long maxLateness() {
        return worstFrom[0];
    }

    /** Whether the job at the position runs before the given one. */
    boolean precedes(int position, int otherJob, long otherDue) {
        return due[position] < otherDue || (due[position] == otherDue && job[position] < otherJob);
    }

    /** Where the job would go. Its place among equal due dates never changes the machine's maximum lateness. */
    int positionFor(int newJob, long newDue) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (precedes(middle, newJob, newDue)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    long maxLatenessWith(int position, long newDue, long time) {
        return Math.max(Math.max(worstBefore[position], start[position] + time - newDue), worstFrom[position] + time);
    }

    long maxLatenessWithout(int position) {
        return Math.max(worstBefore[position], worstFrom[position + 1] - time(position));
    }

    /**
     * The maximum lateness after the job at {@code out} leaves and a new one enters at {@code in} (both counted before
     * the change), leaving out the jobs between the two positions. Takes O(1).
     */
    long maxLatenessAroundSwap(int out, int in, long newDue, long time) {
        long freed = time(out);
        long own = start[in] + time - newDue - (in > out ? freed : 0);
        long later = worstFrom[Math.max(in, out + 1)] + (time - freed);
        return Math.max(Math.max(worstBefore[Math.min(in, out)], own), later);
    }

    /** Whether the jobs that {@link #maxLatenessAroundSwap} leaves out all stay below the limit. */
    boolean staysBelowWithinSwap(int out, int in, long time, long limit) {
        int from = in > out ? out + 1 : in;
        int to = in > out ? in : out;
        long shift = in > out ? -time(out) : time;
        if (Math.min(worstFrom[from], worstBefore[to]) + shift < limit) {
            return true;
        }
        for (int position = to - 1; position >= from; position--) {
            if (lateness(position) + shift >= limit) {
                return false;
            }
        }
        return true;
    }

    void insert(int newJob, long newDue, long time) {
        int position = positionFor(newJob, newDue);
        makeRoom();
        System.arraycopy(job, position, job, position + 1, size - position);
        System.arraycopy(due, position, due, position + 1, size - position);
        for (int later = size; later >= position; later--) {
            start[later + 1] = start[later] + time;
        }
        job[position] = newJob;
        due[position] = newDue;
        size++;
        refreshFrom(position);
    }

    void remove(int position) {
        long freed = time(position);
        size--;
        System.arraycopy(job, position + 1, job, position, size - position);
        System.arraycopy(due, position + 1, due, position, size - position);
        for (int later = position + 1; later <= size; later++) {
            start[later] = start[later + 1] - freed;
        }
        refreshFrom(position);
    }

    /** Adds a job at the end in O(1). Call {@link #refreshFrom} with 0 after the last one. */
    void append(int newJob, long newDue, long time) {
        makeRoom();
        job[size] = newJob;
        due[size] = newDue;
        start[size + 1] = start[size] + time;
        size++;
    }

    void refreshFrom(int firstChanged) {
        for (int position = firstChanged; position < size; position++) {
            worstBefore[position + 1] = Math.max(worstBefore[position], lateness(position));
        }
        worstFrom[size] = NO_LATENESS;
        for (int position = size - 1; position >= 0; position--) {
            long worst = Math.max(worstFrom[position + 1], lateness(position));
            if (position < firstChanged && worst == worstFrom[position]) {
                break;
            }
            worstFrom[position] = worst;
        }
    }

    private long time(int position) {
        return start[position + 1] - start[position];
    }

    private void makeRoom() {
        if (size == job.length) {
            int capacity = 2 * size;
            job = Arrays.copyOf(job, capacity);
            due = Arrays.copyOf(due, capacity);
            start = Arrays.copyOf(start, capacity + 1);
            worstBefore = Arrays.copyOf(worstBefore, capacity + 1);
            worstFrom = Arrays.copyOf(worstFrom, capacity + 1);
        }
    }
}
