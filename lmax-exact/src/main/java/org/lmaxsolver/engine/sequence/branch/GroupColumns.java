package org.lmaxsolver.engine.sequence.branch;

import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.LivePairs;
import org.lmaxsolver.engine.sequence.table.SequenceTable;

/** The subproblem of one group of twin machines at one node: its columns, and how much the best can earn. */
final class GroupColumns {
    /** Below any sum of profits, and far from overflow. */
    static final long IMPOSSIBLE = -(1L << 40);

    /** How many columns serve the estimates. */
    private static final int WORKING = 200;

    /** The widths of the beam. */
    private static final int NARROWEST = 200;

    private static final int WIDEST = 20_000;
    private static final int MOST_LISTED = 10_000;
    private static final int GRAINS_PER_JOB = 100;

    private final LivePairs live;
    private final int machine;
    private final Supplier<PricingSpace> space;
    private final WorkMeter meter;
    private final int[] profit;
    private final int[] guided;
    private final int fixedJobs;
    private ColumnPool working;
    private @Nullable ColumnPool complete;
    private double reach;
    private int width;

    // The last exact pass.
    ColumnPool listed = ColumnPool.EMPTY;
    long[] listedProfits = {};
    /** Columns that are not listed earn at most this. */
    long unlisted;

    long best;

    // The last search: its grain, and what it gave every column for the fixed jobs.
    private long grain = 1;
    private long offset;

    GroupColumns(BeamPricing pricing, int machine, MachineColumns known) {
        live = pricing.live();
        profit = pricing.profits();
        guided = pricing.guidedProfits();
        this.machine = machine;
        space = pricing.space();
        meter = pricing.meter();
        int fixed = 0;
        for (int job = 0; job < live.windows().pairs().shop().jobCount(); job++) {
            fixed += live.isFixed(job) && live.isLive(job, machine) ? 1 : 0;
        }
        fixedJobs = fixed;
        working = possible(known.working());
        complete = known.complete() == null ? null : possible(known.complete());
        reach = known.reach();
        width = Math.max(NARROWEST, known.width() * 3 / 4);
    }

    private ColumnPool possible(ColumnPool pool) {
        meter.spend(3 * pool.passCost());
        return pool.filter(column -> {
            int fixed = 0;
            for (int at = pool.first(column); at < pool.first(column + 1); at++) {
                if (!live.isLive(pool.job(at), machine)) {
                    return false;
                }
                fixed += live.isFixed(pool.job(at)) ? 1 : 0;
            }
            return fixed == fixedJobs;
        });
    }

    boolean isPossible(int[] jobs) {
        int fixed = 0;
        for (int job : jobs) {
            if (!live.isLive(job, machine)) {
                return false;
            }
            fixed += live.isFixed(job) ? 1 : 0;
        }
        return fixed == fixedJobs;
    }

    MachineColumns save() {
        return new MachineColumns(working, complete, reach, width);
    }

    ColumnPool working() {
        return working;
    }

    boolean isComplete() {
        return complete != null;
    }

    long grain() {
        return grain;
    }

    /** Every column that earns this, with the profits of the fixed jobs, is listed. */
    long floor() {
        return unlisted == IMPOSSIBLE ? 0 : unlisted + 1 + offset;
    }

    /** No column earns more, at the profits of the last exact pass. */
    long upper() {
        return Math.max(best, unlisted);
    }

    /** Lists the best columns. Those within {@code margin} of the best that is known are worth having. */
    void price(long margin) {
        if (complete != null) {
            note(complete, IMPOSSIBLE);
        } else {
            long known = IMPOSSIBLE;
            for (long earned : working.profits(profit)) {
                known = Math.max(known, earned);
            }
            search(Math.max(0, known - margin), width, WORKING);
        }
        ColumnPool merged = listed.best(WORKING, listedProfits);
        if (complete == null || merged.count() < complete.count()) {
            merged = merged.with(working);
            merged = merged.best(2 * WORKING, merged.profits(profit));
        }
        meter.spend(8 * merged.passCost() + Cost.VISIT * listed.count());
        working = merged;
        for (long earned : working.profits(profit)) {
            best = Math.max(best, earned);
        }
    }

    /** Makes the next pass more thorough, if that can lower {@link #upper}. */
    boolean widen() {
        boolean helps = unlisted > best && width < WIDEST;
        width = helps ? Math.min(WIDEST, 4 * width) : width;
        return helps;
    }

    /** Tries to list every column that is within the surplus of the best, after {@link #price} at the same profits. */
    void listWithin(long surplus, double meanProfit) {
        long upper = upper();
        long floor = upper - surplus;
        if (unlisted >= floor && surplus <= reach * meanProfit) {
            long known = best;
            search(Math.max(0, floor), WIDEST, MOST_LISTED);
            best = Math.max(best, known);
            unlisted = Math.min(unlisted, upper);
            reach = (upper - unlisted) / meanProfit;
        }
        reach = reach * 1.1 + 0.005;
        if (unlisted < floor) {
            complete = listed;
        }
    }

    /** Drops listed columns, which no schedule in this node can use. */
    void keepOnly(IntPredicate isUsable) {
        if (complete != null) {
            complete = listed.filter(isUsable);
            working = complete.best(WORKING, complete.profits(profit));
            meter.spend(4 * listed.passCost());
        }
    }

    /** Fixed jobs have no profit, but the table needs one to lead the way to them. Every column earns all of it. */
    private void search(long floor, int beamWidth, int most) {
        SequenceTable table = space.get().table();
        BeamSearch beam = space.get().beam();
        table.candidates().gather(live.windows(), machine, job -> live.isLive(job, machine), guided, meter);
        table.fill(live.windows().pairs().tableWidth(GRAINS_PER_JOB), meter);
        grain = table.grain();
        offset = 0;
        for (int k = 0; k < table.candidates().count(); k++) {
            offset += table.candidates().profit(k) - profit[table.candidates().job(k)];
        }
        ColumnPool found = beam.list(table, live, floor + offset, beamWidth, most, meter);
        long from = beam.completeFrom() - offset;
        note(found, from <= 0 ? IMPOSSIBLE : from - 1);
    }

    private void note(ColumnPool columns, long others) {
        listed = columns;
        listedProfits = columns.profits(profit);
        unlisted = others;
        best = IMPOSSIBLE;
        for (long earned : listedProfits) {
            best = Math.max(best, earned);
        }
        meter.spend(columns.passCost());
    }
}
