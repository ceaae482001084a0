package org.lmaxsolver.engine;

import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.engine.runtime.WorkControl;

/** Whom an engine works for. Every method is thread-safe, and uses the caller's units and indices. */
public interface Supervisor extends WorkControl {
    void offerSchedule(Incumbent schedule);

    /** Takes a proved lower bound. */
    void offerBound(long bound);

    boolean wantsCertificate();

    /** Takes evidence for a bound; the highest is kept. */
    void offerCertificate(Certificate certificate);
}
