package org.lmaxsolver.io.common;

/**
 * A rule that a file seems to state and the model lacks, so that a finished plan may break it.
 *
 * @param column the header of the column that states it; empty for {@link RuleKind#STEPS}
 */
public record UnplannedRule(RuleKind kind, String column) {
    /** What the rule says. */
    public enum RuleKind {
        /** Jobs with the same text cannot run at once. */
        TOOL,
        /** The same, for a column that is read as the family. */
        FAMILY_TOOL,
        /** The same, if the codes under an unknown header are tools. */
        POSSIBLE_TOOL,
        /** A job with "no" cannot pause. */
        MAY_PAUSE,
        /** A job with "yes" cannot pause. */
        NO_PAUSE,
        /** A job waits for the jobs that its text names. */
        LINKED_JOBS,
        /** A job needs every machine on which it has a time. */
        STEPS
    }
}
