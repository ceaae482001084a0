/** Quick rules that build a schedule, and the interface for your own. */
module org.lmaxsolver.heuristics {
    requires static org.jspecify;
    requires transitive org.lmaxsolver.core;

    exports org.lmaxsolver.heuristics;
}
