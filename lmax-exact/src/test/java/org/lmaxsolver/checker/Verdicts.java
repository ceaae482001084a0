package org.lmaxsolver.checker;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.proof.ProofChecker;
import org.lmaxsolver.proof.ProofVerdict;

/** Checks proofs that are given as strings. */
final class Verdicts {
    static final String HOLDS = "every step follows";

    private Verdicts() {}

    static ProofVerdict of(Instance instance, String text) {
        try {
            return ProofChecker.check(instance, new StringReader(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The lines before an argument, for the deadlines just below a bound. */
    static String head(Instance instance, long bound) {
        return "lmax-proof 1\njobs " + instance.jobCount() + "\nmachines " + instance.machineCount() + "\nbound "
                + bound + "\ndeadlines 0 " + (bound - 1) + "\n";
    }

    static String reason(Instance instance, long bound, String argument) {
        return of(instance, head(instance, bound) + argument + "\nend\n").reason();
    }
}
