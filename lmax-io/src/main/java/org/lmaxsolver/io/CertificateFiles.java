package org.lmaxsolver.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.io.bytes.AtomicFile;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.json.CertificateJson;

/**
 * Reads and writes certificates as versioned JSON. Their numbers are ticks, so the file records the time scale that
 * they belong to. Reading proves nothing: pass the result to {@link org.lmaxsolver.certificate.CertificateChecker}.
 */
public final class CertificateFiles {
    private CertificateFiles() {}

    /** Reads a certificate, and refuses one that was written for other ticks than this scale's. */
    public static Certificate read(Path file, TimeScale scale) throws IOException {
        return Source.read(file, ReadOptions.defaults().given(), source -> CertificateJson.read(source, scale));
    }

    /** Reads a stream to its end and leaves it open. Messages call it {@code name}. */
    public static Certificate read(InputStream input, String name, TimeScale scale) throws IOException {
        return Source.read(input, name, ReadOptions.defaults().given(), source -> CertificateJson.read(source, scale));
    }

    /** Writes a file. If that fails, an existing file is left as it was. */
    public static void write(Certificate certificate, TimeScale scale, Path file) throws IOException {
        AtomicFile.write(file, output -> write(certificate, scale, output));
    }

    /** Writes to a stream and leaves it open. */
    public static void write(Certificate certificate, TimeScale scale, OutputStream output) throws IOException {
        CertificateJson.write(certificate, scale, output);
    }
}
