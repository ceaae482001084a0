/** Reads and writes instances, schedules and certificates, and draws schedules. */
module org.lmaxsolver.io {
    requires transitive org.lmaxsolver;
    requires static org.jspecify;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires it.unimi.dsi.fastutil.core;
    requires java.xml;

    exports org.lmaxsolver.io;
}
