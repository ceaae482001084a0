package org.lmaxsolver.certificate;

/**
 * Shows that one job misses the target even if it goes first, on whichever machine.
 *
 * @param lowerBound the bound claimed
 * @param job the index of a job that {@linkplain Certificate fits} nowhere, or -1 for an instance without due dates,
 *     whose maximum lateness is 0
 */
public record JobCertificate(long lowerBound, int job) implements Certificate {}
