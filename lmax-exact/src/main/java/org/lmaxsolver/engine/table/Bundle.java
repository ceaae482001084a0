package org.lmaxsolver.engine.table;

import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.model.Problem;

/**
 * The plans that the tables have produced for each group of machines, how much machine time each plan has, and how much
 * of each job that mix covers. It is floating point, and proves nothing.
 */
final class Bundle {
    private static final int IDLE_ROUNDS = 10;

    // The mixer works on these directly.
    final double[] cover;
    final int[] open;
    int openCount;

    private final Knapsacks knapsacks;
    private final Pace pace;
    private final List<ObjectArrayList<Plan>> plans = new ArrayList<>();
    private final int[] itemOf;
    private final long[] mark;
    private final int[] buffer;
    private long stamp;

    Bundle(Problem problem, Knapsacks knapsacks, Pace pace) {
        this.knapsacks = knapsacks;
        this.pace = pace;
        cover = new double[problem.jobCount()];
        itemOf = new int[cover.length];
        mark = new long[cover.length];
        buffer = new int[cover.length];
        open = new int[cover.length];
        for (int machine = 0; machine < problem.machineCount(); machine++) {
            plans.add(new ObjectArrayList<>());
        }
    }

    /** Takes over the plans of an earlier node, less the jobs that no longer belong or fit. */
    void load(WarmStart start, Domain domain) {
        openCount = 0;
        for (int job = 0; job < cover.length; job++) {
            open[openCount] = job;
            openCount += domain.isOpen(job) ? 1 : 0;
        }
        Arrays.fill(cover, 0);
        for (int group = 0; group < knapsacks.groupCount(); group++) {
            plans.get(group).clear();
            int old = start.groupOf.length == 0 ? -1 : start.groupOf[knapsacks.leader(group)];
            if (old < 0) {
                continue;
            }
            indexItems(group);
            for (int p = 0; p < start.plans[old].length; p++) {
                var plan = new Plan(trimmed(start.plans[old][p]), start.amounts[old][p] * knapsacks.twins(group));
                plans.get(group).add(plan);
                addCover(plan, plan.amount);
                pace.spend(30 + 5L * plan.jobs.length);
            }
        }
    }

    private void indexItems(int group) {
        stamp++;
        for (int item = knapsacks.firstItem(group); item < knapsacks.firstItem(group + 1); item++) {
            mark[knapsacks.job(item)] = stamp;
            itemOf[knapsacks.job(item)] = item;
        }
    }

    private int[] trimmed(int[] jobs) {
        int kept = 0;
        int used = 0;
        for (int job : jobs) {
            if (mark[job] == stamp && used + knapsacks.size(itemOf[job]) <= knapsacks.room(itemOf[job])) {
                used += knapsacks.size(itemOf[job]);
                buffer[kept++] = job;
            }
        }
        return kept == jobs.length ? jobs : Arrays.copyOf(buffer, kept);
    }

    private void addCover(Plan plan, double amount) {
        for (int job : plan.jobs) {
            cover[job] += amount;
        }
    }

    WarmStart save(double[] centre, double centreStep) {
        int[] groupOf = new int[plans.size()];
        Arrays.setAll(groupOf, knapsacks::groupOf);
        int[][][] jobs = new int[knapsacks.groupCount()][][];
        double[][] amounts = new double[jobs.length][];
        for (int group = 0; group < jobs.length; group++) {
            int used = 0;
            for (Plan plan : plans.get(group)) {
                used += plan.amount > 0 ? 1 : 0;
            }
            jobs[group] = new int[used][];
            amounts[group] = new double[used];
            for (Plan plan : plans.get(group)) {
                if (plan.amount > 0) {
                    jobs[group][--used] = plan.jobs;
                    amounts[group][used] = plan.amount / knapsacks.twins(group);
                }
            }
        }
        return new WarmStart(centre.clone(), centreStep, groupOf, jobs, amounts);
    }

    /** Starts a new round for the group, and drops the plans that have been unused for many. */
    void dropIdlePlans(int group) {
        ObjectArrayList<Plan> list = plans.get(group);
        int kept = 0;
        for (int p = 0; p < list.size(); p++) {
            Plan plan = list.get(p);
            plan.idleRounds = plan.amount > 0 ? 0 : plan.idleRounds + 1;
            if (plan.idleRounds <= IDLE_ROUNDS) {
                list.set(kept++, plan);
            }
        }
        list.size(kept);
    }

    /** Adds a plan, unless the group has it. */
    void add(int group, int[] jobs, int count) {
        ObjectArrayList<Plan> list = plans.get(group);
        pace.spend(40 + 6L * list.size());
        for (int p = 0; p < list.size(); p++) {
            Plan plan = list.get(p);
            if (plan.jobs.length == count && Arrays.equals(plan.jobs, 0, count, jobs, 0, count)) {
                plan.idleRounds = 0;
                return;
            }
        }
        var plan = new Plan(Arrays.copyOf(jobs, count), list.isEmpty() ? knapsacks.twins(group) : 0);
        list.add(plan);
        addCover(plan, plan.amount);
    }

    void checkCover() {
        double[] error = cover.clone();
        for (int group = 0; group < knapsacks.groupCount(); group++) {
            for (Plan plan : plans.get(group)) {
                for (int job : plan.jobs) {
                    error[job] -= plan.amount;
                }
            }
        }
        for (double drift : error) {
            Pace.check("the drift in a job's cover, in millionths,", Math.round(1e6 * drift), 0);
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

    /** Writes how much of each item's job the mix gives to the item's group. */
    void usage(double[] usageOfItem) {
        Arrays.fill(usageOfItem, 0, knapsacks.itemCount(), 0);
        for (int group = 0; group < knapsacks.groupCount(); group++) {
            indexItems(group);
            for (Plan plan : plans.get(group)) {
                for (int job : plan.jobs) {
                    usageOfItem[itemOf[job]] += plan.amount;
                }
            }
        }
        pace.spend(5L * knapsacks.itemCount());
    }

    ObjectArrayList<Plan> plans(int group) {
        return plans.get(group);
    }
}
