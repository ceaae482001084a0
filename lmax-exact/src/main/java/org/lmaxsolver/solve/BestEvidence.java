package org.lmaxsolver.solve;

import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.certificate.CertificateChecker;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.certificate.Verdict;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.StructuralBound;
import org.lmaxsolver.engine.proof.Refutation;
import org.lmaxsolver.proof.Proof;
import org.lmaxsolver.proof.ProofChecker;
import org.lmaxsolver.proof.ProofVerdict;

/** Keeps the certificate and the proof of the highest bound that an exact engine has offered. */
final class BestEvidence {
    /** The best proof is held beside those of up to two trees, and all cost more than their text. */
    private static final int HEAP_PER_PROOF_BYTE = 8;

    private final Instance instance;
    private final SolverOptions options;
    private volatile Certificate certificate;
    private volatile Refutation proof;

    BestEvidence(Instance instance, SolverOptions options, JobCertificate first) {
        this.instance = instance;
        this.options = options;
        certificate = first;
        proof = StructuralBound.proof(instance, first);
    }

    /** An explanation starts from the jobs that the certificate needs. */
    boolean wantsCertificate() {
        return options.certificate() || options.explain();
    }

    long proofLimit() {
        long bytes = Math.min(options.proofSizeLimit(), Runtime.getRuntime().maxMemory() / HEAP_PER_PROOF_BYTE);
        return options.proof() ? Math.max(1, bytes - SolveProof.FRAME_BYTES) : 0;
    }

    /** Returns whether it is the best so far. In checking mode, an invalid one is a fault. */
    boolean offer(Certificate offered) {
        if (offered.lowerBound() <= certificate.lowerBound()) {
            return false;
        }
        Verdict verdict = options.checking() ? CertificateChecker.check(instance, offered) : null;
        if (verdict != null && !verdict.valid()) {
            throw new IllegalStateException("solver fault: " + offered + " is invalid: " + verdict.reason());
        }
        certificate = offered;
        return true;
    }

    /** The same for a proof, which must also be within the size limit. */
    boolean offer(Refutation offered) {
        if (offered.bound() <= proof.bound() || offered.size() > proofLimit()) {
            return false;
        }
        proof = offered;
        ProofVerdict verdict = options.checking() ? ProofChecker.check(instance, proof()) : null;
        if (verdict != null && !verdict.valid()) {
            throw new IllegalStateException("solver fault: " + proof() + " is invalid: " + verdict.reason());
        }
        return true;
    }

    Certificate certificate() {
        return certificate;
    }

    Proof proof() {
        return new SolveProof(instance, proof);
    }
}
