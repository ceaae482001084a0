package org.lmaxsolver.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Orders the jobs of zero length that start together on one machine, so that every setup fits.
 *
 * <p>Their starts do not tell their order, but the setups depend on it, up to that of the next job. This is a search
 * for a path through all of them, so it backtracks. Jobs of one family with the same own setup are one kind and need
 * no choice among them, and a state that has failed is not tried again.
 */
final class TieOrder {
    private static final long MAX_STEPS = 20_000_000;
    private static final int MAX_REMEMBERED = 1 << 19;

    private final Instance instance;
    private final int machine;
    private final long[] starts;
    private final long[] ends;
    /** The jobs by start, and among ties by kind. */
    private final int[] jobs;
    /** For each place, the first kind of its tie and the one after the last. */
    private final int[] firstKind;

    private final int[] endKind;
    /** Where each kind begins in {@link #jobs}, and then their number. */
    private final int[] kindStart;

    TieOrder(Instance instance, int machine, int[] byStart, long[] starts, long[] ends) {
        this.instance = instance;
        this.machine = machine;
        this.starts = starts;
        this.ends = ends;
        Setups setups = instance.shop.setups();
        Comparator<Integer> byTie =
                Comparator.<Integer>comparingLong(job -> starts[job]).thenComparingLong(job -> ends[job]);
        Comparator<Integer> byKind = byTie.thenComparingInt(setups::familyOfJob).thenComparingLong(setups::own);
        jobs = Arrays.stream(byStart)
                .boxed()
                .sorted(byKind)
                .mapToInt(job -> job)
                .toArray();
        firstKind = new int[jobs.length];
        endKind = new int[jobs.length];
        kindStart = new int[jobs.length + 1];
        int kinds = 0;
        for (int from = 0, to = 0; from < jobs.length; from = to) {
            int first = kinds;
            for (; to < jobs.length && byTie.compare(jobs[from], jobs[to]) == 0; to++) {
                if (to == from || byKind.compare(jobs[to - 1], jobs[to]) != 0) {
                    kindStart[kinds++] = to;
                }
            }
            Arrays.fill(firstKind, from, to, first);
            Arrays.fill(endKind, from, to, kinds);
        }
        kindStart[kinds] = jobs.length;
    }

    /** Returns an order in which every setup fits, or refuses the job at which the best attempt failed. */
    int[] find() {
        int[] order = new int[jobs.length];
        int[] kindAt = new int[jobs.length];
        int[] tried = new int[jobs.length + 1];
        int[] next = kindStart.clone();
        long[] keys = new SplittableRandom(0).longs(2L * jobs.length).toArray();
        Set<Long> failed = new HashSet<>();
        long placed = 0;
        int[] furthest = {-1, -1, -1};
        int place = 0;
        for (long steps = MAX_STEPS + 4L * jobs.length; place < jobs.length; steps--) {
            int previous = place == 0 ? -1 : order[place - 1];
            int kinds = endKind[place] - firstKind[place];
            if (steps == 0) {
                throw new IllegalArgumentException("too many jobs of zero length start together on machine "
                        + instance.machineName(machine) + ", at " + starts[furthest[2]]
                        + ", to find an order in which their setups fit; give the order as well as the starts");
            }
            if (tried[place] == kinds) {
                if (place == 0) {
                    throw Timing.noRoomForSetup(instance, machine, furthest[1], furthest[2], starts, ends);
                }
                int kind = kindAt[--place];
                if (failed.size() < MAX_REMEMBERED) {
                    failed.add(placed + keys[2 * kind + 1]);
                }
                placed -= keys[2 * kind];
                next[kind]--;
                continue;
            }
            // Going on from the last kind keeps a family together.
            int offset = place == 0 ? 0 : Math.max(0, kindAt[place - 1] - firstKind[place]);
            int kind = firstKind[place] + (offset + tried[place]++) % kinds;
            if (next[kind] == kindStart[kind + 1]) {
                continue;
            }
            int job = jobs[next[kind]];
            if (!Timing.setupFits(instance, machine, previous, job, starts, ends)) {
                if (place > furthest[0]) {
                    furthest = new int[] {place, previous, job};
                }
            } else if (!failed.contains(placed + keys[2 * kind] + keys[2 * kind + 1])) {
                placed += keys[2 * kind];
                next[kind]++;
                order[place] = job;
                kindAt[place] = kind;
                tried[++place] = 0;
            }
        }
        return order;
    }
}
