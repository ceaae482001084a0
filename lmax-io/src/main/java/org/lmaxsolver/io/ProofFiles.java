package org.lmaxsolver.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.bytes.AtomicFile;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.proof.Proof;
import org.lmaxsolver.proof.ProofChecker;
import org.lmaxsolver.proof.ProofVerdict;

/** Writes proofs, and checks them as they are read. Their numbers are the instance's ticks. */
public final class ProofFiles {
    private static final Pattern FIRST_LINE = Pattern.compile("\\s*lmax-proof\\s+(\\d{1,9})\\b");
    private static final int VERSION = 1;
    private static final int TAIL_BYTES = 4096;

    private ProofFiles() {}

    /** Writes a file. If that fails, an existing file is left as it was. */
    public static void write(Proof proof, Path file) throws IOException {
        AtomicFile.write(file, output -> write(proof, output));
    }

    /** Writes to a stream and leaves it open. */
    public static void write(Proof proof, OutputStream output) throws IOException {
        try (InputStream text = proof.open()) {
            text.transferTo(output);
        }
    }

    /**
     * Gives a file to the {@link ProofChecker}, without holding it in memory.
     *
     * @throws InvalidFileException if it is no proof at all, or of a later version
     */
    public static ProofVerdict check(Instance instance, Path file) throws IOException {
        return Source.read(file, ReadOptions.defaults().given(), source -> check(instance, source));
    }

    /** Reads a stream to its end and leaves it open. Messages call it {@code name}. */
    public static ProofVerdict check(Instance instance, InputStream input, String name) throws IOException {
        return Source.read(input, name, ReadOptions.defaults().given(), source -> check(instance, source));
    }

    private static ProofVerdict check(Instance instance, Source source) throws IOException {
        Matcher first = FIRST_LINE.matcher(source.isWorkbook() ? "" : source.head());
        if (!first.lookingAt()) {
            throw source.fault("a proof begins with 'lmax-proof', as 'lmax solve --proof' writes it"
                    + (source.isJson() ? "; for a certificate, use --certificate" : ""));
        }
        if (Integer.parseInt(first.group(1)) > VERSION) {
            throw source.fault("this proof is of version " + first.group(1) + ", and this Lmax reads up to " + VERSION);
        }
        if (!hasLastWord(source.path())) {
            return new ProofVerdict(OptionalLong.empty(), "its last word is not 'end', so it may be cut short");
        }
        try (Reader text = source.openText()) {
            return ProofChecker.check(instance, text);
        }
    }

    /** The checker would notice too, but only after all the steps. Wide encodings pad ASCII with zeros. */
    private static boolean hasLastWord(Path file) throws IOException {
        try (InputStream input = Files.newInputStream(file)) {
            input.skipNBytes(Math.max(0, Files.size(file) - TAIL_BYTES));
            String tail = new String(input.readNBytes(TAIL_BYTES), StandardCharsets.ISO_8859_1);
            return tail.replace("\0", "").stripTrailing().endsWith("end");
        }
    }
}
