package org.lmaxsolver.core;

/** Checks that any order of any jobs ends by {@link Instance#MAX_VALUE}, so that no sum of times or weighted lateness can overflow. */
final class Horizon {
    private Horizon() {}

    static void check(Instance instance) {
        long from = lastArrival(instance);
        long end = endWithoutBreaks(instance, from);
        if (instance.hasBreaks()) {
            checkCalendars(instance, from, end - from);
        }
        if (instance.hasWeights()) {
            checkWeights(instance, lastEnd(instance));
        }
    }

    /** No job ends later than this, in any order with no needless waiting. */
    static long lastEnd(Instance instance) {
        long from = lastArrival(instance);
        return Math.max(endWithoutBreaks(instance, from), instance.hasBreaks() ? lastEndWithBreaks(instance, from) : 0);
    }

    /** The latest release or ready time. */
    private static long lastArrival(Instance instance) {
        long from = instance.shop.releases().latest;
        for (long ready : instance.machines.ready) {
            from = Math.max(from, ready);
        }
        return from;
    }

    private static long endWithoutBreaks(Instance instance, long from) {
        Setups setups = instance.shop.setups();
        long changeover = setups.longestInTables();
        long end = from;
        for (int job = 0; job < instance.jobCount(); job++) {
            // All given times count, so that the relaxed instance is within the limit too.
            long longest = Saturating.add(instance.givenTimes.longestTime(job), changeover + setups.own(job));
            if (longest > Instance.MAX_VALUE - end) {
                throw overflow(instance, job);
            }
            end += longest;
        }
        return end;
    }

    private static long lastEndWithBreaks(Instance instance, long from) {
        long[] work = mostWork(instance);
        long last = from;
        for (int machine = 0; machine < work.length; machine++) {
            WorkingTime clock = instance.workingTime(machine);
            if (!clock.isNeverOpen() && work[machine] > 0) {
                last = Math.max(last, clock.endOf(clock.before(from) + work[machine]));
            }
        }
        return last;
    }

    private static void checkWeights(Instance instance, long lastEnd) {
        for (int job = 0; job < instance.jobCount(); job++) {
            long latest = instance.hasDue(job) ? Math.max(1, lastEnd - instance.due(job)) : 1;
            long most = Math.max(1, Instance.MAX_VALUE / latest);
            if (instance.weight(job) > most) {
                throw new IllegalArgumentException("the weight of job " + instance.jobName(job) + " is "
                        + instance.weight(job) + "; it must be from 1 to " + most + ", since the job could be " + latest
                        + " late and the product may be at most " + Instance.MAX_VALUE);
            }
        }
    }

    private static void checkCalendars(Instance instance, long from, long allWork) {
        long[] work = {};
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            WorkingTime clock = instance.workingTime(machine);
            if (clock.isNeverOpen() || endsInTime(clock, from, allWork)) {
                continue;
            }
            work = work.length == 0 ? mostWork(instance) : work;
            if (work[machine] > 0 && !endsInTime(clock, from, work[machine])) {
                throw new IllegalArgumentException("machine " + instance.machineName(machine)
                        + " is open too little: all the jobs that it can run, with their setups, must be able to end by "
                        + Instance.MAX_VALUE + "; use a coarser unit, or end its last break sooner");
            }
        }
    }

    private static boolean endsInTime(WorkingTime clock, long from, long work) {
        return clock.endOf(clock.before(from) + work) <= Instance.MAX_VALUE;
    }

    /** For each machine, the time and the longest setup of every job that it could run if no job were pinned. */
    private static long[] mostWork(Instance instance) {
        long[] work = new long[instance.machineCount()];
        Setups setups = instance.shop.setups();
        for (int job = 0; job < instance.jobCount(); job++) {
            for (int k = 0; k < instance.times.count(job); k++) {
                int machine = instance.times.machine(job, k);
                SetupTable table = setups.tables.of(machine);
                work[machine] += instance.times.time(job, k) + setups.own(job) + (table == null ? 0 : table.longest);
            }
        }
        return work;
    }

    private static IllegalArgumentException overflow(Instance instance, int job) {
        ProcessingTimes times = instance.givenTimes;
        long longest = times.longestTime(job);
        int k = 0;
        while (times.time(job, k) != longest) {
            k++;
        }
        return new IllegalArgumentException("the times could overflow at job " + instance.jobName(job) + " on machine "
                + instance.machineName(times.machine(job, k)) + ": the latest ready time"
                + (instance.hasReleases() ? " or release" : "") + " and every job's longest time"
                + (instance.hasSetups() ? " and setup" : "") + " must add up to a value from 0 to "
                + Instance.MAX_VALUE + "; use a coarser unit");
    }
}
