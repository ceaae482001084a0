package org.lmaxsolver.certificate;

/**
 * Shows that one job misses the target on every machine, even if the machine does nothing but get ready for it.
 *
 * <p>On each machine that the job {@linkplain Certificate fits}, its setup cannot be done in time. That is so if it goes
 * first, and also after any other jobs, each with its own release, setup and time, that might shorten its setup.
 *
 * @param lowerBound the bound claimed
 * @param job the job's index, or -1 for an instance without due dates, whose maximum lateness is 0
 */
public record JobCertificate(long lowerBound, int job) implements Certificate {}
