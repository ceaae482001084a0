package org.lmaxsolver.solve;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;

/**
 * Reorders one machine's jobs for less total tardiness, keeping every lateness under a cap that due-date order keeps.
 *
 * <p>Due-date order makes many short jobs wait for one long one. Letting the long one be as late as the cap allows
 * frees them.
 */
final class Resequencer {
    private final Line line;
    private final long ready;
    private final long cap;
    /** Positions in the line, in the order in which they run. */
    private int[] order;

    Resequencer(Line line, long ready, long cap) {
        this.line = line;
        this.ready = ready;
        this.cap = cap;
        order = new int[line.size()];
        Arrays.setAll(order, at -> at);
    }

    void improve(Allowance allowance, Deadline deadline) {
        int[] backwards = fillBackwards(deadline);
        if (tardiness(backwards) < tardiness(order)) {
            order = backwards;
        }
        for (boolean improved = true; improved; ) {
            improved = false;
            long start = ready;
            for (int at = 0; at < order.length && !allowance.isSpent(); at++) {
                allowance.spend(1);
                improved |= postpone(at, start, allowance);
                long time = line.time(order[at]);
                improved |= advance(at, start, allowance);
                start += time;
            }
        }
    }

    void writeStarts(long[] starts) {
        long time = ready;
        for (int position : order) {
            starts[line.job(position)] = time;
            time += line.time(position);
        }
    }

    /** Chooses the last job, then the one before: one that is on time there, or else the longest that may go there. */
    private int[] fillBackwards(Deadline deadline) {
        int size = line.size();
        var allowed = new IntHeapPriorityQueue((a, b) -> {
            int longerFirst = Long.compare(line.time(b), line.time(a));
            return longerFirst != 0 ? longerFirst : Integer.compare(b, a);
        });
        boolean[] placed = new boolean[size];
        int[] filled = new int[size];
        long end = line.lateness(size - 1) + line.due(size - 1);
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
            if (line.due(latest) < end) {
                for (; waiting >= 0 && end - line.due(waiting) <= cap; waiting--) {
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
            end -= line.time(chosen);
        }
        return filled;
    }

    private double tardiness(int[] sequence) {
        double sum = 0;
        long end = ready;
        for (int position : sequence) {
            end += line.time(position);
            sum += tardinessAt(position, end);
        }
        return sum;
    }

    private double tardinessAt(int position, long end) {
        return (double) Math.max(0, end - line.due(position));
    }

    /** Moves the job at this place, which begins at {@code start}, to the later place where it helps most. */
    private boolean postpone(int from, long start, Allowance allowance) {
        int moved = order[from];
        long end = start + line.time(moved);
        double change = -tardinessAt(moved, end);
        double bestChange = 0;
        int best = from;
        for (int to = from + 1; to < order.length; to++) {
            end += line.time(order[to]);
            if (end - line.due(moved) > cap) {
                break;
            }
            allowance.spend(1);
            change += tardinessAt(order[to], end - line.time(moved)) - tardinessAt(order[to], end);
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
    private boolean advance(int from, long start, Allowance allowance) {
        int moved = order[from];
        long time = line.time(moved);
        double change = -tardinessAt(moved, start + time);
        double bestChange = 0;
        int best = from;
        long end = start;
        for (int to = from - 1; to >= 0 && change < bestChange && end + time - line.due(order[to]) <= cap; to--) {
            allowance.spend(1);
            change += tardinessAt(order[to], end + time) - tardinessAt(order[to], end);
            end -= line.time(order[to]);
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
