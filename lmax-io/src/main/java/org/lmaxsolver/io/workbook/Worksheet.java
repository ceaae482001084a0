package org.lmaxsolver.io.workbook;

import java.io.IOException;
import java.io.PushbackReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A sheet of a workbook. Nothing of it is read until it is asked for. */
public final class Worksheet {
    private static final int CHUNK_CHARS = 1 << 16;
    private static final int LONGEST_TAG = 64;
    private static final String MERGES = "mergeCells";
    private static final Pattern TAG_START = Pattern.compile("<([\\w.-]+:)?");

    private final Workbook workbook;
    private final String name;
    private final boolean isVisible;
    private final String partName;
    private final Archive.Part part;
    private @Nullable List<CellRange> merges;
    private @Nullable Boolean hasResults;

    Worksheet(Workbook workbook, String name, boolean isVisible, String partName) {
        this.workbook = workbook;
        this.name = name;
        this.isVisible = isVisible;
        this.partName = partName;
        part = workbook.part(partName);
    }

    public Workbook workbook() {
        return workbook;
    }

    public String name() {
        return name;
    }

    public boolean isVisible() {
        return isVisible;
    }

    public SheetReader read() throws IOException {
        return new SheetReader(workbook, new XmlCursor(part.open()));
    }

    /** Returns the rows of totals at the foot of the sheet's tables, whatever they are called. */
    public List<CellRange> totalsRows() throws IOException {
        return workbook.totalsRows(partName);
    }

    /** Returns the merged cells, from the top down. */
    public List<CellRange> merges() throws IOException {
        if (merges == null) {
            List<CellRange> found = new ArrayList<>();
            try (PushbackReader text = new PushbackReader(part.open(), CHUNK_CHARS + LONGEST_TAG)) {
                if (skipToMerges(text)) {
                    XmlCursor xml = new XmlCursor(text);
                    while (xml.nextChild(1, "mergeCell")) {
                        found.add(CellRange.parse(xml.attribute("ref", "")));
                    }
                }
            }
            found.sort(Comparator.comparingInt(CellRange::firstRow));
            merges = found;
        }
        return merges;
    }

    /** Tells whether any formula has a stored result other than 0, which shows that something calculated them. */
    public boolean hasResults() throws IOException {
        if (hasResults == null) {
            boolean found = false;
            try (SheetReader cells = read()) {
                while (!found && cells.nextRow()) {
                    while (!found && cells.nextCell()) {
                        found = cells.hasFormula() && !cells.value().isEmpty() && !cells.isZero();
                    }
                }
            }
            hasResults = found;
        }
        return hasResults;
    }

    /** The list follows all the rows, and searching them as text is many times quicker than parsing them. */
    private static boolean skipToMerges(PushbackReader text) throws IOException {
        char[] buffer = new char[CHUNK_CHARS];
        String carried = "";
        for (int read; (read = text.read(buffer)) >= 0; ) {
            String chunk = carried + new String(buffer, 0, read);
            for (int at = chunk.indexOf(MERGES); at >= 0; at = chunk.indexOf(MERGES, at + 1)) {
                String before = chunk.substring(Math.max(0, at - LONGEST_TAG / 2), at);
                String tag = before.substring(Math.max(0, before.lastIndexOf('<')));
                if (TAG_START.matcher(tag).matches()) {
                    text.unread(chunk.substring(at - tag.length()).toCharArray());
                    return true;
                }
            }
            carried = chunk.substring(Math.max(0, chunk.length() - LONGEST_TAG));
        }
        return false;
    }
}
