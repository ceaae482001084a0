package org.lmaxsolver.io.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.common.FileLimits;

/** A workbook's ZIP file. Only the parts that are opened are inflated, and the sizes that it declares are not trusted. */
final class Archive implements Closeable {
    private static final int DECLARATION_BYTES = 100;
    private static final Pattern DECLARED_ENCODING = Pattern.compile("<\\?xml[^>]*encoding=.([\\w-]+)");
    private static final String UTF_8_MARK = "\u00EF\u00BB\u00BF";

    private final Source source;
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private final long allowedBytes;
    private long inflatedBytes;

    Archive(Source source) throws IOException {
        this.source = source;
        allowedBytes = Math.min(
                FileLimits.XLSX_BYTES,
                FileLimits.XLSX_FREE_BYTES + FileLimits.XLSX_INFLATION * Files.size(source.path()));
        // Any bytes are a name in this charset, so a picture's name in a local code page does no harm.
        zip = new ZipFile(source.path().toFile(), ISO_8859_1);
        zip.stream().forEach(entry -> entries.put(key(entry.getName()), entry));
    }

    boolean has(String name) {
        return entries.containsKey(key(name));
    }

    Part part(String name) {
        return new Part(name);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    /** An XML file in the archive. It counts against the limit once, however often it is opened. */
    final class Part {
        private final String name;
        private long countedBytes;

        private Part(String name) {
            this.name = name;
        }

        /** Decodes the text here, because the JDK's parser would print its complaints about bad bytes. */
        Reader open() throws IOException {
            ZipEntry entry = entries.get(key(name));
            if (entry == null) {
                throw new ZipException("no part is called " + name);
            }
            var bytes = new PushbackInputStream(new Verified(zip.getInputStream(entry), entry), DECLARATION_BYTES);
            byte[] head = bytes.readNBytes(DECLARATION_BYTES);
            String start = new String(head, ISO_8859_1);
            int mark = start.startsWith(UTF_8_MARK) ? UTF_8_MARK.length() : 0;
            bytes.unread(head, mark, head.length - mark);
            return new InputStreamReader(bytes, charsetOf(start).newDecoder());
        }

        private static Charset charsetOf(String start) throws ZipException {
            if (start.startsWith("\u00FF\u00FE") || start.startsWith("\u00FE\u00FF")) {
                return UTF_16;
            }
            Matcher declared = DECLARED_ENCODING.matcher(start);
            try {
                return declared.lookingAt() ? Charset.forName(declared.group(1)) : UTF_8;
            } catch (IllegalArgumentException e) {
                throw new ZipException("a part has an unknown encoding");
            }
        }

        /** Stops at the limit, and compares the checksum at the end, which ZipFile does not. */
        private final class Verified extends CheckedInputStream {
            private final long expectedSum;
            private long position;

            Verified(InputStream inflated, ZipEntry entry) {
                super(inflated, new CRC32());
                expectedSum = entry.getCrc();
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                if (read < 0 && getChecksum().getValue() != expectedSum) {
                    throw new ZipException(name + " has a wrong checksum");
                }
                position += Math.max(read, 0);
                if (position > countedBytes) {
                    if (inflatedBytes + position - countedBytes > allowedBytes) {
                        throw source.fault("the workbook inflates to more than " + allowedBytes / FileLimits.MEGABYTE
                                + " MB, the limit for its size; save the sheet as CSV");
                    }
                    inflatedBytes += position - countedBytes;
                    countedBytes = position;
                }
                return read;
            }
        }
    }
}
