package org.lmaxsolver.replan;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.StepBudget;
import org.lmaxsolver.internal.TimedSequence;

/** {@link Relabelling} for a shop: two machines exchange their whole sequences, each in its order. */
final class ShopRelabelling {
    private static final int STEPS_PER_TIMED_JOB = 16;

    private ShopRelabelling() {}

    static void apply(Instance instance, int[][] sequences, WarmStart start, long cap, StepBudget budget) {
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int machine = 0; machine < sequences.length; machine++) {
                int[] here = sequences[machine];
                int best = machine;
                int bestGain = 0;
                for (int at = 0; at < here.length && !budget.isSpent(); at++) {
                    int other = start.home(here[at]);
                    if (other == WarmStart.NO_HOME || other == machine) {
                        continue;
                    }
                    int[] there = sequences[other];
                    budget.spend((long) here.length + there.length);
                    int gain = gain(start, here, machine, other) + gain(start, there, other, machine);
                    if (gain > bestGain
                            && fits(instance, here, other, cap, budget)
                            && fits(instance, there, machine, cap, budget)) {
                        best = other;
                        bestGain = gain;
                    }
                }
                sequences[machine] = sequences[best];
                sequences[best] = here;
                improved |= best != machine;
            }
        }
    }

    private static int gain(WarmStart start, int[] jobs, int from, int to) {
        int gain = 0;
        for (int job : jobs) {
            gain += start.away(job, from) - start.away(job, to);
        }
        return gain;
    }

    private static boolean fits(Instance instance, int[] jobs, int machine, long cap, StepBudget budget) {
        budget.spend((long) STEPS_PER_TIMED_JOB * jobs.length);
        for (int job : jobs) {
            if (!instance.canRun(job, machine)) {
                return false;
            }
        }
        return new TimedSequence(instance, machine, jobs, cap).objective() <= cap;
    }
}
