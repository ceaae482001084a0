package org.lmaxsolver.replan;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.internal.Weights;
import org.lmaxsolver.polish.EditableAssignment;

/** An earlier schedule carried over to an instance by the names of jobs and machines. On a shop, or with weights, it keeps its order. */
public final class WarmStart {
    /** The home of a job that is new, or whose earlier machine is gone or can no longer run it. */
    static final int NO_HOME = -1;

    private final Schedule earlier;
    private final int[] home;
    private final Schedule schedule;

    // The earlier order, which only a shop has use for.
    private final int[][] atHome;
    private final int[] rank;
    private final Schedule inEarlierOrder;

    public WarmStart(Instance instance, Schedule earlier, BooleanSupplier stop) {
        this.earlier = earlier;
        home = homes(instance, earlier);
        boolean shop = Feature.anyIn(instance);
        atHome = shop ? CarriedOrder.atHome(instance, earlier, home) : new int[0][];
        rank = new int[shop ? home.length : 0];
        for (int[] jobs : atHome) {
            for (int at = 0; at < jobs.length; at++) {
                rank[jobs[at]] = at;
            }
        }
        inEarlierOrder = shop
                ? CarriedOrder.completed(instance, atHome, home)
                : Schedule.of(instance, withHomelessPlaced(instance, home));
        // Where the best order is known, the search starts from it. The earlier one comes back in the end, if it is as
        // good.
        if (!shop || !Feature.deadlineOrderIsBest(instance)) {
            schedule = inEarlierOrder;
        } else if (instance.hasWeights()) {
            schedule = Weights.ordered(instance, inEarlierOrder, stop);
        } else {
            schedule = Schedule.of(instance, Incumbent.assignmentOf(inEarlierOrder));
        }
    }

    /** On a shop, every job at home in its earlier order, and the others fitted in. */
    Schedule inEarlierOrder() {
        return inEarlierOrder;
    }

    /** On a shop, the job's earlier position among those that share its home. */
    int rank(int job) {
        return rank[job];
    }

    int jobAtHome(int machine, int position) {
        return atHome[machine][position];
    }

    Schedule earlier() {
        return earlier;
    }

    /** The job's earlier machine, or {@link #NO_HOME}. */
    int home(int job) {
        return home[job];
    }

    /** Every job at home, and the others fitted in greedily. */
    public Schedule schedule() {
        return schedule;
    }

    /** 1 if the job would have left its home to be on this machine, else 0. */
    int away(int job, int machine) {
        return home[job] == NO_HOME || home[job] == machine ? 0 : 1;
    }

    int countMoved(int[] machineOfJob) {
        int moved = 0;
        for (int job = 0; job < home.length; job++) {
            moved += away(job, machineOfJob[job]);
        }
        return moved;
    }

    private static int[] homes(Instance instance, Schedule earlier) {
        Instance old = earlier.instance();
        if (old.equals(instance)) {
            return Incumbent.assignmentOf(earlier);
        }
        int[] newMachine = new int[old.machineCount()];
        Arrays.setAll(newMachine, machine -> instance.machineIndex(old.machineName(machine)));
        int[] home = new int[instance.jobCount()];
        int next = 0;
        for (int job = 0; job < home.length; job++) {
            String name = instance.jobName(job);
            // Jobs mostly keep their order, which spares a look-up.
            int oldJob = next < old.jobCount() && old.jobName(next).equals(name) ? next : old.jobIndex(name);
            int machine = oldJob < 0 ? NO_HOME : newMachine[earlier.machineOf(oldJob)];
            home[job] = machine >= 0 && instance.canRun(job, machine) ? machine : NO_HOME;
            next = oldJob < 0 ? next : oldJob + 1;
        }
        return home;
    }

    /** Puts each homeless job where its machine would be least late, if it delayed all the jobs at home there. */
    private static int[] withHomelessPlaced(Instance instance, int[] home) {
        if (Arrays.stream(home).noneMatch(machine -> machine == NO_HOME)) {
            return home;
        }
        int[] order = instance.jobsByDueDate();
        long[] load = new long[instance.machineCount()];
        long[] worst = new long[load.length];
        Arrays.setAll(load, instance::readyTime);
        Arrays.fill(worst, -EditableAssignment.NEVER_DUE);
        for (int job : order) {
            if (home[job] != NO_HOME) {
                load[home[job]] += instance.time(job, home[job]);
                worst[home[job]] =
                        Math.max(worst[home[job]], load[home[job]] - EditableAssignment.dueOf(instance, job));
            }
        }
        Arrays.setAll(load, instance::readyTime);
        int[] machineOfJob = home.clone();
        for (int job : order) {
            if (home[job] == NO_HOME) {
                machineOfJob[job] = leastLate(instance, job, load, worst);
                worst[machineOfJob[job]] += instance.time(job, machineOfJob[job]);
            }
            load[machineOfJob[job]] += instance.time(job, machineOfJob[job]);
        }
        return machineOfJob;
    }

    private static int leastLate(Instance instance, int job, long[] load, long[] worst) {
        int best = NO_HOME;
        long least = Long.MAX_VALUE;
        for (int k = 0; k < instance.eligibleCount(job); k++) {
            int machine = instance.eligibleMachine(job, k);
            long own = load[machine] - EditableAssignment.dueOf(instance, job);
            long lateness =
                    instance.eligibleTime(job, k) + (instance.hasDue(job) ? Math.max(own, worst[machine]) : own);
            if (lateness < least) {
                least = lateness;
                best = machine;
            }
        }
        return best;
    }
}
