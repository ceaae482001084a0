package org.lmaxsolver.bench.report;

/** What a measurement ran on. */
public final class Platform {
    private Platform() {}

    public static String describe() {
        return System.getProperty("java.vm.name") + " " + Runtime.version() + ", " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch") + ", " + Runtime.getRuntime().availableProcessors() + " cores";
    }
}
