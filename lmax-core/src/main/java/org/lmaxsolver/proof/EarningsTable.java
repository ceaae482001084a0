package org.lmaxsolver.proof;

import java.util.Arrays;

/**
 * No less than the most that one machine of {@link StatedKinds} earns from a stage within a load: the profits of its
 * jobs, and its rate for the load that it leaves to the fluid jobs.
 *
 * <p>A cell covers a range of loads, and holds the most that is earned at any of them, less the rate for that load. The
 * cells start at the capacity for the fluid jobs.
 */
final class EarningsTable {
    private static final long UNREACHABLE = Long.MIN_VALUE / 4;

    private final long rate;
    private final long origin;
    private final int shift;

    // By stage: the cells, their value for all loads below the origin, and the load beyond which nothing is gained.
    private final long[][] rows;
    private final long[] below;
    private final long[] end;

    EarningsTable(StatedKinds kinds, int machine) {
        rate = kinds.rate[machine];
        origin = kinds.capacity[machine][0];
        shift = kinds.shift;
        rows = new long[kinds.demand.length][];
        below = new long[rows.length];
        end = new long[rows.length];
        rows[0] = new long[1];
        below[0] = kinds.fluidJobs > 0 ? 0 : UNREACHABLE;
        end[0] = origin;
        for (int stage = 1; stage < rows.length; stage++) {
            long left = kinds.most[machine][stage - 1];
            end[stage] = left == 0 ? end[stage - 1] : kinds.capacity[machine][stage];
            rows[stage] = left == 0 ? rows[stage - 1] : extended(stage);
            below[stage] = below[stage - 1];
            // Every count is a sum of some of the lots 1, 2, 4, ... and the rest.
            for (long lot = 1; left > 0; left -= lot, lot = Math.min(2 * lot, left)) {
                long size = lot * kinds.size[machine][stage - 1];
                offer(stage, size, lot * kinds.profit[stage - 1] - rate * size);
            }
        }
    }

    /** About how many cells the table takes, or {@code enough} if that is fewer. */
    static long cells(StatedKinds kinds, int machine, long enough) {
        long cells = 0;
        for (int kind = 0; kind < kinds.profit.length; kind++) {
            long span = kinds.capacity[machine][kind + 1] - kinds.capacity[machine][0];
            cells = Math.min(enough, cells + (kinds.most[machine][kind] == 0 ? 0 : span >> kinds.shift));
        }
        return cells;
    }

    /** The stage before, in which all load past its end is lost. */
    private long[] extended(int stage) {
        long[] before = rows[stage - 1];
        long[] row = Arrays.copyOf(before, (int) ((end[stage] - origin) >> shift) + 1);
        for (int cell = before.length; cell < row.length; cell++) {
            row[cell] = before[before.length - 1] - rate * (origin + ((long) cell << shift) - end[stage - 1]);
        }
        return row;
    }

    /** A cell that is moved back by the size lies across two, unless the size is a whole number of cells. */
    private void offer(int stage, long size, long gain) {
        long[] row = rows[stage];
        long near = size >> shift;
        long far = near << shift == size ? near : near + 1;
        for (int cell = row.length - 1; cell >= 0; cell--) {
            long without = Math.max(
                    cell < near ? below[stage] : row[(int) (cell - near)],
                    cell < far ? below[stage] : row[(int) (cell - far)]);
            row[cell] = Math.max(row[cell], without + gain);
        }
        below[stage] += below[stage] == UNREACHABLE ? 0 : Math.max(0, gain);
    }

    /** The load is not negative. */
    long earnings(int stage, long load) {
        long used = Math.min(load, end[stage]);
        return rate * used + (used < origin ? below[stage] : rows[stage][(int) ((used - origin) >> shift)]);
    }
}
