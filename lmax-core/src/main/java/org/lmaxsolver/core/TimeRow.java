package org.lmaxsolver.core;

import java.util.Arrays;

/** The times that a job under construction has for named machines, by rising machine. */
final class TimeRow {
    private static final int[] CONSECUTIVE = {};
    /** Stands for {@link Instance#CANNOT_RUN}, which would not fit an {@code int}. */
    private static final long FORBIDDEN = -1;

    private final CompactLongs times;
    /** Not stored while the machines are 0, 1, 2 and so on, as in every row of a dense instance. */
    private int[] machines = CONSECUTIVE;

    private int size;

    TimeRow(int capacity) {
        times = new CompactLongs(capacity, false);
    }

    int size() {
        return size;
    }

    long bytes() {
        return times.bytes() + 4L * machines.length;
    }

    int machine(int k) {
        return machines.length == 0 ? k : machines[k];
    }

    long time(int k) {
        long time = times.get(k);
        return time == FORBIDDEN ? Instance.CANNOT_RUN : time;
    }

    void setTime(int k, long time) {
        times.set(k, time == Instance.CANNOT_RUN ? FORBIDDEN : time);
    }

    /** Adds or replaces a time. The row will never need more than {@code maxSize} entries for now. */
    void put(int machine, long time, int maxSize) {
        int k = find(machine);
        if (k < 0) {
            k = -k - 1;
            open(k, machine, maxSize);
        }
        setTime(k, time);
    }

    /** Drops the machine's time, if there is one, and renumbers the later machines. */
    void removeMachine(int removed) {
        int kept = 0;
        for (int k = 0; k < size; k++) {
            int machine = machine(k);
            if (machine != removed) {
                if (machines.length != 0) {
                    machines[kept] = machine > removed ? machine - 1 : machine;
                }
                times.set(kept++, times.get(k));
            }
        }
        size = kept;
    }

    private int find(int machine) {
        if (size == 0 || machine > machine(size - 1)) {
            return -size - 1;
        }
        return machines.length == 0 ? machine : Arrays.binarySearch(machines, 0, size, machine);
    }

    private void open(int k, int machine, int maxSize) {
        if (size == times.length()) {
            times.resize(Math.min(maxSize, Math.max(6, 2 * size)));
        }
        if (machines.length == 0 && machine != size) {
            machines = new int[times.length()];
            Arrays.setAll(machines, index -> index);
        }
        if (machines.length != 0) {
            if (machines.length < times.length()) {
                machines = Arrays.copyOf(machines, times.length());
            }
            System.arraycopy(machines, k, machines, k + 1, size - k);
            machines[k] = machine;
        }
        for (int later = size; later > k; later--) {
            times.set(later, times.get(later - 1));
        }
        size++;
    }
}
