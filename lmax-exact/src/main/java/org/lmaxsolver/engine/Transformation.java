package org.lmaxsolver.engine;

import java.util.Optional;
import java.util.OptionalLong;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.proof.Refutation;

/**
 * Restates an <em>original</em> instance as one that an engine can solve, and says what the engine's findings mean for
 * the original. A {@link SideSolve} applies it as they come in, from any thread. An empty answer means that a finding
 * says nothing of the original, and is always safe.
 */
public interface Transformation {
    Instance restated();

    /** Turns a schedule of the original into one of the restated instance, for an engine to start from. */
    Schedule restate(Schedule original);

    Schedule scheduleBack(Schedule restated);

    OptionalLong boundBack(long bound);

    Optional<Certificate> certificateBack(Certificate certificate);

    Optional<Refutation> proofBack(Refutation proof);
}
