package org.lmaxsolver.engine.sequence.search;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.Changeovers;
import org.lmaxsolver.engine.sequence.model.SetupClasses;
import org.lmaxsolver.engine.sequence.model.ShopModel;

/**
 * Sorts neighbouring jobs of zero length by release. A machine's clock stands still in a break, so it cannot see that one
 * of them waits there for another.
 */
final class ZeroLengthOrder {
    /** A job moves at most so far, which keeps a pass linear. */
    private static final int LONGEST_MOVE = 50;

    private ZeroLengthOrder() {}

    /** Replaces the sequences that this makes less late. */
    static void repair(ShopModel shop, int[][] sequences, WorkMeter meter) {
        for (int machine = 0; machine < sequences.length; machine++) {
            int[] sorted = sequences[machine].clone();
            if (sort(shop, machine, sorted, meter)) {
                meter.spend(4 * Cost.MOVE * sorted.length);
                if (shop.maxLateness(machine, sorted) < shop.maxLateness(machine, sequences[machine])) {
                    sequences[machine] = sorted;
                }
            }
        }
    }

    private static boolean sort(ShopModel shop, int machine, int[] jobs, WorkMeter meter) {
        boolean changed = false;
        for (int next = 1; next < jobs.length; next++) {
            for (int at = next; at > Math.max(0, next - LONGEST_MOVE) && mayGoFirst(shop, machine, jobs, at); at--) {
                int job = jobs[at];
                jobs[at] = jobs[at - 1];
                jobs[at - 1] = job;
                changed = true;
                meter.spend(Cost.TRIAL);
            }
        }
        meter.spend(Cost.VISIT * jobs.length);
        return changed;
    }

    private static boolean mayGoFirst(ShopModel shop, int machine, int[] jobs, int at) {
        Instance instance = shop.instance();
        if (shop.time(jobs[at], machine) > 0
                || shop.time(jobs[at - 1], machine) > 0
                || instance.release(jobs[at]) >= instance.release(jobs[at - 1])) {
            return false;
        }
        SetupClasses classes = shop.classes();
        Changeovers setups = shop.changeovers(machine);
        int before = at > 1 ? classes.ofJob(jobs[at - 2]) : classes.ofMachine(machine);
        int first = classes.ofJob(jobs[at - 1]);
        int second = classes.ofJob(jobs[at]);
        int after = at + 1 < jobs.length ? classes.ofJob(jobs[at + 1]) : SetupClasses.END;
        return setups.between(before, second) + setups.between(second, first) + setups.between(first, after)
                <= setups.between(before, first) + setups.between(first, second) + setups.between(second, after);
    }
}
