package org.lmaxsolver.io.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Streams sheets into an XLSX file. Texts stand in their cells, so memory does not grow with the rows. */
public final class WorkbookWriter {
    /** The looks of a cell, in the order of {@code cellXfs} below. */
    public enum CellStyle {
        PLAIN(0),
        BOLD(1),
        MINUTES(2),
        SECONDS(3);

        private final int index;

        CellStyle(int index) {
            this.index = index;
        }
    }

    private static final int COLUMN_WIDTH = 18;
    private static final int BUFFER_CHARS = 1 << 16;
    /** A fixed time makes equal tables equal files. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\"";
    private static final String RELATIONSHIPS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String STYLES = """
            <numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy-mm-dd hh:mm"/>
            <numFmt numFmtId="165" formatCode="yyyy-mm-dd hh:mm:ss"/></numFmts>
            <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
            <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
            <fills count="2"><fill><patternFill patternType="none"/></fill>
            <fill><patternFill patternType="gray125"/></fill></fills>
            <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
            <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
            <cellXfs count="4"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
            <xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>
            <xf numFmtId="164" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
            <xf numFmtId="165" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/></cellXfs>
            <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>""";

    private final ZipOutputStream zip;
    private final List<String> sheetNames = new ArrayList<>();
    /** Rows that are not yet written. Those down to the header wait for it, as the columns' widths precede them. */
    private final StringBuilder rows = new StringBuilder();

    private boolean hasLayout;
    private int row;
    private int openingSheet;

    /** Takes a stream, which it leaves open. */
    public WorkbookWriter(OutputStream output) {
        zip = new ZipOutputStream(new BufferedOutputStream(output, BUFFER_CHARS) {
            @Override
            public void close() throws IOException {
                flush();
            }
        });
    }

    public void beginSheet(String name) {
        sheetNames.add(name);
        hasLayout = false;
        row = 0;
    }

    public void openOnThisSheet() {
        openingSheet = sheetNames.size() - 1;
    }

    /** Returns how many rows the sheet has so far. */
    public int rowCount() {
        return row;
    }

    public void beginRow() {
        rows.append("<row r=\"").append(++row).append("\">");
    }

    /** Adds a text that has been through {@link XmlEscapes#escape}. */
    public void text(int column, String text, CellStyle style) {
        beginCell(column, style).append(" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
        rows.append(markup(text)).append("</t></is></c>");
    }

    public void number(int column, String number, CellStyle style) {
        beginCell(column, style).append("><v>").append(number).append("</v></c>");
    }

    public void endRow() throws IOException {
        rows.append("</row>");
        if (hasLayout && rows.length() > BUFFER_CHARS) {
            writeRows();
        }
    }

    /** Widens so many columns, and perhaps keeps the first row in view. Only a sheet's first call counts. */
    public void layOut(int columns, boolean freezesFirstRow) throws IOException {
        if (hasLayout) {
            return;
        }
        hasLayout = true;
        String views = "<sheetViews><sheetView workbookViewId=\"0\"><pane ySplit=\"1\" topLeftCell=\"A2\""
                + " activePane=\"bottomLeft\" state=\"frozen\"/></sheetView></sheetViews>";
        String widths = "<cols><col min=\"1\" max=\"" + columns + "\" width=\"" + COLUMN_WIDTH
                + "\" customWidth=\"1\"/></cols>";
        beginPart(
                "xl/" + sheetPart(sheetNames.size()),
                "<worksheet" + MAIN + ">" + (freezesFirstRow ? views : "") + (columns > 0 ? widths : "")
                        + "<sheetData>");
    }

    public void endSheet() throws IOException {
        layOut(0, false);
        rows.append("</sheetData></worksheet>");
        writeRows();
    }

    /** Writes the parts that list the sheets, after the last has ended. */
    public void finish() throws IOException {
        StringBuilder sheets = new StringBuilder();
        StringBuilder links = new StringBuilder(link(0, "styles", "styles.xml"));
        StringBuilder types = new StringBuilder(type("workbook.xml", "sheet.main") + type("styles.xml", "styles"));
        for (int n = 1; n <= sheetNames.size(); n++) {
            String name = markup(XmlEscapes.escape(sheetNames.get(n - 1)));
            sheets.append("<sheet name=\"" + name + "\" sheetId=\"" + n + "\" r:id=\"rId" + n + "\"/>");
            links.append(link(n, "worksheet", sheetPart(n)));
            types.append(type(sheetPart(n), "worksheet"));
        }
        beginPart(
                "[Content_Types].xml",
                "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\"><Default Extension=\"rels\""
                        + " ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>" + types + "</Types>");
        beginPart("_rels/.rels", linkList(link(1, "officeDocument", "xl/workbook.xml")));
        beginPart("xl/_rels/workbook.xml.rels", linkList(links.toString()));
        beginPart(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r=\"" + RELATIONSHIPS + "\"><bookViews><workbookView"
                        + (openingSheet > 0 ? " activeTab=\"" + openingSheet + "\"" : "") + "/></bookViews><sheets>"
                        + sheets + "</sheets></workbook>");
        beginPart("xl/styles.xml", "<styleSheet" + MAIN + ">" + STYLES + "</styleSheet>");
        zip.close();
    }

    private StringBuilder beginCell(int column, CellStyle style) {
        rows.append("<c r=\"").append(CellRange.columnName(column)).append(row).append('"');
        return style == CellStyle.PLAIN
                ? rows
                : rows.append(" s=\"").append(style.index).append('"');
    }

    private void writeRows() throws IOException {
        zip.write(rows.toString().getBytes(UTF_8));
        rows.setLength(0);
    }

    private void beginPart(String name, String content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(ENTRY_TIME);
        zip.putNextEntry(entry);
        zip.write((DECLARATION + content).getBytes(UTF_8));
    }

    private static String sheetPart(int number) {
        return "worksheets/sheet" + number + ".xml";
    }

    private static String link(int id, String type, String target) {
        return "<Relationship Id=\"rId" + id + "\" Type=\"" + RELATIONSHIPS + "/" + type + "\" Target=\"" + target
                + "\"/>";
    }

    private static String linkList(String links) {
        return "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">" + links + "</Relationships>";
    }

    private static String type(String part, String kind) {
        return "<Override PartName=\"/xl/" + part
                + "\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml." + kind + "+xml\"/>";
    }

    private static String markup(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
