package org.lmaxsolver.engine.load;

/** The weights after some stage, and the schedule that they suggest: each job's machine, and its maximum lateness. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Draft(int stage, Weights weights, int[] machineOf, long maxLateness) {}
