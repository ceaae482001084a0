package org.lmaxsolver.solve;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOPLogger;
import org.slf4j.spi.SLF4JServiceProvider;

/** The solver's logger. Without a provider SLF4J prints a warning when first used, so then it is left alone. */
final class Log {
    static final Logger LOGGER = hasProvider() ? LoggerFactory.getLogger("org.lmaxsolver") : NOPLogger.NOP_LOGGER;

    private Log() {}

    private static boolean hasProvider() {
        try {
            return System.getProperty("slf4j.provider") != null
                    || ServiceLoader.load(SLF4JServiceProvider.class, LoggerFactory.class.getClassLoader())
                            .iterator()
                            .hasNext();
        } catch (LinkageError | ServiceConfigurationError e) {
            // An application on SLF4J 1.7, or with a broken provider, is for SLF4J to deal with.
            return true;
        }
    }
}
