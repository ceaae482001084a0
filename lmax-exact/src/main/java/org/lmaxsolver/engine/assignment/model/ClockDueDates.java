package org.lmaxsolver.engine.assignment.model;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.MachineClocks;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** One target's deadlines on the machines' own clocks, in whole units, to serve as due dates that differ by machine. */
final class ClockDueDates {
    /** Reading a clock is slow, so deadlines are kept where they take no more memory than this many. */
    private static final int MOST_KEPT = 1 << 22;

    private final MachineClocks clocks;
    private final MachineTypes types;
    private final int[] callerJob;
    private final long target;
    private final long unit;
    /** Jobs with the same due date share a row. */
    private final int[] rowOfJob;

    private final long[] kept;

    ClockDueDates(
            Instance instance,
            MachineClocks clocks,
            MachineTypes types,
            int[] callerJob,
            long target,
            long unit,
            WorkMeter meter) {
        this.clocks = clocks;
        this.types = types;
        this.callerJob = callerJob;
        this.target = target;
        this.unit = unit;
        rowOfJob = new int[callerJob.length];
        for (int job = 1; job < callerJob.length; job++) {
            rowOfJob[job] =
                    rowOfJob[job - 1] + (instance.due(callerJob[job]) == instance.due(callerJob[job - 1]) ? 0 : 1);
        }
        long cells = (rowOfJob[callerJob.length - 1] + 1L) * types.count();
        kept = new long[cells <= MOST_KEPT ? (int) cells : 0];
        for (int job = 0, cell = 0; cell < kept.length; job++) {
            if (job == 0 || rowOfJob[job] != rowOfJob[job - 1]) {
                for (int type = 0; type < types.count(); type++) {
                    kept[cell++] = read(job, types.leader(type));
                }
                meter.spend(Cost.TRIAL * types.count());
            }
        }
    }

    long of(int job, int machine) {
        return kept.length == 0 ? read(job, machine) : kept[rowOfJob[job] * types.count() + types.typeOf(machine)];
    }

    private long read(int job, int machine) {
        return Math.floorDiv(clocks.deadline(callerJob[job], machine, target), unit);
    }
}
