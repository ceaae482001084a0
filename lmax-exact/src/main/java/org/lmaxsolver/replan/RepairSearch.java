package org.lmaxsolver.replan;

import static org.lmaxsolver.polish.Exchanges.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.StepBudget;
import org.lmaxsolver.internal.DueDateSequence;
import org.lmaxsolver.polish.EditableAssignment;
import org.lmaxsolver.polish.Exchanges;

/**
 * A tabu search for a plan that keeps lateness under a cap with few jobs away from home.
 *
 * <p>Each job that is away costs 1, and each machine's overrun of the cap costs a weight that grows while the machine
 * overruns and decays otherwise. A move that pushes the overrun on to another machine is thus taken sooner or later, so
 * chains of any length arise from single moves and swaps. Under the cap it sends a job home by force, and it takes back
 * a series of moves that does not get under the cap again.
 */
final class RepairSearch {
    private static final double GROWTH = 1.3;
    private static final double DECAY = 0.98;
    /** What an overrun of one mean job time costs at least, counted in moved jobs. */
    private static final double LEAST_WEIGHT = 30;

    private static final double GREATEST_WEIGHT = 1e9;
    /** A slight preference for quick machines, which leaves room for later moves. */
    private static final double TIME_COST = 0.3;

    private static final int TENURE = 3;
    private static final int RETURNS_PER_STEP = 2;
    private static final int STEPS_PER_CHOICE = 5_000;
    private static final int UPHILL_ODDS = 4;
    private static final int STEPS_TO_RECOVER = 20;
    private static final int STEPS_TO_REPAIR = 500;

    private final Instance instance;
    private final EditableAssignment sequences;
    private final WarmStart start;
    private final long cap;
    private final SplitMix random;
    private final double[] weight;
    private final int[] frozenUntil;
    private final IntArrayList away = new IntArrayList();
    /** Makes costs independent of the unit of time. */
    private final double perMeanTime;

    /** Job and former machine of each move since the last plan under the cap. */
    private final IntArrayList trail = new IntArrayList();

    private final int patience;
    private int step;
    private int fewest;
    private double bestCost;
    private int bestJob;
    private int bestMachine;
    private int bestPartner;

    RepairSearch(EditableAssignment sequences, WarmStart start, long cap, SplitMix random) {
        instance = sequences.instance();
        this.sequences = sequences;
        this.start = start;
        this.cap = cap;
        this.random = random;
        weight = new double[instance.machineCount()];
        patience = sequences.maxLateness() <= cap ? STEPS_TO_RECOVER : STEPS_TO_REPAIR;
        Arrays.fill(weight, LEAST_WEIGHT);
        frozenUntil = new int[instance.jobCount()];
        long total = 0;
        for (int job = 0; job < frozenUntil.length; job++) {
            total += instance.time(job, sequences.assignment()[job]);
            if (start.away(job, sequences.assignment()[job]) == 1) {
                away.add(job);
            }
        }
        perMeanTime = frozenUntil.length / (double) Math.max(1, total);
    }

    /** Returns a plan under the cap that moves fewer jobs than the given one, or else that one. */
    int[] improve(int[] known, StepBudget budget) {
        int[] best = known;
        fewest = start.countMoved(known);
        int failures = 0;
        int anchorStep = 0;
        for (step = 1; fewest > 0 && !budget.isSpent(); step++) {
            int late = reweighAndPickLateMachine(budget);
            if (late == NONE) {
                trail.clear();
                anchorStep = step;
                if (away.size() < fewest) {
                    fewest = away.size();
                    best = sequences.assignment().clone();
                    budget.spend(best.length / 16);
                }
            } else if (step - anchorStep > (long) patience * Integer.lowestOneBit(failures + 1)) {
                failures++;
                anchorStep = step;
                retreat(budget);
                continue;
            }
            takeStep(late, budget);
        }
        return best;
    }

    private void takeStep(int late, StepBudget budget) {
        bestCost = Double.POSITIVE_INFINITY;
        bestJob = NONE;
        if (late != NONE) {
            considerLeaving(late, budget);
        }
        considerReturns(budget);
        if (bestJob != NONE && (bestCost < 0 || late == NONE || random.below(UPHILL_ODDS) == 0)) {
            if (bestPartner != NONE) {
                moveAndFreeze(bestPartner, sequences.assignment()[bestJob], budget);
            }
            moveAndFreeze(bestJob, bestMachine, budget);
        }
    }

    /** Goes back to the last plan under the cap, or to the first plan if there has been none. */
    private void retreat(StepBudget budget) {
        while (!trail.isEmpty() && !budget.isSpent()) {
            int machine = trail.popInt();
            move(trail.popInt(), machine, budget);
        }
        Arrays.fill(weight, LEAST_WEIGHT);
    }

