package org.lmaxsolver.engine.assignment.load;

import org.lmaxsolver.engine.assignment.model.MachineTypes;
import org.lmaxsolver.engine.assignment.model.Reduction;

/**
 * An estimate of the weighted time that the machines have for the jobs so far, as the blocks go by. Ready times make it
 * a convex function of the lateness; this is its tangent at a given lateness.
 */
final class WeightedRoom {
    private final Reduction reduction;
    private final LoadWeights weights;
    private final double tangentAt;
    private double atBlockEnd;
    private double perUnitOfLateness;
    private double perUnitOfDueDate;
    private int lastJob = -1;

    WeightedRoom(Reduction reduction, LoadWeights weights, double tangentAt) {
        this.reduction = reduction;
        this.weights = weights;
        this.tangentAt = tangentAt;
    }

    /** Moves on to the next block. */
    void enter(int block) {
        MachineTypes types = reduction.types();
        int previousJob = lastJob;
        lastJob = weights.firstJob(block + 1) - 1;
        perUnitOfDueDate = 0;
        for (int type = 0; type < types.count(); type++) {
            long blockDue = reduction.due(lastJob, types.leader(type));
            long previousDue = block == 0 ? 0 : reduction.due(previousJob, types.leader(type));
            double idleUntil = reduction.ready(types.leader(type)) - tangentAt;
            if (blockDue >= idleUntil) {
                double weight = types.size(type) * weights.level(block) * weights.relative(weights.cell(block, type));
                boolean joinsNow = block == 0 || previousDue < idleUntil;
                atBlockEnd += weight * (blockDue - (joinsNow ? idleUntil : previousDue));
                perUnitOfLateness += joinsNow ? weight : 0;
                perUnitOfDueDate += weight;
            }
        }
    }

    /** The lateness at which this much weighted work just fits before the due date of a job in the present block. */
    double latenessFor(double work, int job) {
        if (reduction.isOnClocks() && reduction.callerDue(job) != reduction.callerDue(lastJob)) {
            // Each clock would have to be read, so only the block's last due date is tried.
            return Double.NEGATIVE_INFINITY;
        }
        long earlier = reduction.isOnClocks() ? 0 : reduction.commonDue(lastJob) - reduction.commonDue(job);
        double room = atBlockEnd - perUnitOfDueDate * earlier;
        return tangentAt + (work - room) / perUnitOfLateness;
    }
}
