package org.lmaxsolver.engine;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** Proves small instances by depth-first enumeration in due-date order. */
public final class Engine {
    private static final int MAX_DEPTH = 1000;

    private final Instance instance;
    private final Supervisor supervisor;
    private final int[] order;
    private final int[] machineOf;
    private final long[] loads;
    private long best;

    private Engine(Instance instance, Schedule incumbent, Supervisor supervisor) {
        this.instance = instance;
        this.supervisor = supervisor;
        order = instance.jobsByDueDate();
        machineOf = new int[order.length];
        loads = new long[instance.machineCount()];
        java.util.Arrays.setAll(loads, instance::readyTime);
        best = incumbent.maxLateness();
    }

    public static void run(Instance instance, Schedule incumbent, EngineSettings settings, Supervisor supervisor) {
        var engine = new Engine(instance, incumbent, supervisor);
        if (instance.jobCount() <= MAX_DEPTH && engine.search(0, Long.MIN_VALUE)) {
            supervisor.offerBound(engine.best);
        }
    }

    /** Enumeration has no evidence to offer. */
    public static void certify(Instance instance, long bound, Supervisor supervisor) {}

    private boolean search(int depth, long worst) {
        if (worst >= best) {
            return true;
        }
        supervisor.addWork(1);
        if (supervisor.shouldStop()) {
            return false;
        }
        if (depth == order.length) {
            best = worst;
            supervisor.offerSchedule(machineOf.clone(), worst);
            return true;
        }
        int job = order[depth];
        for (int k = 0; k < instance.eligibleCount(job); k++) {
            int machine = instance.eligibleMachine(job, k);
            machineOf[job] = machine;
            loads[machine] += instance.eligibleTime(job, k);
            if (!search(depth + 1, Math.max(worst, loads[machine] - instance.due(job)))) {
                return false;
            }
            loads[machine] -= instance.eligibleTime(job, k);
        }
        return true;
    }
}
