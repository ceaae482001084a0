package org.lmaxsolver.engine.assignment.kind;

import java.util.Arrays;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * For one machine type, stage and moment: no less than the most that a machine can earn by then, from the profits of the
 * kinds before the stage and from the time that it leaves for the fluid jobs.
 *
 * <p>A cell covers a range of moments, and holds the most that is earned at any of them <em>less the worth of the time
 * up to it</em>. So a wide cell blurs only how well the jobs fit together. Their total length still counts exactly, and
 * the bound never falls below LR I's, as it does when times are rounded down. Before the fluid jobs' deadline no time
 * need be lost, so the rows start there.
 */
final class KindTable {
    private static final long UNREACHABLE = Long.MIN_VALUE / 4;

    private final KindProblem problem;
    private final int type;
    private final long weight;
    private final long origin;
    /** A cell covers two to this power of moments. */
    private final int shift;
    /** The jobs of a kind come in lots of 1, 2, 4 and so on, with a row after each. A stage starts at its first lot. */
    private final int[] firstLot;

    private final int[] lotSize;
    private final long[][] rows;
    /** What each row holds before the origin. */
    private final long[] beforeOrigin;
    /** The deadline that each row ends at. */
    private final long[] end;

    KindTable(KindProblem problem, int type, int shift, WorkMeter meter) {
        this.problem = problem;
        this.type = type;
        this.shift = shift;
        weight = problem.weight(type);
        origin = problem.deadline(0, type);
        firstLot = new int[problem.kindCount() + 1];
        for (int kind = 0; kind < problem.kindCount(); kind++) {
            firstLot[kind + 1] = firstLot[kind] + lotsFor(problem.most(kind, type));
        }
        lotSize = new int[firstLot[problem.kindCount()]];
        rows = new long[lotSize.length + 1][];
        beforeOrigin = new long[rows.length];
        end = new long[rows.length];
        rows[0] = new long[1];
        end[0] = origin;
        for (int kind = 0; kind < problem.kindCount(); kind++) {
            int left = problem.most(kind, type);
            for (int lot = firstLot[kind], size = 1; left > 0; lot++, size *= 2) {
                lotSize[lot] = Math.min(size, left);
                left -= lotSize[lot];
                end[lot + 1] = problem.deadline(kind + 1, type);
                rows[lot + 1] = new long[cellOf(end[lot + 1]) + 1];
                // Fresh memory can be slow to come.
                meter.throwIfStopped();
            }
        }
    }

    private static int lotsFor(int jobs) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(jobs);
    }

    /** How many cells the table would have with one for each moment. */
    static double exactCells(KindProblem problem, int type) {
        double cells = 0;
        for (int kind = 0; kind < problem.kindCount(); kind++) {
            double span = (double) problem.deadline(kind + 1, type) - problem.deadline(0, type);
            cells += lotsFor(problem.most(kind, type)) * span;
        }
        return cells;
    }

    private int cellOf(long moment) {
        return (int) ((moment - origin) >> shift);
    }

    /** Returns how many cells it has filled. */
    long fill(long[] profit, long[] scratch) {
        long cells = 0;
        beforeOrigin[0] = problem.hasFluid() ? 0 : UNREACHABLE;
        for (int kind = 0; kind < problem.kindCount(); kind++) {
            long time = problem.time(kind, type);
            for (int lot = firstLot[kind]; lot < firstLot[kind + 1]; lot++) {
                addLot(lot, lotSize[lot] * time, lotSize[lot] * (profit[kind] - weight * time), scratch);
                cells += rows[lot + 1].length;
            }
        }
        return cells;
    }

    private void addLot(int lot, long size, long gain, long[] shifted) {
        long[] before = rows[lot];
        long[] row = rows[lot + 1];
        System.arraycopy(before, 0, row, 0, before.length);
        for (int cell = before.length; cell < row.length; cell++) {
            row[cell] = extended(lot, cell);
        }
        beforeOrigin[lot + 1] = problem.hasFluid() ? beforeOrigin[lot] + Math.max(0, gain) : UNREACHABLE;
        int near = (int) Math.min(row.length, size >> shift);
        copyShifted(row, near, beforeOrigin[lot], shifted);
        if (straddles(size)) {
            for (int cell = row.length - 1; cell > 0; cell--) {
                shifted[cell] = larger(shifted[cell], shifted[cell - 1]);
            }
            shifted[0] = larger(shifted[0], beforeOrigin[lot]);
        }
        for (int cell = 0; cell < row.length; cell++) {
            row[cell] = larger(row[cell], shifted[cell] + gain);
        }
    }

    private static void copyShifted(long[] row, int cells, long filler, long[] into) {
        Arrays.fill(into, 0, cells, filler);
        System.arraycopy(row, 0, into, cells, row.length - cells);
    }

    /** Unlike {@code Math.max}, this is vectorised. */
    private static long larger(long a, long b) {
        long lead = a - b;
        return a - (lead & (lead >> 63));
    }

    /** Whether a cell, moved by this much, lies across two. */
    private boolean straddles(long size) {
        return size >> shift << shift != size;
    }

    /** A row's value in any cell. Past its end, all further time is lost. */
    private long extended(int row, long cell) {
        if (cell < rows[row].length) {
            return cell < 0 ? beforeOrigin[row] : rows[row][(int) cell];
        }
        return rows[row][rows[row].length - 1] - weight * (origin + (cell << shift) - end[row]);
    }

    /** The most that a machine earns by a moment that is not negative, from what comes before the stage. */
    long earnings(int stage, long moment) {
        int row = firstLot[stage];
        long until = Math.min(moment, end[row]);
        return weight * until + (until < origin ? beforeOrigin[row] : rows[row][cellOf(until)]);
    }

    /** Adds, so many times over, the jobs of each kind that the best of all takes. */
    void countBest(int times, double[] jobsOfKind) {
        long cell = Long.MAX_VALUE;
        for (int kind = problem.kindCount() - 1; kind >= 0; kind--) {
            for (int lot = firstLot[kind + 1] - 1; lot >= firstLot[kind]; lot--) {
                cell = Math.min(cell, rows[lot + 1].length - 1);
                if (extended(lot + 1, cell) > extended(lot, cell)) {
                    long size = lotSize[lot] * problem.time(kind, type);
                    jobsOfKind[kind] += (double) times * lotSize[lot];
                    cell = Math.max(-1, cell - (size >> shift));
                    cell -= straddles(size) && extended(lot, cell - 1) > extended(lot, cell) ? 1 : 0;
                }
            }
        }
    }

    int width() {
        return rows[lotSize.length].length;
    }
}
