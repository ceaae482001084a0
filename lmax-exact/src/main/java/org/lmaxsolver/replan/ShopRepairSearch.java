package org.lmaxsolver.replan;

import static org.lmaxsolver.internal.TimedSequence.NONE;

import java.util.Arrays;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.StepBudget;
import org.lmaxsolver.internal.EditableSequences;
import org.lmaxsolver.internal.TimedSequence;

/**
 * Ruin and recreate for a shop's plan that keeps lateness under a cap with few jobs away from home, and then with few
 * inversions.
 *
 * <p>A step removes a few short runs, round a late job or one that is away, and puts each job back at its cheapest
 * place. As in {@link RepairSearch}, a job that is away costs 1, and a machine's overrun costs a weight that grows while
 * it lasts. Steps are accepted as in annealing, at a fixed temperature.
 */
final class ShopRepairSearch {
    private static final double GROWTH = 1.003;
    private static final double DECAY = 0.9995;
    /** What an overrun of one mean job time costs at least, counted in moved jobs. */
    private static final double LEAST_WEIGHT = 3;

    private static final double GREATEST_WEIGHT = 1e6;
    /** Even the least overrun counts as this share of a job's time. */
    private static final double LEAST_OVERRUN = 0.05;
    /** A preference for quick machines and short setups, which leaves room for later moves. */
    private static final double WORK_COST = 0.3;

    private static final double TEMPERATURE = 0.4;
    private static final int MOST_RUNS = 3;
    private static final int LONGEST_RUN = 3;
    private static final int REACH = 32;
    private static final int SKIP_ODDS = 16;

    private final Instance instance;
    private final RevisedPlan plan;
    private final EditableSequences sequences;
    private final WarmStart start;
    private final long cap;
    private final SplitMix random;
    private final StepBudget budget;
    private final double[] weight;
    /** Makes costs independent of the unit of time. */
    private final double perMeanTime;
    /** Small enough that a job is seldom sent away to keep an order. */
    private final double inversionCost;

    private final int[] removed = new int[MOST_RUNS * LONGEST_RUN];
    private int removedCount;
    /** Where in time the step works. */
    private long moment;
    /** What the step has added in overrun and work. */
    private double change;

    ShopRepairSearch(RevisedPlan plan, WarmStart start, long cap, SplitMix random, StepBudget budget) {
        this.plan = plan;
        this.start = start;
        this.cap = cap;
        this.random = random;
        this.budget = budget;
        sequences = plan.sequences();
        instance = sequences.instance();
        weight = new double[instance.machineCount()];
        Arrays.fill(weight, LEAST_WEIGHT);
        long total = 0;
        for (int job = 0; job < instance.jobCount(); job++) {
            total += instance.time(job, plan.machineOf(job));
        }
        perMeanTime = instance.jobCount() / (double) Math.max(instance.jobCount(), total);
        inversionCost = 0.5 / (1 + instance.jobCount() / (double) weight.length);
    }

    /** Returns a plan under the cap that is closer to the warm start than the given one, or else that one. */
    RevisedPlan.Snapshot improve(RevisedPlan.Snapshot known) {
        RevisedPlan.Snapshot best = known;
        while (best.moved() + best.inversions() > 0 && !budget.isSpent()) {
            int late = reweighAndPickLateMachine();
            if (late == NONE && plan.isCloserThan(best) && sequences.objective() <= cap) {
                best = plan.snapshot();
            }
            change = -distance();
            ruin(late);
            while (removedCount > 0) {
                int index = random.below(removedCount);
                insert(removed[index]);
                removed[index] = removed[--removedCount];
            }
            if (change + distance() <= TEMPERATURE * random.exponential()) {
                plan.commit();
            } else {
                plan.undo();
            }
        }
        return best;
    }

    private double distance() {
        return plan.moved() + inversionCost * (double) plan.inversions();
    }

    private int reweighAndPickLateMachine() {
        int picked = NONE;
        int late = 0;
        for (int machine = 0; machine < weight.length; machine++) {
            if (sequences.on(machine).overrun() > 0) {
                weight[machine] = Math.min(GREATEST_WEIGHT, weight[machine] * GROWTH);
                picked = random.below(++late) == 0 ? machine : picked;
            } else {
                weight[machine] = Math.max(LEAST_WEIGHT, weight[machine] * DECAY);
            }
        }
        budget.spend(20L + weight.length);
        return picked;
    }

