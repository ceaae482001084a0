package org.lmaxsolver.io.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lmaxsolver.io.bytes.Source;

/** An open XLSX file: its list of sheets, and what they share. Damage is reported as a plain {@link IOException}. */
public final class Workbook implements Closeable {
    private record Relationship(String type, String target) {}

    private final Archive archive;
    private final List<Worksheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> formatOfStyle = new ArrayList<>();
    private final BitSet quotePrefixes = new BitSet();
    private boolean countsFrom1904;
    private boolean asksForCalculation;
    private boolean calculatesManually;
    private boolean comesFromSpreadsheet;

    private Workbook(Archive archive) {
        this.archive = archive;
    }

    public static Workbook open(Source source) throws IOException {
        Archive archive = new Archive(source);
        try {
            Workbook workbook = new Workbook(archive);
            String main = targetOf(workbook.relationships(""), "officeDocument", "xl/workbook.xml");
            if (archive.has("content.xml") || main.endsWith(".bin")) {
                throw source.fault("this is an " + (main.endsWith(".bin") ? ".xlsb workbook" : "OpenDocument file")
                        + "; save it as .xlsx or as CSV");
            }
            Map<String, Relationship> related = workbook.relationships(main);
            workbook.readSettings(main, related);
            workbook.readStrings(targetOf(related, "sharedStrings", "xl/sharedStrings.xml"));
            workbook.readStyles(targetOf(related, "styles", "xl/styles.xml"));
            return workbook;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            archive.close();
            throw e;
        }
    }

    public List<Worksheet> sheets() {
        return sheets;
    }

    public boolean countsFrom1904() {
        return countsFrom1904;
    }

    /** Tells whether the program that wrote the file asks the next one to calculate its formulas. */
    public boolean asksForCalculation() {
        return asksForCalculation;
    }

    /** Tells whether formulas are calculated neither when a cell changes nor when the file is saved. */
    public boolean calculatesManually() {
        return calculatesManually;
    }

    /** Tells whether the file has the settings that every spreadsheet writes, and some libraries do not. */
    public boolean comesFromSpreadsheet() {
        return comesFromSpreadsheet;
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }

    List<String> strings() {
        return strings;
    }

    CellFormat format(int style) {
        return style >= 0 && style < formatOfStyle.size() ? formatOfStyle.get(style) : CellFormat.GENERAL;
    }

    boolean hasQuotePrefix(int style) {
        return style >= 0 && quotePrefixes.get(style);
    }

    Archive.Part part(String name) {
        return archive.part(name);
    }

    /** Returns the rows of totals at the foot of a sheet's tables. */
    List<CellRange> totalsRows(String sheetPart) throws IOException {
        List<CellRange> totals = new ArrayList<>();
        for (Relationship link : relationships(sheetPart).values()) {
            if (link.type().endsWith("/table") && archive.has(link.target())) {
                try (XmlCursor xml = new XmlCursor(archive.part(link.target()).open())) {
                    int count = xml.integer("totalsRowCount", 0);
                    if (count > 0) {
                        CellRange table = CellRange.parse(xml.attribute("ref", ""));
                        totals.add(new CellRange(
                                table.lastRow() - count + 1, table.lastRow(), table.firstColumn(), table.lastColumn()));
                    }
                }
            }
        }
        return totals;
    }

    private void readSettings(String part, Map<String, Relationship> related) throws IOException {
        try (XmlCursor xml = new XmlCursor(archive.part(part).open())) {
            while (xml.nextChild(1)) {
                switch (xml.name()) {
                    case "fileVersion" -> comesFromSpreadsheet = true;
                    case "workbookPr" -> countsFrom1904 = xml.flag("date1904", false);
                    case "calcPr" -> {
                        comesFromSpreadsheet = true;
                        asksForCalculation = xml.flag("fullCalcOnLoad", false);
                        calculatesManually =
                                xml.attribute("calcMode", "").equals("manual") && !xml.flag("calcOnSave", true);
                    }
                    case "sheets" -> readSheets(xml, related);
                    default -> {}
                }
            }
        }
        if (sheets.isEmpty()) {
            throw new IOException("there is no sheet");
        }
    }

    private void readSheets(XmlCursor xml, Map<String, Relationship> related) throws IOException {
        while (xml.nextChild(2, "sheet")) {
            Relationship link = related.get(xml.attribute("id", ""));
            sheets.add(new Worksheet(
                    this,
                    XmlEscapes.unescape(xml.attribute("name", "")),
                    xml.attribute("state", "visible").equals("visible"),
                    link == null ? "" : link.target()));
        }
    }

    private void readStrings(String part) throws IOException {
        if (!archive.has(part)) {
            return;
        }
        try (XmlCursor xml = new XmlCursor(archive.part(part).open())) {
            StringBuilder text = new StringBuilder();
            while (xml.nextChild(1, "si")) {
                text.setLength(0);
                xml.appendRichText(text);
                strings.add(XmlEscapes.unescape(text.toString()));
            }
            xml.finish();
        }
    }

    /** Reads only the top-level lists: conditional formatting has number formats too, under the same numbers. */
    private void readStyles(String part) throws IOException {
        if (!archive.has(part)) {
            return;
        }
        Map<Integer, CellFormat> formats = new HashMap<>();
        List<Integer> formatIds = new ArrayList<>();
        try (XmlCursor xml = new XmlCursor(archive.part(part).open())) {
            while (xml.nextChild(1)) {
                String list = xml.name();
                while (list.equals("numFmts") && xml.nextChild(2, "numFmt")) {
                    formats.put(xml.integer("numFmtId", -1), CellFormat.of(xml.attribute("formatCode", "")));
                }
                while (list.equals("cellXfs") && xml.nextChild(2, "xf")) {
                    quotePrefixes.set(formatIds.size(), xml.flag("quotePrefix", false));
                    formatIds.add(xml.integer("numFmtId", 0));
                }
            }
            xml.finish();
        }
        formatIds.forEach(id -> formatOfStyle.add(formats.computeIfAbsent(id, CellFormat::builtIn)));
    }

    /** Returns the parts that a part refers to, by their identifiers. The empty name is the archive's own. */
    private Map<String, Relationship> relationships(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Relationship> related = new LinkedHashMap<>();
        if (archive.has(list)) {
            try (XmlCursor xml = new XmlCursor(archive.part(list).open())) {
                while (xml.nextChild(1, "Relationship")) {
                    String target = resolve(folder, xml.attribute("Target", ""));
                    related.put(xml.attribute("Id", ""), new Relationship(xml.attribute("Type", ""), target));
                }
            }
        }
        return related;
    }

    private String resolve(String folder, String target) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        String name = String.join("/", steps);
        try {
            return archive.has(name) ? name : URLDecoder.decode(name, UTF_8);
        } catch (IllegalArgumentException notPercentEncoded) {
            return name;
        }
    }

    private static String targetOf(Map<String, Relationship> related, String type, String usual) {
        return related.values().stream()
                .filter(link -> link.type().endsWith("/" + type))
                .map(Relationship::target)
                .findFirst()
                .orElse(usual);
    }
}
