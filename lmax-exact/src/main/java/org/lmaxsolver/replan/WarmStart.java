package org.lmaxsolver.replan;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.internal.Weights;

/**
 * An earlier schedule carried over to an instance by the names of jobs and machines. A job's <em>home</em> is the machine
 * that it had there.
 */
public final class WarmStart {
    /** The home of a job that the earlier schedule lacks. */
    static final int NEW = -1;

    /** The home of a job whose earlier machine is gone, or can no longer run it. */
    static final int DISPLACED = -2;

    /** Stands for the due date of a job without one, and is safe to subtract. */
    private static final long NEVER_DUE = 2 * Instance.MAX_VALUE;

    private final Instance instance;
    private final Schedule earlier;
    private final int[] home;
    private final int[][] atHome;
    private final int[] rank;
    private final Schedule schedule;
    private final Goal reassignedJobs;

    /** Made on first use, since the default for the paper's problem has no use for it. */
    private @Nullable Schedule inEarlierOrder;

    public WarmStart(Instance instance, Schedule earlier, BooleanSupplier stop) {
        this.instance = instance;
        this.earlier = earlier;
        home = homes(instance, earlier);
        atHome = CarriedOrder.atHome(instance, earlier, home);
        rank = new int[home.length];
        for (int[] jobs : atHome) {
            for (int at = 0; at < jobs.length; at++) {
                rank[jobs[at]] = at;
            }
        }
        reassignedJobs = Goal.of("reassigned-jobs", (job, machine, end) -> isAway(job, machine) ? 1 : 0);
        // Where the best order is known, the search starts from it. The earlier one comes back in the end, if it is as
        // good.
        if (!Feature.anyIn(instance)) {
            schedule = Schedule.of(instance, withHomelessPlaced(instance, home));
        } else if (!Feature.deadlineOrderIsBest(instance)) {
            schedule = inEarlierOrder();
        } else if (instance.hasWeights()) {
            schedule = Weights.ordered(instance, inEarlierOrder(), stop);
        } else {
            schedule = Schedule.of(instance, Incumbent.assignmentOf(inEarlierOrder()));
        }
    }

    /** Every job at home in its earlier order, and the others fitted in. */
    public synchronized Schedule inEarlierOrder() {
        if (inEarlierOrder == null) {
            inEarlierOrder = CarriedOrder.completed(instance, atHome, home, earlier.makespan());
        }
        return inEarlierOrder;
    }

    /** For each machine, the jobs that a schedule gives it: those at home in their earlier order, and then the others. */
    public int[][] inEarlierOrder(Schedule assignment) {
        int[][] sequences = new int[atHome.length][];
        Arrays.setAll(sequences, machine -> IntStream.concat(
                        Arrays.stream(atHome[machine]).filter(job -> assignment.machineOf(job) == machine),
                        Arrays.stream(assignment.sequence(machine)).filter(job -> home[job] != machine))
                .toArray());
        return sequences;
    }

    /** Every job at home and the others fitted in, in the best order for the maximum lateness where that is known. */
    public Schedule schedule() {
        return schedule;
    }

    public Schedule earlier() {
        return earlier;
    }

    /** The goal that counts the jobs on another machine than before, in whatever order. */
    public Goal reassignedJobs() {
        return reassignedJobs;
    }

    /** The job's earlier machine, or a negative number if it has no home. */
    public int home(int job) {
        return home[job];
    }

    /** The job's earlier position among those that share its home. */
    public int rank(int job) {
        return rank[job];
    }

    public int jobAtHome(int machine, int rank) {
        return atHome[machine][rank];
    }

    /** Whether the job had another machine than this one. */
    public boolean isAway(int job, int machine) {
        return home[job] != NEW && home[job] != machine;
    }

    /** How many jobs must leave their earlier machine. */
    public long countDisplaced() {
        return Arrays.stream(home).filter(machine -> machine == DISPLACED).count();
    }

    /** Whether some job is new or displaced. */
    public boolean hasHomelessJobs() {
        return Arrays.stream(home).anyMatch(machine -> machine < 0);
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
            int machine = oldJob < 0 ? NEW : newMachine[earlier.machineOf(oldJob)];
            home[job] = oldJob < 0 ? NEW : machine >= 0 && instance.canRun(job, machine) ? machine : DISPLACED;
            next = oldJob < 0 ? next : oldJob + 1;
        }
        return home;
    }

    private static long dueOf(Instance instance, int job) {
        return Math.min(instance.due(job), NEVER_DUE);
    }

    /** Puts each homeless job where its machine would be least late, if it delayed all the jobs at home there. */
    private static int[] withHomelessPlaced(Instance instance, int[] home) {
        if (Arrays.stream(home).noneMatch(machine -> machine < 0)) {
            return home;
        }
        int[] order = instance.jobsByDueDate();
        long[] load = new long[instance.machineCount()];
        long[] worst = new long[load.length];
        Arrays.setAll(load, instance::readyTime);
        Arrays.fill(worst, -NEVER_DUE);
        for (int job : order) {
            if (home[job] >= 0) {
                load[home[job]] += instance.time(job, home[job]);
                worst[home[job]] = Math.max(worst[home[job]], load[home[job]] - dueOf(instance, job));
            }
        }
        Arrays.setAll(load, instance::readyTime);
        int[] machineOfJob = home.clone();
        for (int job : order) {
            if (home[job] < 0) {
                machineOfJob[job] = leastLate(instance, job, load, worst);
                worst[machineOfJob[job]] += instance.time(job, machineOfJob[job]);
            }
            load[machineOfJob[job]] += instance.time(job, machineOfJob[job]);
        }
        return machineOfJob;
    }

    private static int leastLate(Instance instance, int job, long[] load, long[] worst) {
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int k = 0; k < instance.eligibleCount(job); k++) {
            int machine = instance.eligibleMachine(job, k);
            long own = load[machine] - dueOf(instance, job);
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
