package org.lmaxsolver.engine;

import java.util.OptionalLong;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.engine.proof.Refutation;
import org.lmaxsolver.engine.runtime.WorkControl;

/** Whom an engine works for. Every method is thread-safe, and uses the caller's units and indices. */
public interface Supervisor extends WorkControl {
    void offerSchedule(Incumbent schedule);

    /** Takes a proved lower bound. */
    void offerBound(long bound);

    /**
     * No lower value than this is wanted, if there is such a value. An engine may take it for its bound, so an offer of a
     * bound that is not above it means nothing.
     */
    default OptionalLong floor() {
        return OptionalLong.empty();
    }

    /** No higher bound than this is wanted. */
    default long wantedBound() {
        return Long.MAX_VALUE;
    }

    boolean wantsCertificate();

    /** Takes evidence for a bound; the highest is kept. */
    void offerCertificate(Certificate certificate);

    /** The most bytes that a proof may have, or 0 if none is wanted. If one is, every bound should come with one. */
    default long proofLimit() {
        return 0;
    }

    /** Takes a proof, before its bound is offered; the highest is kept. */
    default void offerProof(Refutation proof) {}
}
