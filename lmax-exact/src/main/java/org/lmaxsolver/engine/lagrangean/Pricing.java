package org.lmaxsolver.engine.lagrangean;

/**
 * The subproblems of LR II: each machine alone takes its most profitable column. Twin machines form a group, and share
 * one subproblem. A pass over the groups hands its columns to the bundle, and returns the machines' profit as a share
 * of all profit. Below 1, an exact pass refutes the target.
 */
public interface Pricing {
    int jobCount();

    int machineCount();

    /** Whether the job takes part. The others have no profit. */
    boolean isOpen(int job);

    int openJobs();

    int groupCount();

    /** The machine's group, or -1 if it has nothing to choose. */
    int groupOf(int machine);

    int leader(int group);

    int twins(int group);

    /** Fits the columns of an earlier node to the group as it is now, by dropping jobs. No array is changed. */
    int[][] trimmed(int group, int[][] columns);

    /** Prepares {@link #estimate} for a new node. Returns false if {@link #evaluate} must come first. */
    boolean prepareEstimates();

    /** Whether {@link #estimate} is exact at this node. */
    boolean estimatesExactly();

    /** How thoroughly the master problem is solved. The dearer a pass, the more that pays. */
    int sweepsPerProposal();

    /** A quick pass. The share can be too low, and then proves nothing. */
    double estimate(double[] profits, Bundle bundle);

    /** An exact pass, at the profits of the last one. */
    void confirm(Bundle bundle);

    /** An exact pass that also finds what each choice would cost, for filtering. */
    double evaluate(double[] profits, Bundle bundle);

    /** Whether in the last pass, counted in whole numbers, the machines fell short of the profit. */
    boolean fellShort();
}
