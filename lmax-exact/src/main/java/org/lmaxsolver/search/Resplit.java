package org.lmaxsolver.search;

import java.util.Arrays;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.internal.Change;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.internal.LookupTables;
import org.lmaxsolver.internal.TimedPlan;
import org.lmaxsolver.internal.TimedSequence;

/**
 * A large move for two machines that are alike: their jobs are merged into one list by time, and dealt out again in the
 * cheapest way that keeps that order. On such machines a good plan depends on how the loads interlock all along, which
 * small moves cannot mend one at a time.
 *
 * <p>Dynamic programming finds the best of the 2^n splits. After each job the state is by how much the first machine's
 * load leads, since the two loads have a known sum. Leads are grouped into a fixed number of cells, each of which keeps
 * its cheapest split.
 */
final class Resplit {
    private static final int MOST_JOBS = 128;
    private static final int CELLS = 256;

    private final TimedPlan plan;
    private final LookupTables tables;
    private final EndCost cost;
    private final SplitMix random;
    private final int[] jobs = new int[MOST_JOBS];

    // By cell, before and after a job.
    private double[] costs = new double[CELLS];
    private double[] nextCosts = new double[CELLS];
    private long[] leads = new long[CELLS];
    private long[] nextLeads = new long[CELLS];

    /** By job and cell: twice the cell before, plus 1 if the job went to the second machine. */
    private final short[] choices = new short[MOST_JOBS * CELLS];

    private final boolean[] goesToSecond = new boolean[MOST_JOBS];
    private final Change first;
    private final Change second;
    private int count;
    private long ticks;

    Resplit(TimedPlan plan, EndCost cost, SplitMix random) {
        this.plan = plan;
        this.cost = cost;
        this.random = random;
        tables = plan.tables();
        first = new Change(plan);
        second = new Change(plan);
    }

    static boolean suits(LookupTables tables) {
        return tables.instance().machineCount() > 1 && Feature.endsAreSums(tables.instance());
    }

    Change first() {
        return first;
    }

    Change second() {
        return second;
    }

    /** The effort of the last draw. */
    long ticks() {
        return ticks;
    }

    /** Draws two machines and finds their new orders, unless they are not alike. */
    boolean draw() {
        ticks = Cost.MOVE;
        int machine = random.below(plan.machineCount());
        TimedSequence one = plan.on(machine);
        TimedSequence other = plan.on((machine + 1 + random.below(plan.machineCount() - 1)) % plan.machineCount());
        count = one.size() + other.size();
        if (count > MOST_JOBS || !takesAsLong(one, other) || !takesAsLong(other, one)) {
            return false;
        }
        ticks = Cost.VISIT * count * CELLS;
        merge(one, other);
        if (!split(one, other)) {
            return false;
        }
        first.keep(one, 0);
        second.keep(other, 0);
        for (int index = 0; index < count; index++) {
            (goesToSecond[index] ? second : first).add(jobs[index]);
        }
        return true;
    }

    private boolean takesAsLong(TimedSequence sequence, TimedSequence elsewhere) {
        for (int at = 0; at < sequence.size(); at++) {
            if (tables.time(sequence.job(at), elsewhere.machine()) != sequence.time(at)) {
                return false;
            }
        }
        return true;
    }

    /** By a point that lies a random part of the way through each job. Any part keeps the present split possible. */
    private void merge(TimedSequence one, TimedSequence other) {
        double part = random.fraction();
        for (int i = 0, k = 0; i + k < count; ) {
            boolean takesOne = k == other.size()
                    || (i < one.size()
                            && one.endBefore(i) + part * one.time(i) <= other.endBefore(k) + part * other.time(k));
            jobs[i + k] = takesOne ? one.job(i) : other.job(k);
            i += takesOne ? 1 : 0;
            k += takesOne ? 0 : 1;
        }
    }

    private boolean split(TimedSequence one, TimedSequence other) {
        long firstLead = one.endBefore(0) - other.endBefore(0);
        long widest = Math.max(1, Math.abs(firstLead));
        for (int index = 0; index < count; index++) {
            widest = Math.max(widest, tables.time(jobs[index], one.machine()));
        }
        double cellsPerUnit = Math.min(0.5, (CELLS - 2) / (4.0 * widest));
        long both = one.endBefore(0) + other.endBefore(0);
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        costs[0] = 0;
        leads[0] = firstLead;
        for (int index = 0; index < count; index++) {
            int job = jobs[index];
            long time = tables.time(job, one.machine());
            Arrays.fill(nextCosts, Double.POSITIVE_INFINITY);
            for (int cell = 0; cell < CELLS; cell++) {
                for (int side = 0; side < 2 && costs[cell] < Double.POSITIVE_INFINITY; side++) {
                    long sign = 1 - 2L * side;
                    long lead = leads[cell] + sign * time;
                    int next = (int) (CELLS / 2.0 + lead * cellsPerUnit);
                    long end = (both + sign * leads[cell]) / 2 + time;
                    double sum = costs[cell] + (double) cost.of(job, (side == 0 ? one : other).machine(), end);
                    if (next >= 0 && next < CELLS && sum < nextCosts[next]) {
                        nextCosts[next] = sum;
                        nextLeads[next] = lead;
                        choices[index * CELLS + next] = (short) (2 * cell + side);
                    }
                }
            }
            both += time;
            swapRows();
        }
        return traceBack();
    }

    private void swapRows() {
        double[] oldCosts = costs;
        costs = nextCosts;
        nextCosts = oldCosts;
        long[] oldLeads = leads;
        leads = nextLeads;
        nextLeads = oldLeads;
    }

    private boolean traceBack() {
        int cell = 0;
        for (int other = 1; other < CELLS; other++) {
            cell = costs[other] < costs[cell] ? other : cell;
        }
        if (costs[cell] == Double.POSITIVE_INFINITY) {
            return false;
        }
        for (int index = count - 1; index >= 0; index--) {
            int choice = choices[index * CELLS + cell];
            goesToSecond[index] = choice % 2 == 1;
            cell = choice / 2;
        }
        return true;
    }
}
