package org.lmaxsolver.core;

import java.util.Arrays;

/** Works out the values of those goals that a {@link Schedule} does not keep. */
final class GoalValues {
    private GoalValues() {}

    static long lateJobs(Schedule schedule) {
        long sum = 0;
        for (int job = 0; job < schedule.instance().jobCount(); job++) {
            if (schedule.lateness(job) > 0) {
                sum = Saturating.add(sum, schedule.instance().weight(job));
            }
        }
        return sum;
    }

    /** The sum of the weights, each times its job's lateness if wanted, with every job ending at the horizon. */
    static long mostWeightedSum(Instance instance, boolean timesLateness) {
        long horizon = Horizon.lastEnd(instance);
        long sum = 0;
        for (int job = 0; job < instance.jobCount(); job++) {
            if (instance.due(job) < horizon) {
                long factor = timesLateness ? horizon - instance.due(job) : 1;
                sum = Saturating.add(sum, Saturating.multiply(instance.weight(job), factor));
            }
        }
        return sum;
    }

    static long setupTime(Schedule schedule) {
        long sum = 0;
        for (int job = 0;
                schedule.instance().hasSetups() && job < schedule.instance().jobCount();
                job++) {
            sum += schedule.setupTime(job);
        }
        return sum;
    }

    static long ownSum(Goal goal, Schedule schedule) {
        Instance instance = schedule.instance();
        long sum = 0;
        for (int job = 0; job < instance.jobCount(); job++) {
            sum += goal.cost(instance, job, schedule.machineOf(job), schedule.end(job));
            if (Math.abs(sum) > Instance.MAX_VALUE) {
                throw new IllegalStateException("the sum of goal '" + goal.name() + "' overflows at job "
                        + instance.jobName(job) + ": it must be within " + Instance.MAX_VALUE + " of zero");
            }
        }
        return sum;
    }

    /** The jobs that have not moved are, on each machine, the longest run of its old jobs in their old order. */
    static long movedJobs(Schedule schedule, Schedule earlier) {
        Instance instance = schedule.instance();
        Instance old = earlier.instance();
        int[] oldPosition = new int[old.jobCount()];
        for (int machine = 0; machine < old.machineCount(); machine++) {
            int position = 0;
            for (int job : earlier.sequence(machine)) {
                oldPosition[job] = position++;
            }
        }
        boolean hasSameJobs = old.jobCount() == instance.jobCount() && old.jobs.names.equals(instance.jobs.names);
        long moved = 0;
        int[] lastOfRun = new int[instance.jobCount()];
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            int oldMachine = old.machineIndex(instance.machineName(machine));
            int longest = 0;
            for (int job : schedule.sequence(machine)) {
                int oldJob = hasSameJobs ? job : old.jobIndex(instance.jobName(job));
                moved += oldJob < 0 ? 0 : 1;
                if (oldJob >= 0 && earlier.machineOf(oldJob) == oldMachine) {
                    int length = -Arrays.binarySearch(lastOfRun, 0, longest, oldPosition[oldJob]) - 1;
                    lastOfRun[length] = oldPosition[oldJob];
                    longest = Math.max(longest, length + 1);
                }
            }
            moved -= longest;
        }
        return moved;
    }
}