    private void moveAndFreeze(int job, int machine, StepBudget budget) {
        trail.add(job);
        trail.add(sequences.assignment()[job]);
        move(job, machine, budget);
        frozenUntil[job] = step + 1 + random.below(TENURE);
    }

    private int reweighAndPickLateMachine(StepBudget budget) {
        int picked = NONE;
        int late = 0;
        for (int machine = 0; machine < weight.length; machine++) {
            if (sequences.on(machine).maxLateness() > cap) {
                weight[machine] = Math.min(GREATEST_WEIGHT, weight[machine] * (bestCost < 0 ? 1 : GROWTH));
                picked = random.below(++late) == 0 ? machine : picked;
            } else {
                weight[machine] = Math.max(LEAST_WEIGHT, weight[machine] * DECAY);
            }
        }
        budget.spend(4L + weight.length);
        return picked;
    }

    /** On a large instance, looks at only some of the jobs that could help, from a random one on. */
    private void considerLeaving(int machine, StepBudget budget) {
        DueDateSequence sequence = sequences.on(machine);
        int useful = 0;
        while (useful < sequence.size() && sequence.maxLatenessFrom(useful) > cap) {
            useful++;
        }
        long enough = budget.left() - STEPS_PER_CHOICE;
        int first = random.below(useful);
        for (int index = 0; index < useful && budget.left() > enough; index++) {
            int at = (first + index) % useful;
            int job = sequence.job(at);
            for (int k = 0; frozenUntil[job] < step && k < instance.eligibleCount(job) && !budget.isSpent(); k++) {
                if (instance.eligibleMachine(job, k) != machine) {
                    consider(machine, at, instance.eligibleMachine(job, k), instance.eligibleTime(job, k), budget);
                }
            }
        }
        budget.spend(useful / 4);
    }

    private void considerReturns(StepBudget budget) {
        int count = Math.min(away.size(), RETURNS_PER_STEP);
        int first = away.isEmpty() ? 0 : random.below(away.size());
        for (int index = 0; index < count; index++) {
            int job = away.getInt((first + index) % away.size());
            if (frozenUntil[job] < step) {
                int machine = sequences.assignment()[job];
                int at = sequences.on(machine).position(job, EditableAssignment.dueOf(instance, job));
                consider(machine, at, start.home(job), instance.time(job, start.home(job)), budget);
            }
        }
    }

    /** Prices sending the job at {@code out} to the other machine, alone and for each of its jobs. */
    private void consider(int machine, int out, int other, long timeThere, StepBudget budget) {
        DueDateSequence here = sequences.on(machine);
        DueDateSequence there = sequences.on(other);
        int job = here.job(out);
        long due = here.due(out);
        int in = there.position(job, due);
        int leaves = start.away(job, other) - start.away(job, machine);
        double base = TIME_COST * perMeanTime * (double) (timeThere - here.time(out))
                - penalty(machine, here.maxLateness())
                - penalty(other, there.maxLateness());
        double leastHere = penalty(machine, Exchanges.maxLateness(here, out, NONE, 0, 0));
        budget.spend(4L + there.size());
        for (int back = NONE; back < there.size(); back++) {
            int partner = back == NONE ? NONE : there.job(back);
            int moves = leaves + (back == NONE ? 0 : start.away(partner, machine) - start.away(partner, other));
            if ((moves >= 0 && away.size() + moves >= fewest) || (back != NONE && frozenUntil[partner] >= step)) {
                continue;
            }
            double cost = base + moves - (back == NONE ? 0 : TIME_COST * perMeanTime * (double) there.time(back));
            if (cost + leastHere + penalty(other, Exchanges.maxLatenessAtLeast(there, back, in, due, timeThere))
                            >= bestCost
                    || (back != NONE && !instance.canRun(partner, machine))) {
                continue;
            }
            if (back == NONE) {
                cost += leastHere;
            } else {
                long time = instance.time(partner, machine);
                int backIn = here.position(partner, there.due(back));
                cost += TIME_COST * perMeanTime * (double) time
                        + penalty(machine, Exchanges.maxLateness(here, out, backIn, there.due(back), time));
                budget.spend(4L + (Math.abs(out - backIn) + Math.abs(back - in)) / 4);
            }
            cost += penalty(other, Exchanges.maxLateness(there, back, in, due, timeThere));
            if (cost < bestCost) {
                bestCost = cost;
                bestJob = job;
                bestMachine = other;
                bestPartner = partner;
            }
        }
    }

    private double penalty(int machine, long worst) {
        return worst <= cap ? 0 : weight[machine] * perMeanTime * (double) (worst - cap);
    }

    private void move(int job, int machine, StepBudget budget) {
        int change = start.away(job, machine) - start.away(job, sequences.assignment()[job]);
        if (change > 0) {
            away.add(job);
        } else if (change < 0) {
            budget.spend(away.size() / 8);
            away.rem(job);
        }
        sequences.move(job, machine, budget);
    }
}
