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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.Assumption;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.common.FileLimits;
import org.lmaxsolver.io.common.GivenOptions;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.common.UnplannedRule;

/** A file being read. It can be opened many times, so that a reader may survey it before it commits to a meaning. */
public final class Source {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int SNIFFED_CHARS = 4096;

    private static final Pattern JSON_START =
            Pattern.compile("(?s)(?>\\s+|//[^\\n]*|/\\*.*?\\*/)*+(\\{\\s*[\"}/]|\\[\\s*[\\[\\]{])");

    /** Turns a source into a value. */
    public interface Parser<T> {
        T parse(Source source) throws IOException;
    }

    private final Path path;
    private final String name;
    private final GivenOptions options;
    private final Set<String> notes = new LinkedHashSet<>();
    private @Nullable String summary;
    private final List<Assumption> assumptions = new ArrayList<>();
    private final List<UnplannedRule> rules = new ArrayList<>();
    private boolean isTrial;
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
        if (isWorkbook()) {
            return false;
        }
        String head = head();
        // A comment that outlasts the head opens no table.
        return JSON_START.matcher(head).lookingAt()
                || (head.stripLeading().startsWith("/*") && head.length() == SNIFFED_CHARS && !head.contains("*/"));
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

    /** Records a fact that the file's author should be told. */
    public void note(String note) {
        notes.add(note);
    }

    /** Records a reading that could be wrong, with the options, each followed by its value, that confirm it. */
    public void guess(String text, String... options) {
        assume(new Assumption(Assumption.GUESSED, text, List.of(options)));
    }

    /** Records something in the file that the plan will take no account of, with the options that confirm that. */
    public void leaveOut(String text, String... options) {
        assume(new Assumption(Assumption.LEFT_OUT, text, List.of(options)));
    }

    private void assume(Assumption assumption) {
        if (notes.add(assumption.text())) {
            assumptions.add(assumption);
        }
    }

    /** Takes over what reading a second file, such as a machine table, has shown. */
    public void adopt(Source other) {
        other.assumptions.forEach(
                each -> assume(new Assumption(each.kind(), placed(other, each.text()), each.options())));
        other.notes.forEach(note -> note(placed(other, note)));
    }

    private static String placed(Source file, String text) {
        return text.contains(file.name) ? text : file.name + ": " + text;
    }

    /** Asks for the finished plan to be checked against a rule that was left out. */
    public void watch(UnplannedRule rule) {
        rules.add(rule);
    }

    public List<Assumption> assumptions() {
        return assumptions;
    }

    public List<UnplannedRule> rules() {
        return rules;
    }

    /** Marks a reading that only tries out options for a file that is refused anyway. */
    public Source asTrial() {
        isTrial = true;
        return this;
    }

    /** Tells whether one more question costs the user nothing. */
    public boolean isTrial() {
        return isTrial;
    }

    /** Records what was understood, ahead of all notes. */
    public void summarize(String summary) {
        this.summary = summary;
    }

    public List<String> notes() {
        return Stream.concat(Stream.ofNullable(summary), notes.stream()).toList();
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
