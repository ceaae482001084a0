package org.lmaxsolver.engine.lagrangean;

import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * The columns that pricing has produced for each group of machines, how much machine time each column has, and how much
 * of each job that mix covers. It is floating point, and proves nothing.
 */
public final class Bundle {
    private static final int IDLE_ROUNDS = 10;

    // The master problem works on these directly.
    final double[] cover;
    final int[] open;
    int openCount;

    private final Pricing pricing;
    private final WorkMeter meter;
    private final List<ObjectArrayList<Column>> columns = new ArrayList<>();

    Bundle(Pricing pricing, WorkMeter meter) {
        this.pricing = pricing;
        this.meter = meter;
        cover = new double[pricing.jobCount()];

        open = new int[cover.length];
        for (int machine = 0; machine < pricing.machineCount(); machine++) {
            columns.add(new ObjectArrayList<>());
        }
    }

    /** Takes over the columns of an earlier node, less the jobs that no longer belong or fit. */
    void load(BundleState start) {
        openCount = 0;
        for (int job = 0; job < cover.length; job++) {
            open[openCount] = job;
            openCount += pricing.isOpen(job) ? 1 : 0;
        }
        Arrays.fill(cover, 0);
        for (int group = 0; group < pricing.groupCount(); group++) {
            columns.get(group).clear();
            int old = start.groupOf.length == 0 ? -1 : start.groupOf[pricing.leader(group)];
            if (old < 0) {
                continue;
            }
            int[][] trimmed = pricing.trimmed(group, start.columns[old]);
            for (int p = 0; p < trimmed.length; p++) {
                var column = new Column(trimmed[p], start.amounts[old][p] * pricing.twins(group));
                columns.get(group).add(column);
                addCover(column, column.amount);
                meter.spend(Cost.RANK + Cost.LOOKUP * column.jobs.length);
            }
        }
    }

    private void addCover(Column column, double amount) {
        for (int job : column.jobs) {
            cover[job] += amount;
        }
    }

    BundleState save(double[] centre, double centreStep) {
        int[] groupOf = new int[columns.size()];
        Arrays.setAll(groupOf, pricing::groupOf);
        int[][][] jobs = new int[pricing.groupCount()][][];
        double[][] amounts = new double[jobs.length][];
        for (int group = 0; group < jobs.length; group++) {
            int used = 0;
            for (Column column : columns.get(group)) {
                used += column.amount > 0 ? 1 : 0;
            }
            jobs[group] = new int[used][];
            amounts[group] = new double[used];
            for (Column column : columns.get(group)) {
                if (column.amount > 0) {
                    jobs[group][--used] = column.jobs;
                    amounts[group][used] = column.amount / pricing.twins(group);
                }
            }
        }
        return new BundleState(centre.clone(), centreStep, groupOf, jobs, amounts);
    }

    /** Starts a new round for the group, and drops the columns that have been unused for many. */
    public void dropIdleColumns(int group) {
        ObjectArrayList<Column> list = columns.get(group);
        int kept = 0;
        for (int p = 0; p < list.size(); p++) {
            Column column = list.get(p);
            column.idleRounds = column.amount > 0 ? 0 : column.idleRounds + 1;
            if (column.idleRounds <= IDLE_ROUNDS) {
                list.set(kept++, column);
            }
        }
        list.size(kept);
    }

    /** Adds a column, unless the group has it. */
    public void add(int group, int[] jobs, int count) {
        ObjectArrayList<Column> list = columns.get(group);
        meter.spend(Cost.TRIAL + Cost.TEST * list.size());
        for (int p = 0; p < list.size(); p++) {
            Column column = list.get(p);
            if (column.jobs.length == count && Arrays.equals(column.jobs, 0, count, jobs, 0, count)) {
                column.idleRounds = 0;
                return;
            }
        }
        var column = new Column(Arrays.copyOf(jobs, count), list.isEmpty() ? pricing.twins(group) : 0);
        list.add(column);
        addCover(column, column.amount);
    }

    void checkCover() {
        double[] error = cover.clone();
        for (int group = 0; group < pricing.groupCount(); group++) {
            for (Column column : columns.get(group)) {
                for (int job : column.jobs) {
                    error[job] -= column.amount;
                }
            }
        }
        for (double drift : error) {
            WorkMeter.check("the drift in a job's cover, in millionths,", Math.round(1e6 * drift), 0);
        }
    }

    /** How much the mix covers its least covered job. At 1 or more, no profits can refute the target. */
    double leastCover() {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < openCount; k++) {
            least = Math.min(least, cover[open[k]]);
        }
        return least;
    }

    ObjectArrayList<Column> columns(int group) {
        return columns.get(group);
    }
}
