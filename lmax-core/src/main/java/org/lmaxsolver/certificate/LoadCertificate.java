package org.lmaxsolver.certificate;

import java.util.List;

/**
 * Shows that the jobs need more weighted {@linkplain Certificate room} than the machines have.
 *
 * <p>Each row is a limit that holds whenever the target is met. On a machine, a job costs its size times the weights of
 * that machine's rows whose date is not before the job's due date. The certificate holds if the jobs' least costs, each
 * over the machines that it fits, add up to more than the sum over the rows of weight times room.
 *
 * <p>If all rows have one date, each machine's weighted room is first lowered by the least that its last job can waste:
 * the weighted room after that job's due date, plus the job's cost there above its least cost.
 *
 * @param lowerBound the bound claimed
 * @param grain the divisor of all times, at least 1
 * @param rows the weighted limits, in any order
 */
public record LoadCertificate(long lowerBound, long grain, List<Row> rows) implements Certificate {
    /** Copies the rows and checks the grain. */
    public LoadCertificate {
        if (grain < 1) {
            throw new IllegalArgumentException("the grain is " + grain + "; it must be at least 1");
        }
        rows = List.copyOf(rows);
    }

    /**
     * The limit on one machine's jobs that are due by one date.
     *
     * @param machine the machine's index
     * @param dueDate the date
     * @param weight how much this limit counts, at least 0
     */
    public record Row(int machine, long dueDate, long weight) {
        /** Checks the weight. */
        public Row {
            if (weight < 0) {
                throw new IllegalArgumentException("a row's weight is " + weight + "; it must be at least 0");
            }
        }
    }
}
