package org.lmaxsolver;

/** Why the search ended. */
public enum StopReason {
    /** The lower bound met the schedule. */
    PROVED,
    /** A schedule met the {@linkplain SolverOptions.Builder#target target}. */
    TARGET_REACHED,
    /** The schedule came within the {@linkplain SolverOptions.Builder#gap allowed gap} of the bound. */
    GAP_REACHED,
    /** The {@linkplain SolverOptions.Builder#workLimit work limit} was used up. */
    WORK_LIMIT,
    /** The {@linkplain SolverOptions.Builder#timeLimit time limit} was used up. */
    TIME_LIMIT,
    /** The solve was cancelled, or its thread interrupted. */
    CANCELLED
}
