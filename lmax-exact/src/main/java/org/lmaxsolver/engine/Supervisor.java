package org.lmaxsolver.engine;

import org.lmaxsolver.certificate.Certificate;

/** Whom the engine works for. Every method is thread-safe, and uses the caller's units and indices. */
public interface Supervisor {
    /** Whether the engine must stop. Every engine thread asks about every 50 microseconds. */
    boolean shouldStop();

    /** Counts effort. A unit is about a microsecond, estimated without the clock. */
    void addWork(long units);

    void addNodes(long nodes);

    /** Takes over the array, each job's machine, whose due-date order has exactly this maximum lateness. */
    void offerSchedule(int[] machineOfJob, long maxLateness);

    /** Takes a proved lower bound. */
    void offerBound(long bound);

    boolean wantsCertificate();

    /** Takes evidence for a bound; the highest is kept. */
    void offerCertificate(Certificate certificate);
}
