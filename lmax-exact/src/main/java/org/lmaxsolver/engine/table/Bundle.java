package org.lmaxsolver.engine.table;

import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.model.Problem;

/**
 * The plans that the tables have produced, mixed so that they cover the jobs as evenly as they can. The mix proposes
 * the next profits: a job's profit rises from its centre if the mix covers it less than the others, and falls if more.
 * This is the quadratic subproblem of a proximal bundle method, solved by shifting machine time between two plans at a
 * time. It is floating point, and proves nothing.
 */
final class Bundle {
    private static final int IDLE_ROUNDS = 10;

    private final Knapsacks knapsacks;
    private final Pace pace;
    private final List<ObjectArrayList<Plan>> plans = new ArrayList<>();
    /** The proposed profits before negative ones are raised to zero. */
    private final double[] raw;

    private final double[] cover;
    private final int[] itemOf;
    private final int[] mark;
    private final int[] buffer;
    private final int[] open;
    private int openCount;
    private int stamp;
    private double step;

    Bundle(Problem problem, Knapsacks knapsacks, Pace pace) {
        this.knapsacks = knapsacks;
        this.pace = pace;
        raw = new double[problem.jobCount()];
        cover = new double[raw.length];
        itemOf = new int[raw.length];
        mark = new int[raw.length];
        buffer = new int[raw.length];
        open = new int[raw.length];
        for (int machine = 0; machine < problem.machineCount(); machine++) {
            plans.add(new ObjectArrayList<>());
        }
    }

    /** Takes over the plans of an earlier node, less the jobs that no longer belong or fit. */
    void load(WarmStart start, Domain domain) {
        openCount = 0;
        for (int job = 0; job < raw.length; job++) {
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
        nextStamp();
        for (int item = knapsacks.firstItem(group); item < knapsacks.firstItem(group + 1); item++) {
            mark[knapsacks.job(item)] = stamp;
            itemOf[knapsacks.job(item)] = item;
        }
    }

    private void nextStamp() {
        if (++stamp == Integer.MAX_VALUE) {
            Arrays.fill(mark, 0);
            stamp = 1;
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

    /**
     * Proposes profits near the centre, with a mean of 1 over the open jobs. Returns the mix's estimate of the
     * machines' profit there, as a share of all profit; the tables can only find more.
     */
    double propose(double[] centre, double newStep, int sweeps, double[] proposal) {
        step = newStep;
        for (int k = 0; k < openCount; k++) {
            raw[open[k]] = centre[open[k]] + step * (1 - cover[open[k]]);
        }
        for (int sweep = 0; sweep < sweeps; sweep++) {
            keepMeanAtOne();
            for (int group = 0; group < knapsacks.groupCount(); group++) {
                rebalance(plans.get(group), knapsacks.twins(group));
            }
        }
        keepMeanAtOne();
        double total = 0;
        double earned = 0;
        for (int k = 0; k < openCount; k++) {
            int job = open[k];
            proposal[job] = positive(raw[job]);
            total += proposal[job];
            earned += proposal[job] * cover[job];
        }
        return earned / total;
    }

    private static double positive(double value) {
        return 0.5 * (value + Math.abs(value));
    }

    private void keepMeanAtOne() {
        double total = 0;
        int profitable = 0;
        for (int k = 0; k < openCount; k++) {
            total += positive(raw[open[k]]);
            profitable += raw[open[k]] > 0 ? 1 : 0;
        }
        double shift = (openCount - total) / (profitable == 0 ? openCount : profitable);
        for (int k = 0; k < openCount; k++) {
            raw[open[k]] += shift;
        }
        pace.spend(2L * openCount);
    }

    /** Moves machine time from each plan that earns less than the mix to one that earns more. */
    private void rebalance(ObjectArrayList<Plan> list, int machines) {
        int count = list.size();
        if (count < 2) {
            return;
        }
        double mean = 0;
        int receiver = 0;
        long effort = 0;
        for (int p = 0; p < count; p++) {
            Plan plan = list.get(p);
            plan.profit = profitOf(plan);
            mean += plan.profit * plan.amount;
            receiver = plan.profit > list.get(receiver).profit ? p : receiver;
            effort += 10 + plan.jobs.length;
        }
        mean = mean / machines + 1e-12;
        for (int p = 0; p < count; p++) {
            Plan giver = list.get(p);
            if (giver.amount > 0 && giver.profit < mean) {
                if (!shift(giver, list.get(receiver))) {
                    for (int tries = 0; tries < count; tries++) {
                        receiver = receiver == 0 ? count - 1 : receiver - 1;
                        if (list.get(receiver).profit >= mean) {
                            break;
                        }
                    }
                }
                effort += 40 + 8L * giver.jobs.length;
            }
        }
        pace.spend(effort);
    }

    private double profitOf(Plan plan) {
        double sum = 0;
        for (int job : plan.jobs) {
            sum += positive(raw[job]);
        }
        return sum;
    }

    /** Shifts time until both plans earn the same. Returns true if the giver ran out first. */
    private boolean shift(Plan giver, Plan receiver) {
        nextStamp();
        double gain = 0;
        for (int job : receiver.jobs) {
            mark[job] = stamp;
            gain += positive(raw[job]);
        }
        int differing = receiver.jobs.length;
        for (int job : giver.jobs) {
            differing += mark[job] == stamp ? -1 : 1;
            gain -= positive(raw[job]);
        }
        double amount = differing == 0 ? giver.amount : Math.min(giver.amount, RELAX * gain / (step * differing));
        if (amount <= 0) {
            return false;
        }
        giver.amount -= amount;
        receiver.amount += amount;
        double change = step * amount;
        for (int job : receiver.jobs) {
            cover[job] += amount;
            raw[job] -= change;
        }
        for (int job : giver.jobs) {
            cover[job] -= amount;
            raw[job] += change;
        }
        return giver.amount == 0;
    }

    private static final double RELAX = 1.3;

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

    List<Plan> plans(int group) {
        return plans.get(group);
    }
}