    private void ruin(int late) {
        int job;
        if (late != NONE && random.below(3) > 0) {
            job = jobUpToFirstLate(sequences.on(late));
        } else if (plan.moved() > 0 && random.below(4) > 0) {
            job = plan.movedJob(random.below(plan.moved()));
        } else {
            job = random.below(instance.jobCount());
        }
        TimedSequence first = sequences.on(plan.machineOf(job));
        int at = first.positionOf(job);
        moment = first.endBefore(at);
        removeRun(plan.machineOf(job), at);
        for (int runs = random.below(MOST_RUNS); runs > 0; runs--) {
            int machine = start.away(job, plan.machineOf(job)) == 1
                    ? start.home(job)
                    : instance.eligibleMachine(job, random.below(instance.eligibleCount(job)));
            TimedSequence sequence = sequences.on(machine);
            if (sequence.size() > 0) {
                int centre = sequence.countEndingBy(moment);
                int reach = random.below(2) == 0 ? LONGEST_RUN : REACH;
                int from = Math.max(0, centre - reach);
                removeRun(machine, from + random.below(Math.min(sequence.size(), centre + reach) - from));
            }
            job = removed[random.below(removedCount)];
        }
    }

    private int jobUpToFirstLate(TimedSequence sequence) {
        int late = 0;
        while (sequence.overrunBefore(late + 1) <= 0) {
            late++;
        }
        return sequence.job(late - random.below(1 + Math.min(late, random.below(2) == 0 ? LONGEST_RUN : late)));
    }

    /** Removes a run that holds the job at this position. */
    private void removeRun(int machine, int held) {
        TimedSequence sequence = sequences.on(machine);
        int length = 1 + random.below(LONGEST_RUN);
        int at = Math.max(0, held - random.below(length));
        budget.spend((instance.hasBreaks() ? 6L : 1L) * sequence.size());
        change -= penalty(machine, sequence.overrun());
        for (; length > 0 && at < sequence.size(); length--) {
            int job = sequence.job(at);
            removed[removedCount++] = job;
            plan.remove(machine, at);
            change -= workCost(sequence, at, job);
        }
        change += penalty(machine, sequence.overrun());
    }

    /** Tries the job's home first: a place there that costs less than being away spares it the other machines. */
    private void insert(int job) {
        int home = start.home(job);
        int bestMachine = NONE;
        int bestPlace = 0;
        double least = Double.POSITIVE_INFINITY;
        double bestChange = 0;
        for (int k = home == WarmStart.NO_HOME ? 0 : -1; k < instance.eligibleCount(job); k++) {
            int machine = k < 0 ? home : instance.eligibleMachine(job, k);
            budget.spend(2);
            if (k >= 0
                    && (machine == home
                            || start.away(job, machine) + WORK_COST * perMeanTime * instance.eligibleTime(job, k)
                                    >= least)) {
                continue;
            }
            TimedSequence sequence = sequences.on(machine);
            int centre = sequence.size() <= 2 * REACH ? REACH : sequence.countEndingBy(moment);
            int from = Math.max(0, centre - REACH);
            int to = Math.min(sequence.size(), centre + REACH);
            double before = penalty(machine, sequence.overrun());
            int inversions = plan.inversionsAt(machine, from, job);
            for (int at = from; at <= to; at++) {
                double added =
                        penalty(machine, sequence.overrunWith(at, at, job)) - before + workCost(sequence, at, job);
                double cost = added + start.away(job, machine) + inversionCost * inversions;
                if (cost < least && (bestMachine == NONE || random.below(SKIP_ODDS) > 0)) {
                    least = cost;
                    bestChange = added;
                    bestMachine = machine;
                    bestPlace = at;
                }
                inversions += at < to ? plan.earlierOrder(machine, job, sequence.job(at)) : 0;
            }
            budget.spend(10 + 5L * (to - from));
        }
        change += bestChange;
        plan.insert(bestMachine, bestPlace, job);
    }

    private double workCost(TimedSequence sequence, int at, int job) {
        return WORK_COST * perMeanTime * (double) sequence.addedWork(at, job);
    }

    private double penalty(int machine, long overrun) {
        return overrun <= 0 ? 0 : weight[machine] * (LEAST_OVERRUN + perMeanTime * (double) overrun);
    }
}
