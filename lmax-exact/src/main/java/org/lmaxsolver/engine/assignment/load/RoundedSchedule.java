package org.lmaxsolver.engine.assignment.load;

/** The weights after some stage, and the schedule that they suggest: each job's machine, and its maximum lateness. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record RoundedSchedule(int stage, LoadWeights weights, int[] machineOf, long maxLateness) {}
