/** Instances, schedules and certificates of the problem of minimising maximum lateness on parallel machines. */
module org.lmaxsolver.core {
    requires static org.jspecify;

    exports org.lmaxsolver.core;
    exports org.lmaxsolver.certificate;
}
