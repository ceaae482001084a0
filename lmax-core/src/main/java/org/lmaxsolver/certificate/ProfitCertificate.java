package org.lmaxsolver.certificate;

import java.util.Arrays;

/**
 * Shows that the machines cannot collect every job's profit, even if each may pick the jobs that it likes.
 *
 * <p>Each machine alone takes the most profitable set of jobs that {@linkplain Certificate fit} it and whose running
 * sizes, in due-date order, stay within its room. A schedule that met the target would collect every profit once, so
 * the certificate holds if these best sets are together worth less than all the profits.
 *
 * @param lowerBound the bound claimed
 * @param grain the divisor of all times, at least 1
 * @param profitOfJob each job's profit, at least 0; a job with none is left out
 */
@SuppressWarnings("ArrayRecordComponent") // Copied on the way in and out, and compared by content.
public record ProfitCertificate(long lowerBound, long grain, long[] profitOfJob) implements Certificate {
    /** Copies the profits and checks the ranges. */
    public ProfitCertificate {
        if (grain < 1) {
            throw new IllegalArgumentException("the grain is " + grain + "; it must be at least 1");
        }
        profitOfJob = profitOfJob.clone();
        for (int job = 0; job < profitOfJob.length; job++) {
            if (profitOfJob[job] < 0) {
                throw new IllegalArgumentException(
                        "the profit at index " + job + " is " + profitOfJob[job] + "; it must be at least 0");
            }
        }
    }

    /** Returns a new array of the profits. */
    @Override
    public long[] profitOfJob() {
        return profitOfJob.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ProfitCertificate that
                && lowerBound == that.lowerBound
                && grain == that.grain
                && Arrays.equals(profitOfJob, that.profitOfJob);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Long.hashCode(lowerBound) + Long.hashCode(grain)) + Arrays.hashCode(profitOfJob);
    }

    @Override
    public String toString() {
        return "ProfitCertificate[lowerBound=" + lowerBound + ", grain=" + grain + ", " + profitOfJob.length + " jobs]";
    }
}
