package org.lmaxsolver.io.cells;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Collections;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.common.FileLimits;

/**
 * Inflates a workbook once, into nothing, to refuse one that would exhaust time or memory before a parser sees it.
 * The sizes that the archive declares are not trusted.
 */
final class XlsxGuard {
    /** Ample for a full cell in which every character is an entity. */
    private static final int LONGEST_RUN = 16 * FileLimits.CELL_CHARS;

    private static final int BUFFER_BYTES = 1 << 16;
    /** The four bytes before a cell's address. */
    private static final int REFERENCE =
            ByteBuffer.wrap(" r=\"".getBytes(StandardCharsets.UTF_8)).getInt();

    private static final Pattern FULL_CALCULATION = Pattern.compile("fullCalcOnLoad=.(1|true)");

    /** What the parser needs to know and its library does not tell. */
    record Findings(boolean hasStyles, boolean awaitsCalculation) {}

    private final Source source;
    private final long allowedBytes;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private long inflatedBytes;

    private XlsxGuard(Source source) throws IOException {
        this.source = source;
        this.allowedBytes = Math.min(
                FileLimits.XLSX_BYTES,
                FileLimits.XLSX_FREE_BYTES + FileLimits.XLSX_INFLATION * Files.size(source.path()));
    }

    static Findings inspect(Source source) throws IOException {
        XlsxGuard guard = new XlsxGuard(source);
        boolean hasStyles = false;
        boolean awaitsCalculation = false;
        try (ZipFile zip = new ZipFile(source.path().toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName().toLowerCase(Locale.ROOT);
                hasStyles |= name.matches("(.*/)?styles?\\d*\\.xml");
                try (InputStream part = zip.getInputStream(entry)) {
                    guard.scan(part, name.endsWith(".xml"));
                }
                if (name.endsWith("workbook.xml")) {
                    try (InputStream part = zip.getInputStream(entry)) {
                        String settings = new String(part.readNBytes(LONGEST_RUN), StandardCharsets.UTF_8);
                        awaitsCalculation |= FULL_CALCULATION.matcher(settings).find();
                    }
                }
            }
        }
        return new Findings(hasStyles, awaitsCalculation);
    }

    private void scan(InputStream part, boolean isXml) throws IOException {
        int run = 0;
        long recent = 0;
        boolean inTag = false;
        for (int read; (read = part.read(buffer)) >= 0; ) {
            inflatedBytes += read;
            if (inflatedBytes > allowedBytes) {
                throw refusal(
                        "inflates to more than " + allowedBytes / FileLimits.MEGABYTE + " MB, the limit for its size");
            }
            for (int i = 0; isXml && i < read; i++) {
                run = buffer[i] == '<' ? 0 : run + 1;
                inTag = buffer[i] == '<' || (inTag && buffer[i] != '>');
                recent = (recent << Byte.SIZE) | (buffer[i] & 0xFF);
                if (inTag && (int) (recent >>> Integer.SIZE) == REFERENCE && areLetters((int) recent)) {
                    throw refusal("has a cell beyond a sheet's last column");
                }
                if (run > LONGEST_RUN) {
                    throw refusal("has a text beyond the limit of " + FileLimits.CELL_CHARS + " characters a cell");
                }
            }
        }
    }

    /** A column's name has three letters at most, and the parser makes room for every column up to the one named. */
    private static boolean areLetters(int fourBytes) {
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            int c = (fourBytes >>> shift) & 0xFF;
            if (c < 'A' || c > 'Z') {
                return false;
            }
        }
        return true;
    }

    private InvalidFileException refusal(String problem) {
        return source.fault("the workbook " + problem + "; save the sheet as CSV");
    }
}
