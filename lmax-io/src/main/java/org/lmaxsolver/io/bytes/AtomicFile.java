package org.lmaxsolver.io.bytes;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file beside its destination and renames it into place, so that readers see the old or the new, whole. */
public final class AtomicFile {
    private static final int BUFFER_BYTES = 1 << 16;

    /** Produces a file's bytes. */
    public interface Content {
        void writeTo(OutputStream output) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, Content content) throws IOException {
        try {
            // Following links keeps a link a link.
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                throw new IOException("it is not a plain file");
            }
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new AccessDeniedException(file.toString());
            }
            replace(target, content);
        } catch (IOException e) {
            throw failure(file, e);
        } catch (UncheckedIOException e) {
            throw failure(file, e.getCause() == null ? new IOException(e) : e.getCause());
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        String name = ".lmax-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
        try (ScratchFile scratch = new ScratchFile(target.resolveSibling(name))) {
            try (FileChannel channel =
                    FileChannel.open(scratch.path(), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
                if (old != null && Files.exists(target)) {
                    Files.setPosixFilePermissions(
                            scratch.path(), old.readAttributes().permissions());
                }
                OutputStream output = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES);
                content.writeTo(output);
                output.flush();
                channel.force(true);
            }
            Files.move(scratch.path(), target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static IOException failure(Path file, IOException cause) {
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = "its folder does not exist";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission is denied, or another program has it open";
        }
        return new IOException(file + ": cannot be written: " + (reason == null ? cause : reason), cause);
    }
}
