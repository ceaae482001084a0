package org.lmaxsolver.io.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.common.FileLimits;
import org.lmaxsolver.io.common.GivenOptions;
import org.lmaxsolver.io.common.Texts;

/** A file being read. It can be opened many times, so that a reader may survey it before it commits to a meaning. */
public final class Source {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int SNIFFED_CHARS = 4096;

    /** Turns a source into a value. */
    public interface Parser<T> {
        T parse(Source source) throws IOException;
    }

    private final Path path;
    private final String name;
    private final GivenOptions options;
    private final List<String> notes = new ArrayList<>();
    private @Nullable Encoding encoding;
    private @Nullable Boolean hasQuotes;

    private Source(Path path, String name, GivenOptions options) {
        this.path = path;
        this.name = Texts.oneLine(name);
        this.options = options;
    }

    public static <T> T read(Path file, GivenOptions options, Parser<T> parser) throws IOException {
        Source source = new Source(file, file.toString(), options);
        if (!Files.exists(file)) {
            throw source.fault("there is no such file");
        }
        if (Files.isDirectory(file)) {
            throw source.fault("this is a folder, not a file");
        }
        try {
            if (Files.isRegularFile(file)) {
                return source.parseWith(parser);
            }
            try (InputStream pipe = Files.newInputStream(file)) {
                return read(pipe, source.name, options, parser);
            }
        } catch (AccessDeniedException e) {
            throw source.fault("permission to read it is denied");
        }
    }

    public static <T> T read(InputStream input, String name, GivenOptions options, Parser<T> parser)
            throws IOException {
        try (ScratchFile spool = new ScratchFile(Files.createTempFile("lmax-", ".input"))) {
            try (OutputStream output = Files.newOutputStream(spool.path())) {
                byte[] buffer = new byte[BUFFER_BYTES];
                long total = 0;
                for (int read; total <= FileLimits.FILE_BYTES && (read = input.read(buffer)) >= 0; total += read) {
                    output.write(buffer, 0, read);
                }
            }
            return new Source(spool.path(), name, options).parseWith(parser);
        }
    }

    private <T> T parseWith(Parser<T> parser) throws IOException {
        long size = Files.size(path);
        if (size == 0) {
            throw fault("the file is empty");
        }
        if (size > FileLimits.FILE_BYTES) {
            throw fault("the file is larger than the limit of " + FileLimits.FILE_BYTES / FileLimits.MEGABYTE + " MB");
        }
        if (startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw fault("this is an old .xls workbook or one with a password; save it as a plain .xlsx or as CSV");
        }
        if (startsWith(0x1F, 0x8B)) {
            throw fault("this file is compressed with gzip; unpack it first");
        }
        try {
            return parser.parse(this);
        } catch (OutOfMemoryError e) {
            // All that the parser held is garbage by now, so there is room to say so.
            throw fault("the data does not fit in Java's heap of "
                    + Runtime.getRuntime().maxMemory() / FileLimits.MEGABYTE + " MB; raise it with -Xmx");
        }
    }

    public Path path() {
        return path;
    }

    public String name() {
        return name;
    }

    public GivenOptions options() {
        return options;
    }

    public boolean isWorkbook() throws IOException {
        return startsWith('P', 'K', 3, 4);
    }

    public boolean isJson() throws IOException {
        return !isWorkbook() && head().matches("(?s)\\s*(\\{\\s*[\"}/]|\\[\\s*[\\[\\]{]|//[^\\n]*\\n\\s*\\{).*");
    }

    /** Returns the first few thousand characters. */
    public String head() throws IOException {
        try (Reader reader = openText()) {
            char[] chars = new char[SNIFFED_CHARS];
            return new String(chars, 0, Math.max(0, reader.read(chars)));
        }
    }

    /** Returns false only if the text surely has no quotation mark. */
    public boolean mayHaveQuotes() throws IOException {
        if (hasQuotes == null) {
            try (InputStream input = Files.newInputStream(path)) {
                byte[] buffer = new byte[BUFFER_BYTES];
                boolean found =
                        !(options.encoding() == null || options.encoding().equals(StandardCharsets.UTF_8));
                for (int read; !found && (read = input.read(buffer)) >= 0; ) {
                    found = new String(buffer, 0, read, StandardCharsets.ISO_8859_1).indexOf('"') >= 0;
                }
                hasQuotes = found;
            }
        }
        return hasQuotes;
    }

    /** Opens the decoded text, past any byte-order mark. */
    public Reader openText() throws IOException {
        if (encoding == null) {
            encoding = Encoding.detect(this);
        }
        InputStream input = Files.newInputStream(path);
        input.skipNBytes(encoding.markBytes());
        return new InputStreamReader(input, encoding.charset());
    }

    public InvalidFileException fault(String problem) {
        return new InvalidFileException(name + ": " + problem);
    }

    /** Records something that the file's author should be told. */
    public void note(String note) {
        if (!notes.contains(note)) {
            notes.add(note);
        }
    }

    /** Records what was understood, ahead of all notes. */
    public void summarize(String summary) {
        notes.add(0, summary);
    }

    public List<String> notes() {
        return notes;
    }

    boolean startsWith(int... signature) throws IOException {
        try (InputStream input = Files.newInputStream(path)) {
            for (int expected : signature) {
                if (input.read() != expected) {
                    return false;
                }
            }
            return true;
        }
    }
}
