package org.lmaxsolver.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lmaxsolver.core.Instance;

/**
 * Machines grouped by equal speed, with the least loaded of each group at hand.
 *
 * <p>A job takes the same time throughout a group, so only that one machine can be the first to finish it.
 */
final class SpeedClasses {
    private static final int[][] NO_CLASSES = {};

    /** With fewer machines to a class, looking at all of them is as quick. */
    private static final int LEAST_MEAN_SIZE = 3;

    private final int[][] machinesOfClass;
    private final Tournament[] lightest;
    private final int[] classOfMachine;
    private final int[] positionInClass;

    /** Follows the given array of loads; report each change to it. */
    SpeedClasses(int[][] machinesOfClass, long[] load) {
        this.machinesOfClass = machinesOfClass;
        int machineCount = machinesOfClass.length == 0 ? 0 : load.length;
        lightest = new Tournament[machinesOfClass.length];
        classOfMachine = new int[machineCount];
        positionInClass = new int[machineCount];
        for (int group = 0; group < machinesOfClass.length; group++) {
            int[] machines = machinesOfClass[group];
            for (int position = 0; position < machines.length; position++) {
                classOfMachine[machines[position]] = group;
                positionInClass[machines[position]] = position;
            }
            lightest[group] = new Tournament(machines.length, (one, other) -> {
                long difference = load[machines[one]] - load[machines[other]];
                return difference < 0 || (difference == 0 && one < other);
            });
        }
    }

    /** The machines of each speed, by rising index; no classes at all where they would save nothing. */
    static int[][] worthUsing(Instance instance) {
        if (!instance.hasSpeeds()) {
            return NO_CLASSES;
        }
        int machines = instance.machineCount();
        long[] speedBits = new long[machines];
        for (int machine = 0; machine < machines; machine++) {
            speedBits[machine] = Double.doubleToLongBits(instance.speed(machine));
        }
        int[] bySpeed = StableSort.indices(machines);
        StableSort.byKey(bySpeed, speedBits);
        List<int[]> classes = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= machines; next++) {
            if (next == machines || speedBits[bySpeed[next]] != speedBits[bySpeed[first]]) {
                classes.add(Arrays.copyOfRange(bySpeed, first, next));
                first = next;
            }
        }
        boolean saves = classes.size() == 1 || classes.size() <= machines / LEAST_MEAN_SIZE;
        return saves ? classes.toArray(NO_CLASSES) : NO_CLASSES;
    }

    int count() {
        return machinesOfClass.length;
    }

    /** The least loaded machine of the class but for the excepted one, the lowest on a tie; -1 if there is none. */
    int lightest(int group, int exceptMachine) {
        int[] machines = machinesOfClass[group];
        int machine = machines[lightest[group].winner()];
        if (machine != exceptMachine) {
            return machine;
        }
        return machines.length == 1 ? -1 : machines[lightest[group].runnerUp()];
    }

    void loadChanged(int machine) {
        if (lightest.length > 0) {
            lightest[classOfMachine[machine]].changed(positionInClass[machine]);
        }
    }

    void allLoadsChanged() {
        for (Tournament tournament : lightest) {
            tournament.restart();
        }
    }
}
