package org.lmaxsolver.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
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
    private static final int MARK_BYTES = 3;
    private static final int HEAD_CHARS = 256;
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
        String head = head(source.path());
        Matcher first = FIRST_LINE.matcher(head);
        if (!first.lookingAt()) {
            throw source.fault("a proof begins with 'lmax-proof', as 'lmax solve --proof' writes it"
                    + (head.stripLeading().startsWith("{") ? "; for a certificate, use --certificate" : ""));
        }
        if (Integer.parseInt(first.group(1)) > VERSION) {
            throw source.fault("this proof is of version " + first.group(1) + ", and this Lmax reads up to " + VERSION);
        }
        if (!hasLastWord(source.path())) {
            return new ProofVerdict(
                    OptionalLong.empty(), "it does not finish with 'end', so it is cut short or text was added");
        }
        try (Reader text = open(source.path())) {
            return ProofChecker.check(instance, text);
        }
    }

    private static String head(Path file) throws IOException {
        try (Reader text = open(file)) {
            char[] chars = new char[HEAD_CHARS];
            return new String(chars, 0, Math.max(0, text.read(chars)));
        }
    }

    /** A proof is ASCII, so its first bytes tell all that an editor can have done to it. No more of it is surveyed. */
    private static Reader open(Path file) throws IOException {
        var input = new PushbackInputStream(Files.newInputStream(file), MARK_BYTES);
        byte[] start = input.readNBytes(MARK_BYTES);
        String mark = new String(start, StandardCharsets.ISO_8859_1);
        if (!mark.equals("\u00EF\u00BB\u00BF")) {
            input.unread(start);
        }
        boolean marked = mark.startsWith("\u00FF\u00FE") || mark.startsWith("\u00FE\u00FF");
        Charset wide = mark.indexOf(0) == 1 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16;
        return new InputStreamReader(input, marked || mark.indexOf(0) >= 0 ? wide : StandardCharsets.US_ASCII);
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
