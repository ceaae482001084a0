package org.lmaxsolver.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes workbooks from bare XML, so that the reader is not tested against our own writer alone. */
final class Workbooks {
    static final int DATE = 1;
    static final int DATE_TIME = 2;
    static final int DURATION = 3;
    static final int HOURS_LABEL = 4;

    private static final String OFFICE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Workbooks() {}

    static String text(String text) {
        return "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
    }

    static String number(String number, int style) {
        return "<c s=\"" + style + "\"><v>" + number + "</v></c>";
    }

    static String row(String... cells) {
        return "<row>" + String.join("", cells) + "</row>";
    }

    /** Takes what precedes the list of sheets, then each sheet's rows. The sheets are called S1, S2 and so on. */
    static byte[] of(String settings, String... sheets) throws IOException {
        return zip(parts(settings, sheets));
    }

    /** Returns the parts of {@link #of} by name, for a test to change. */
    static Map<String, String> parts(String settings, String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int n = 1; n <= sheets.length; n++) {
            list.append("<sheet name=\"S#\" sheetId=\"#\" r:id=\"r#\"/>".replace("#", String.valueOf(n)));
            links.append("<Relationship Id=\"r#\" Target=\"sheet#.xml\"/>".replace("#", String.valueOf(n)));
            parts.put("xl/sheet" + n + ".xml", "<worksheet><sheetData>" + sheets[n - 1] + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/styles.xml\" ContentType=\"" + OFFICE + "styles+xml\"/></Types>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\">" + settings
                        + "<sheets>" + list + "</sheets></workbook>");
        parts.put("xl/styles.xml", """
                <styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0&quot; hours&quot;"/></numFmts><cellXfs>
                <xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="22"/><xf numFmtId="46"/><xf numFmtId="164"/>
                </cellXfs></styleSheet>""");
        return parts;
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
