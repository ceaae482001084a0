package org.lmaxsolver.polish;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.engine.runtime.StepBudget;
import org.lmaxsolver.internal.DueDateSequence;

/**
 * Reorders one machine's jobs for less total tardiness, keeping every lateness under a cap that due-date order keeps.
 *
 * <p>Due-date order makes many short jobs wait for one long one. Letting the long one be as late as the cap allows
 * frees them.
 */
final class Resequencer {
    private final DueDateSequence machineJobs;
    private final long ready;
    private final long cap;
    /** Positions in due-date order, in the order in which they run. */
    private int[] order;

    Resequencer(DueDateSequence machineJobs, long ready, long cap) {
        this.machineJobs = machineJobs;
        this.ready = ready;
        this.cap = cap;
        order = new int[machineJobs.size()];
        Arrays.setAll(order, at -> at);
    }

    void improve(StepBudget budget, Deadline deadline) {
        int[] backwards = fillBackwards(deadline);
        if (tardiness(backwards) < tardiness(order)) {
            order = backwards;
        }
        for (boolean improved = true; improved; ) {
            improved = false;
            long start = ready;
            for (int at = 0; at < order.length && !budget.isSpent(); at++) {
                budget.spend(1);
                improved |= postpone(at, start, budget);
                long time = machineJobs.time(order[at]);
                improved |= advance(at, start, budget);
                start += time;
            }
        }
    }

    void writeStarts(long[] starts) {
        long time = ready;
        for (int position : order) {
            starts[machineJobs.job(position)] = time;
            time += machineJobs.time(position);
        }
    }

    /** Chooses the last job, then the one before: one that is on time there, or else the longest that may go there. */
    private int[] fillBackwards(Deadline deadline) {
        int size = machineJobs.size();
        var allowed = new IntHeapPriorityQueue((a, b) -> {
            int longerFirst = Long.compare(machineJobs.time(b), machineJobs.time(a));
            return longerFirst != 0 ? longerFirst : Integer.compare(b, a);
        });
        boolean[] placed = new boolean[size];
        int[] filled = new int[size];
        long end = machineJobs.lateness(size - 1) + machineJobs.due(size - 1);
        int latest = size - 1;
        int waiting = size - 1;
        for (int at = size - 1; at >= 0; at--) {
            if (at % 4096 == 4095 && deadline.isOver()) {
                return order;
            }
            while (placed[latest]) {
                latest--;
            }
            int chosen = latest;
            if (machineJobs.due(latest) < end) {
                for (; waiting >= 0 && end - machineJobs.due(waiting) <= cap; waiting--) {
                    if (!placed[waiting]) {
                        allowed.enqueue(waiting);
                    }
                }
                do {
                    chosen = allowed.dequeueInt();
                } while (placed[chosen]);
            }
            placed[chosen] = true;
            filled[at] = chosen;
            end -= machineJobs.time(chosen);
        }
        return filled;
    }

    private double tardiness(int[] sequence) {
        double sum = 0;
        long end = ready;
        for (int position : sequence) {
            end += machineJobs.time(position);
            sum += tardinessAt(position, end);
        }
        return sum;
    }

    private double tardinessAt(int position, long end) {
        return (double) Math.max(0, end - machineJobs.due(position));
    }

    /** Moves the job at this place, which begins at {@code start}, to the later place where it helps most. */
    private boolean postpone(int from, long start, StepBudget budget) {
        int moved = order[from];
        long end = start + machineJobs.time(moved);
        double change = -tardinessAt(moved, end);
        double bestChange = 0;
        int best = from;
        for (int to = from + 1; to < order.length; to++) {
            end += machineJobs.time(order[to]);
            if (end - machineJobs.due(moved) > cap) {
                break;
            }
            budget.spend(1);
            change += tardinessAt(order[to], end - machineJobs.time(moved)) - tardinessAt(order[to], end);
            if (change + tardinessAt(moved, end) < bestChange) {
                bestChange = change + tardinessAt(moved, end);
                best = to;
            }
        }
        System.arraycopy(order, from + 1, order, from, best - from);
        order[best] = moved;
        return best != from;
    }

    /** Moves the job at this place, which begins at {@code start}, to the earlier place where it helps most. */
    private boolean advance(int from, long start, StepBudget budget) {
        int moved = order[from];
        long time = machineJobs.time(moved);
        double change = -tardinessAt(moved, start + time);
        double bestChange = 0;
        int best = from;
        long end = start;
        for (int to = from - 1;
                to >= 0 && change < bestChange && end + time - machineJobs.due(order[to]) <= cap;
                to--) {
            budget.spend(1);
            change += tardinessAt(order[to], end + time) - tardinessAt(order[to], end);
            end -= machineJobs.time(order[to]);
            if (change + tardinessAt(moved, end + time) < bestChange) {
                bestChange = change + tardinessAt(moved, end + time);
                best = to;
            }
        }
        System.arraycopy(order, best, order, best + 1, from - best);
        order[best] = moved;
        return best != from;
    }
}
