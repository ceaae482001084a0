package org.lmaxsolver;

/** What is known about a result's schedule. */
public enum Status {
    /** No schedule has a lower objective: the lower bound equals it. */
    OPTIMAL,
    /** The schedule is valid, and at most {@link Result#gap()} from the optimum. */
    FEASIBLE
}
