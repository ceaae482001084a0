package org.lmaxsolver.engine.assignment.kind;

import org.lmaxsolver.engine.assignment.model.MachineTypes;

/**
 * For each stage on the way down, until when each machine is free for the kinds before it. That is all that the later
 * kinds mean for the earlier. Machines stand in slots by type and then by falling time, so equal states look equal.
 */
final class FreeTimes {
    private final KindProblem problem;
    private final int[] typeOfSlot;
    private final long[][] until;
    private final int[][] machine;

    FreeTimes(KindProblem problem) {
        this.problem = problem;
        MachineTypes types = problem.types();
        int top = problem.kindCount();
        typeOfSlot = new int[problem.machineCount()];
        until = new long[top + 1][typeOfSlot.length];
        machine = new int[top + 1][typeOfSlot.length];
        for (int type = 0, slot = 0; type < types.count(); type++) {
            for (int twin = 0; twin < types.size(type); twin++, slot++) {
                typeOfSlot[slot] = type;
                until[top][slot] = problem.deadline(top, type);
                machine[top][slot] = types.member(type, twin);
            }
        }
    }

    int type(int slot) {
        return typeOfSlot[slot];
    }

    long[] at(int stage) {
        return until[stage];
    }

    int machine(int stage, int slot) {
        return machine[stage][slot];
    }

    /** Whether the machine has the same future as the one in the slot before. */
    boolean followsTwin(int stage, int slot) {
        return slot > 0 && typeOfSlot[slot] == typeOfSlot[slot - 1] && until[stage][slot] == until[stage][slot - 1];
    }

    /** Runs a kind as late as possible, in the given lots by rising slot, and so finds the stage before it. */
    void descend(int kind, long[] lots, int from, int to) {
        long[] times = until[kind];
        int[] machines = machine[kind];
        for (int slot = 0, next = from; slot < times.length; slot++) {
            int type = typeOfSlot[slot];
            long time = until[kind + 1][slot];
            if (next < to && Lots.slot(lots[next]) == slot) {
                time -= Lots.jobs(lots[next++]) * problem.time(kind, type);
            }
            time = Math.min(time, problem.deadline(kind, type));
            int place = slot;
            for (; place > 0 && typeOfSlot[place - 1] == type && times[place - 1] < time; place--) {
                times[place] = times[place - 1];
                machines[place] = machines[place - 1];
            }
            times[place] = time;
            machines[place] = machine[kind + 1][slot];
        }
    }
}
