package org.lmaxsolver.engine.sequence.model;

import java.util.Arrays;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** The pairs that are still possible at one target, and the groups of machines that they leave interchangeable. */
public final class LivePairs {
    private final TimeWindows windows;
    private final ShopPairs pairs;
    private final int jobs;
    private final int machines;
    private final long[] live;
    private final int[] choices;
    private final int[] groupOf;
    private final int[] leader;
    private final int[] twins;
    private int groups;

    public LivePairs(TimeWindows windows) {
        this.windows = windows;
        pairs = windows.pairs();
        jobs = pairs.shop().jobCount();
        machines = pairs.shop().machineCount();
        live = windows.fitting();
        choices = new int[jobs];
        groupOf = new int[machines];
        leader = new int[machines];
        twins = new int[machines];
        restore(live);
    }

    public TimeWindows windows() {
        return windows;
    }

    public long[] snapshot() {
        return live.clone();
    }

    public void restore(long[] snapshot) {
        System.arraycopy(snapshot, 0, live, 0, live.length);
        Arrays.fill(choices, 0);
        for (int machine = 0; machine < machines; machine++) {
            for (int job = 0; job < jobs; job++) {
                choices[job] += isLive(job, machine) ? 1 : 0;
            }
        }
    }

    public boolean isLive(int job, int machine) {
        int pair = pairs.pair(job, machine);
        return (live[pair >>> 6] & (1L << pair)) != 0;
    }

    /** How many machines the job has left. */
    public int choices(int job) {
        return choices[job];
    }

    /** Whether the job has only one machine left, and must be in its sequence. */
    public boolean isFixed(int job) {
        return choices[job] == 1 && !windows.isOptional(job);
    }

    /** Whether some job has nowhere to go. */
    public boolean isContradictory() {
        for (int job = 0; job < jobs; job++) {
            if (choices[job] == 0 && !windows.isOptional(job)) {
                return true;
            }
        }
        return false;
    }

    public void forbid(int job, int machine) {
        if (isLive(job, machine)) {
            int pair = pairs.pair(job, machine);
            live[pair >>> 6] &= ~(1L << pair);
            choices[job]--;
        }
    }

    public void forbidInGroup(int job, int group) {
        for (int machine = leader[group], left = twins[group]; left > 0; machine++) {
            if (groupOf[machine] == group) {
                forbid(job, machine);
                left--;
            }
        }
    }

    public void fix(int job, int machine) {
        for (int other = 0; other < machines; other++) {
            if (other != machine) {
                forbid(job, other);
            }
        }
    }

    /** Groups the twin machines that have the same jobs left. The groups stand until the next call. */
    public void regroup(WorkMeter meter) {
        groups = 0;
        for (int machine = 0; machine < machines; machine++) {
            int group = pairs.firstTwin(machine) == machine ? groups : 0;
            while (group < groups && !isAlike(machine, leader[group])) {
                group++;
            }
            if (group == groups) {
                leader[groups] = machine;
                twins[groups++] = 0;
            }
            groupOf[machine] = group;
            twins[group]++;
            meter.spend(Cost.READ * jobs);
        }
    }

    private boolean isAlike(int machine, int other) {
        boolean alike = pairs.firstTwin(machine) == pairs.firstTwin(other);
        for (int job = 0; job < jobs && alike; job++) {
            alike = isLive(job, machine) == isLive(job, other);
        }
        return alike;
    }

    public int groupCount() {
        return groups;
    }

    public int groupOf(int machine) {
        return groupOf[machine];
    }

    public int leader(int group) {
        return leader[group];
    }

    public int twins(int group) {
        return twins[group];
    }
}
