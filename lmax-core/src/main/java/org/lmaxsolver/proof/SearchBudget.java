package org.lmaxsolver.proof;

/** Limits the effort of the searches for columns by the length of the text, so that a short one is settled soon. */
final class SearchBudget {
    private static final long AT_FIRST = 1L << 29;
    private static final long PER_TOKEN = 1L << 18;

    private final ProofTokens tokens;
    private long spent;

    SearchBudget(ProofTokens tokens) {
        this.tokens = tokens;
    }

    void spend(long effort) {
        spent += effort;
        InvalidStep.unless(spent <= AT_FIRST + PER_TOKEN * tokens.count(), "the sequences take too long to check");
    }
}
