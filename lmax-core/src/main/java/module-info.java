/** Instances, schedules, certificates and proofs of the problem of minimising maximum lateness on parallel machines. */
@SuppressWarnings("module") // The modules that see the internal package are compiled later.
module org.lmaxsolver.core {
    requires static org.jspecify;

    exports org.lmaxsolver.core;
    exports org.lmaxsolver.certificate;
    exports org.lmaxsolver.proof;
    exports org.lmaxsolver.internal to
            org.lmaxsolver,
            org.lmaxsolver.heuristics;
}
