package org.lmaxsolver.engine.assignment.kind;

/** Machines for the jobs from {@code firstJob} on, which meet a target if those before {@code firstExact} are relaxed. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Tail(long target, int firstJob, int firstExact, int[] machineOf) {}
