package org.lmaxsolver.core;

/** The jobs of an instance, less their times. The arrays are never changed or handed out. */
final class Jobs {
    static final int[] NO_PINS = {};

    final Names names;
    final long[] due;
    /** Each job's machine or -1; empty when no job is pinned. */
    final int[] pins;

    final int[] byDueDate;

    Jobs(Names names, long[] due, int[] pins) {
        this(names, due, pins, DueOrder.of(checked(names, due)));
    }

    private Jobs(Names names, long[] due, int[] pins, int[] byDueDate) {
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
        return new Jobs(names, due, NO_PINS, byDueDate);
    }

    Jobs withDueDates(long[] newDue) {
        return InstanceLimits.allocate(
                InstanceLimits.BYTES_PER_JOB * newDue.length, () -> new Jobs(names, newDue.clone(), pins));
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
