package org.lmaxsolver.core;

import java.util.Arrays;

/** The jobs of an instance, less their times. The arrays are never changed or handed out. */
final class Jobs {
    static final int[] NO_PINS = {};
    static final long[] NO_WEIGHTS = {};

    final Names names;
    final long[] due;
    /** Each job's machine or -1; empty when no job is pinned. */
    final int[] pins;

    /** Empty when all are 1. */
    final long[] weights;

    final int[] byDueDate;

    Jobs(Names names, long[] due, int[] pins) {
        this(names, due, pins, NO_WEIGHTS, DueOrder.of(checked(names, due)));
    }

    private Jobs(Names names, long[] due, int[] pins, long[] weights, int[] byDueDate) {
        this.weights = weights;
        this.names = names;
        this.due = due;
        this.pins = pins;
        this.byDueDate = byDueDate;
    }

    /** Jobs with default names and no pins. */
    static Jobs plain(long[] due) {
        return InstanceLimits.allocate(
                InstanceLimits.BYTES_PER_JOB * due.length,
                () -> new Jobs(Names.numbered(Names.JOB_PREFIX, due.length), due.clone(), NO_PINS));
    }

    Jobs withoutPins() {
        return new Jobs(names, due, NO_PINS, weights, byDueDate);
    }

    /** Takes over the array. */
    Jobs withWeights(long[] newWeights) {
        for (int job = 0; job < newWeights.length; job++) {
            if (!InstanceLimits.isWeight(newWeights[job])) {
                throw InstanceLimits.badWeight(names.name(job), newWeights[job]);
            }
        }
        boolean any = Arrays.stream(newWeights).anyMatch(weight -> weight != 1);
        return new Jobs(names, due, pins, any ? newWeights : NO_WEIGHTS, byDueDate);
    }

    Jobs withDueDates(long[] newDue) {
        return InstanceLimits.allocate(
                InstanceLimits.BYTES_PER_JOB * newDue.length,
                () -> new Jobs(names, newDue.clone(), pins).withWeights(weights));
    }

    private static long[] checked(Names names, long[] due) {
        for (int job = 0; job < due.length; job++) {
            if (!InstanceLimits.isDue(due[job])) {
                throw InstanceLimits.badDue(names.name(job), due[job]);
            }
        }
        return due;
    }
}
