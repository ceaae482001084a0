/** The exact solver for maximum lateness on parallel machines. Start at {@link org.lmaxsolver.Solver}. */
module org.lmaxsolver {
    requires transitive org.lmaxsolver.core;
    requires transitive org.lmaxsolver.heuristics;
    requires static org.jspecify;
    requires it.unimi.dsi.fastutil.core;
    requires org.slf4j;

    exports org.lmaxsolver;
    exports org.lmaxsolver.exact;

    uses org.slf4j.spi.SLF4JServiceProvider;
}
