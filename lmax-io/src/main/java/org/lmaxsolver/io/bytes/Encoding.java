package org.lmaxsolver.io.bytes;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A text file's character set and the length of its byte-order mark. The whole file is known to decode. */
record Encoding(Charset charset, int markBytes) {
    private static final int BUFFER = 1 << 16;
    private static final int SNIFFED_BYTES = 64;

    static Encoding detect(Source source) throws IOException {
        Encoding marked = fromMark(source);
        Charset named = source.options().encoding();
        Encoding encoding = marked != null ? marked : new Encoding(named != null ? named : fromZeros(source), 0);
        long badLine = encoding.firstBadLine(source);
        if (badLine == 0) {
            return encoding;
        }
        if (marked != null) {
            throw source.fault("row " + badLine + " is not valid " + encoding.charset
                    + ", the encoding that the file's byte-order mark declares; retype that row");
        }
        if (named == null && looksWestern(source)) {
            source.guess(
                    "the file is not UTF-8 and was read as windows-1252; if names look wrong, use --encoding",
                    "--encoding",
                    "windows-1252");
            return new Encoding(Charset.forName("windows-1252"), 0);
        }
        throw source.fault("row " + badLine + " is not " + encoding.charset
                + " text; name the file's encoding with --encoding, such as windows-1252, windows-1251, windows-949,"
                + " windows-31j or GBK");
    }

    private static @Nullable Encoding fromMark(Source source) throws IOException {
        if (source.startsWith(0xEF, 0xBB, 0xBF)) {
            return new Encoding(UTF_8, 3);
        }
        if (source.startsWith(0xFF, 0xFE, 0, 0)) {
            return new Encoding(Charset.forName("UTF-32LE"), 4);
        }
        if (source.startsWith(0xFF, 0xFE)) {
            return new Encoding(UTF_16LE, 2);
        }
        return source.startsWith(0xFE, 0xFF) ? new Encoding(UTF_16BE, 2) : null;
    }

    /** UTF-16 without a mark shows as a zero in every other byte of a header. */
    private static Charset fromZeros(Source source) throws IOException {
        try (InputStream input = Files.newInputStream(source.path())) {
            byte[] head = input.readNBytes(SNIFFED_BYTES);
            int[] zeros = new int[2];
            for (int i = 0; i < head.length; i++) {
                zeros[i % 2] += head[i] == 0 ? 1 : 0;
            }
            if (Math.abs(zeros[0] - zeros[1]) * 4 <= head.length) {
                return UTF_8;
            }
            return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
        }
    }

    /** Returns the line of the first byte that does not decode, or 0. */
    private long firstBadLine(Source source) throws IOException {
        if (decode(source, chars -> {})) {
            return 0;
        }
        long[] line = {1};
        decode(source, chars -> line[0] += chars.chars().filter(c -> c == '\n').count());
        return line[0];
    }

    /** Hands over the text up to the first byte that does not decode, and returns whether there was none. */
    private boolean decode(Source source, Consumer<CharBuffer> consumer) throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        byte[] buffer = new byte[BUFFER];
        ByteBuffer bytes = ByteBuffer.wrap(buffer);
        CharBuffer chars = CharBuffer.allocate(BUFFER);
        try (InputStream input = Files.newInputStream(source.path())) {
            input.skipNBytes(markBytes);
            while (true) {
                int read = input.read(buffer, bytes.position(), bytes.remaining());
                boolean atEnd = read < 0;
                bytes.position(bytes.position() + Math.max(read, 0));
                CoderResult result = decoder.decode(bytes.flip(), chars.clear(), atEnd);
                bytes.compact();
                consumer.accept(chars.flip());
                if (result.isError() || (atEnd && result.isUnderflow())) {
                    return !result.isError();
                }
            }
        }
    }

    /**
     * Western text has its accents one or two at a time among ASCII letters. Other scripts come in longer runs, and
     * damaged UTF-8 still has its lead and continuation pairs.
     */
    private static boolean looksWestern(Source source) throws IOException {
        try (InputStream input = new BufferedInputStream(Files.newInputStream(source.path()), BUFFER)) {
            long singles = 0;
            long pairs = 0;
            int run = 0;
            for (int previous = 0, next; (next = input.read()) >= 0; previous = next) {
                run = next >= 0x80 ? run + 1 : 0;
                boolean utf8Pair = run == 2 && previous >= 0xC2 && previous <= 0xC5 && next < 0xC0;
                boolean unassigned = next == 0x81 || next == 0x8D || next == 0x8F || next == 0x90 || next == 0x9D;
                if (run > 2 || utf8Pair || unassigned || next == 0) {
                    return false;
                }
                singles += run == 1 ? 1 : run == 2 ? -1 : 0;
                pairs += run == 2 ? 1 : 0;
            }
            return singles >= pairs;
        }
    }
}
