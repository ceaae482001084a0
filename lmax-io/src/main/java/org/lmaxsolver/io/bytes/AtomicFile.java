package org.lmaxsolver.io.bytes;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file beside its destination and renames it into place, so that readers see the old or the new, whole. What
 * cannot be replaced, such as a pipe or a device, is written to.
 *
 * <p>No FileChannel is used here or in reading: it closes if the thread is interrupted, as it is after a cancelled solve.
 */
public final class AtomicFile {
    private static final int BUFFER_BYTES = 1 << 16;
    /** As on Linux. */
    private static final int MOST_LINKS = 40;

    /** Produces a file's bytes, and can do so again. */
    public interface Content {
        void writeTo(OutputStream output) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, Content content) throws IOException {
        try {
            Path target = followLinks(file);
            if (Files.isDirectory(target)) {
                throw new IOException("it is a folder");
            }
            if (isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
                writeInPlace(target, content);
            } else if (Files.exists(target) && !Files.isWritable(target)) {
                throw new AccessDeniedException(file.toString());
            } else {
                replace(target, content);
            }
        } catch (IOException e) {
            throw failure(file, e);
        } catch (UncheckedIOException e) {
            throw failure(file, e.getCause() == null ? new IOException(e) : e.getCause());
        }
    }

    /** Returns the end of a chain of links, which need not exist. Writing there keeps a link a link. */
    private static Path followLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its links go round in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** Tells whether a path names something that this process has open, which is where /dev/stdout leads. */
    private static boolean isDescriptor(Path path) {
        return isNative(path) && path.normalize().toString().matches("/(dev|proc/self)/fd/\\d+");
    }

    private static boolean isNative(Path path) {
        return path.getFileSystem().equals(FileSystems.getDefault());
    }

    private static void writeInPlace(Path target, Content content) throws IOException {
        boolean isOut = target.endsWith("1");
        if (isDescriptor(target) && (isOut || target.endsWith("2"))) {
            // Opened again, a redirected stream would have a position of its own, and later output would overwrite
            // this.
            copy(content, new FileOutputStream(isOut ? FileDescriptor.out : FileDescriptor.err));
            return;
        }
        try (OutputStream output = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
            copy(content, output);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        String name = ".lmax-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
        try (ScratchFile scratch = new ScratchFile(target.resolveSibling(name))) {
            try {
                fill(scratch.path(), target, content);
                Files.move(scratch.path(), target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } catch (NoSuchFileException e) {
                if (!scratch.wasCleanedUp()) {
                    throw e;
                }
                // The JVM began to shut down, but is still here, so a hook is waiting for this file.
                replace(target, content);
            }
        }
    }

    private static void fill(Path scratch, Path target, Content content) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        PosixFileAttributes old = view != null && Files.exists(target) ? view.readAttributes() : null;
        if (old == null) {
            Files.createFile(scratch);
        } else {
            Files.createFile(
                    scratch, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        }
        try (OutputStream output =
                isNative(scratch) ? new FileOutputStream(scratch.toFile()) : Files.newOutputStream(scratch)) {
            copy(content, output);
            if (output instanceof FileOutputStream file) {
                file.getFD().sync();
            }
        }
        if (old != null) {
            inherit(Files.getFileAttributeView(scratch, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS), old);
        }
    }

    private static void inherit(PosixFileAttributeView file, PosixFileAttributes old) throws IOException {
        try {
            file.setGroup(old.group());
        } catch (FileSystemException notPermitted) {
            // Only a member of a group may give it a file.
        }
        file.setPermissions(old.permissions());
        try {
            file.setOwner(old.owner());
        } catch (FileSystemException notPermitted) {
            // Only root may give a file away.
        }
    }

    private static void copy(Content content, OutputStream to) throws IOException {
        OutputStream output = new BufferedOutputStream(to, BUFFER_BYTES);
        content.writeTo(output);
        output.flush();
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
