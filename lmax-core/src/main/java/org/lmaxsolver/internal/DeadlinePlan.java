package org.lmaxsolver.internal;

import java.util.Arrays;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** A {@link TimedPlan} with a target for the objective, for rules that put in or take out one job at a time. */
public final class DeadlinePlan {
    private final Instance instance;
    private final TimedPlan plan;
    private final Change change;
    private final long[] deadlineOfJob;
    private final Overrun[] overruns;
    private final long[] objectives;

    /** Which machines' overruns follow the present target and order. Most are not asked about. */
    private final boolean[] isFresh;

    private long target = Long.MAX_VALUE;

    /** The plan is expected to end at about the given moment. */
    public DeadlinePlan(Instance instance, int[][] jobsOfMachine, long end) {
        this.instance = instance;
        plan = new TimedPlan(new LookupTables(instance, end), jobsOfMachine);
        change = new Change(plan);
        deadlineOfJob = new long[instance.jobCount()];
        Arrays.fill(deadlineOfJob, Instance.MAX_VALUE);
        overruns = new Overrun[instance.machineCount()];
        Arrays.setAll(overruns, machine -> new Overrun(plan, machine, deadlineOfJob));
        objectives = new long[overruns.length];
        Arrays.setAll(objectives, machine -> Lateness.of(instance, plan.on(machine)));
        isFresh = new boolean[overruns.length];
    }

    public TimedSequence on(int machine) {
        return plan.on(machine);
    }

    /** {@link Lateness#NEVER_LATE} if no job has a due date. */
    public long objective() {
        return Arrays.stream(objectives).max().orElse(Lateness.NEVER_LATE);
    }

    public long objectiveOf(int machine) {
        return objectives[machine];
    }

    public void setTarget(long newTarget) {
        if (newTarget != target) {
            target = newTarget;
            Lateness.writeDeadlines(instance, target, deadlineOfJob);
            Arrays.fill(isFresh, false);
        }
    }

    /**
     * The change that puts a job, or {@link LookupTables#NONE}, in place of those {@code from} up to {@code to}. It holds
     * until the next call on this plan that names a place.
     */
    public Change replacing(int machine, int from, int to, int job) {
        change.keep(plan.on(machine), from);
        if (job != LookupTables.NONE) {
            change.add(job);
        }
        return change.addOwn(to, plan.on(machine).size());
    }

    /** The machine's {@link Overrun} of the target after a change. */
    public long overrun(Change ofMachine) {
        int machine = ofMachine.sequence().machine();
        if (!isFresh[machine]) {
            isFresh[machine] = true;
            overruns[machine].refresh(0);
        }
        return overruns[machine].after(ofMachine);
    }

    /** Whether the machine would meet the target after {@link #replace}. */
    public boolean meetsTarget(int machine, int from, int to, int job) {
        Change replacement = replacing(machine, from, to, job);
        return overrun(replacement) <= 0 && Lateness.after(instance, replacement, target) <= target;
    }

    public void replace(int machine, int from, int to, int job) {
        plan.make(replacing(machine, from, to, job));
        objectives[machine] = Lateness.of(instance, plan.on(machine));
        isFresh[machine] = false;
    }

    public Schedule toSchedule() {
        return plan.toSchedule();
    }
}
