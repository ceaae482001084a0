package org.lmaxsolver.io.bytes;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary file that is deleted when closed, or when the JVM is told to stop first. */
final class ScratchFile implements Closeable {
    private final Path path;
    private final Thread cleaner;
    private volatile boolean wasCleanedUp;

    ScratchFile(Path path) {
        this.path = path;
        // File.deleteOnExit would remember every name for the life of a server.
        this.cleaner = new Thread(this::cleanUp, "lmax-scratch-cleaner");
        unlessShuttingDown(() -> Runtime.getRuntime().addShutdownHook(cleaner));
    }

    Path path() {
        return path;
    }

    /** Tells whether a shutdown has taken the file away from its user. */
    boolean wasCleanedUp() {
        return wasCleanedUp;
    }

    @Override
    public void close() throws IOException {
        unlessShuttingDown(() -> Runtime.getRuntime().removeShutdownHook(cleaner));
        Files.deleteIfExists(path);
    }

    private void cleanUp() {
        wasCleanedUp = true;
        try {
            Files.deleteIfExists(path);
        } catch (IOException inUse) {
            // There is nobody left to tell.
        }
    }

    private static void unlessShuttingDown(Runnable hookChange) {
        try {
            hookChange.run();
        } catch (IllegalStateException shuttingDown) {
            // Hooks are closed, and close() still deletes the file.
        }
    }
}
