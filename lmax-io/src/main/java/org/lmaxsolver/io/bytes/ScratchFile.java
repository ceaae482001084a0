package org.lmaxsolver.io.bytes;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary file that is deleted when closed, or when the JVM is told to stop first. */
final class ScratchFile implements Closeable {
    private final Path path;
    private final Thread cleaner;

    ScratchFile(Path path) {
        this.path = path;
        // File.deleteOnExit would remember every name for the life of a server.
        this.cleaner = new Thread(() -> path.toFile().delete(), "lmax-scratch-cleaner");
        unlessShuttingDown(() -> Runtime.getRuntime().addShutdownHook(cleaner));
    }

    Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        unlessShuttingDown(() -> Runtime.getRuntime().removeShutdownHook(cleaner));
        Files.deleteIfExists(path);
    }

    private static void unlessShuttingDown(Runnable hookChange) {
        try {
            hookChange.run();
        } catch (IllegalStateException shuttingDown) {
            // Hooks are closed, and close() still deletes the file.
        }
    }
}
