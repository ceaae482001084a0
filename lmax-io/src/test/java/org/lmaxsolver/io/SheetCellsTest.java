package org.lmaxsolver.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lmaxsolver.io.Workbooks.number;
import static org.lmaxsolver.io.Workbooks.row;
import static org.lmaxsolver.io.Workbooks.text;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.cells.CellRow;
import org.lmaxsolver.io.cells.Table;
import org.lmaxsolver.io.cells.Tables;
import org.lmaxsolver.io.cells.XlsxSink;

/** The text that a workbook's cells are read as, before any column has a meaning. */
class SheetCellsTest {
    private static final String SHEET = "xl/sheet1.xml";
    private static final String STYLES = "xl/styles.xml";
    private static final String SAVED = "<fileVersion appName=\"xl\"/><calcPr calcId=\"191029\"/>";
    private static final String HEADER = row(text("job"), text("due"), text("Saw"), text("Drill"));

    /** The rows below the header, as "A,4,3/B,4,2". */
    private record Read(String rows, List<String> notes) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        General                          | 4.0                 | 4
        General                          | 100                 | 100
        General                          | 10.50               | 10.5
        General                          | 007                 | 7
        General                          | -1.1000000000000001 | -1.1
        General                          | 2.5E-2              | 0.025
        General                          | NaN                 | #damaged: NaN
        General                          | -                   | #damaged: -
        0.00E+00                         | 1500                | 1500
        [Red][$€-407]#,##0.00            | 3                   | 3
        0.0 "days"                       | 1.5                 | 1.5
        0.0\\ \\h                        | 1.5                 | 1.5
        0.0 h                            | 1.5                 | 1.5
        [h]:mm                           | 1.25                | 30:00
        [mm]:ss.00                       | 0.0625              | 1:30
        [h]:mm;-[h]:mm                   | -0.25               | -6:00
        h:mm AM/PM                       | 0.75                | 18:00
        [$-F400]h:mm:ss\\ AM/PM          | 0.75                | 18:00
        hh:mm                            | 46447.5             | 2027-03-01 12:00
        d.hh:mm                          | 1.25                | 30:00
        dd:hh:mm:ss                      | 0.25                | 6:00
        d "days" h "hours"               | 2                   | 48:00
        d hh:mm                          | 46447.5             | 2027-03-01 12:00
        ddd hh:mm                        | 46447               | 2027-03-01 00:00
        DD.MM.YYYY                       | 46447               | 2027-03-01
        m/d;@                            | 46447               | 2027-03-01
        yyyy"년" m"월" d"일"              | 46447               | 2027-03-01
        [$-411]ge\\.m\\.d                | 46447               | 2027-03-01
        [=0]"";yyyy-mm-dd                | 46447               | 2027-03-01
        [<1]h:mm;d.hh:mm                 | 1.5                 | 36:00
        [>40000]yyyy-mm-dd;0.0           | 12                  | 12
        [>40000]yyyy-mm-dd;0.0           | 46447               | 2027-03-01
        yyyy-mm-dd                       | 0                   | 1900-01-00
        yyyy-mm-dd                       | -2                  | #no date: -2 in a date format
        yyyy-mm-dd hh:mm                 | 0.25                | #no date: 0.25 in a date format
        yyyy-mm-dd                       | 4006381333931       | #no date: 4006381333931 in a date format
        00000                            | 42                  | 00042
        00000;@                          | 1234567             | 1234567
        00000                            | 4.5                 | 4.5
        "SO-"0000                        | 42                  | SO-0042
        000\\-00                         | 123456              | 1234-56
        00" min"                         | 5                   | 5
        "Day "00                         | 5                   | 5
        0\\ 000                          | 5                   | 5
        000.0                            | 5                   | 5
        """)
    void aFormatTellsWhatANumberIs(String code, String stored, String text) throws IOException {
        assertThat(read(formatted(code, number(stored, 1))).rows).isEqualTo("A," + text);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        14, 46447, 2027-03-01
        20, 0.25,  6:00
        22, 46447, 2027-03-01 00:00
        31, 46447, 2027-03-01
        33, 0.25,  6:00
        34, 0.25,  6:00
        34, 46447, 2027-03-01
        45, 0.25,  6:00
        47, 0.25,  6:00
        49, 12,    12
        56, 0.25,  6:00
        56, 46447, 2027-03-01
        76, 0.25,  6:00
        81, 46447, 2027-03-01
        """)
    void knowsTheFormatsThatNoFileSpellsOut(int id, String stored, String text) throws IOException {
        Map<String, String> parts = formatted("General", number(stored, 1));
        replace(parts, STYLES, "<xf numFmtId=\"164\"/>", "<xf numFmtId=\"" + id + "\"/>");

        assertThat(read(parts).rows).isEqualTo("A," + text);
    }

    @Test
    void conditionalFormattingChangesNoCellsFormat() throws IOException {
        Map<String, String> parts = formatted("[h]:mm", number("0.25", 1));
        String conditional = "<dxfs><dxf><numFmt numFmtId=\"164\" formatCode=\"0.0\"/></dxf></dxfs>";
        replace(parts, STYLES, "</cellXfs>", "</cellXfs>" + conditional);
        replace(parts, STYLES, "<cellXfs>", "<cellStyleXfs><xf numFmtId=\"14\"/></cellStyleXfs><cellXfs>");

        assertThat(read(parts).rows).isEqualTo("A,6:00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        yyyy-mm-dd h:mm | 2027-03-01T12:00:00            | 2027-03-01 12:00
        yyyy-mm-dd h:mm | 2027-03-01T11:59:59.9999999996 | 2027-03-01 12:00
        yyyy-mm-dd h:mm | 2027-03-01                     | 2027-03-01 00:00
        yyyy-mm-dd      | 2027-03-01T00:00:00.000Z       | 2027-03-01
        yyyy-mm-dd      | 2027-03-01T08:00:00+01:00      | 2027-03-01 08:00+01:00
        General         | 2027-03-01                     | 2027-03-01
        h:mm            | 06:30:00.0000000000000         | 6:30
        h:mm            | T06:30:00                      | 6:30
        h:mm            | 1899-12-31T06:30:00            | 6:30
        [h]:mm          | 1899-12-30T06:30:00            | 6:30
        [h]:mm          | PT30H15M0S                     | 30:15
        [h]:mm          | 1899-12-31T06:30:00            | #no date: 1899-12-31T06:30:00 in a date format
        yyyy-mm-dd      | 1899-12-30                     | #no date: 1899-12-30 in a date format
        yyyy-mm-dd      | 2027-02-30                     | #damaged: 2027-02-30
        """)
    void readsIsoDatesInEitherCalendar(String code, String stored, String text) throws IOException {
        Map<String, String> parts = formatted(code, "<c s=\"1\" t=\"d\"><v>" + stored + "</v></c>");
        assertThat(read(parts).rows).isEqualTo("A," + text);

        replace(parts, "xl/workbook.xml", "<sheets>", "<workbookPr date1904=\"true\"/><sheets>");
        assertThat(read(parts).rows).isEqualTo("A," + text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        ``                           | <c><f>C2*2</f><v>0.0</v></c>                         | A,#formula
        ``                           | <c><f>C2*2</f><v>0</v></c>                           | A,#formula
        ``                           | <c><f>C2*2</f><v>0.0</v></c><c><f>1</f><v>1.0</v></c> | A,0,1
        <fileVersion/>               | <c><f>C2*2</f><v>0.0</v></c>                         | A,#formula
        <fileVersion/>               | <c><f>C2*2</f><v>0</v></c>                           | A,0
        <calcPr/>                    | <c><f>C2*2</f><v>0</v></c>                           | A,0
        <calcPr/>                    | <c><f>C2*2</f><v/></c>                               | A,#formula
        <calcPr/>                    | <c t="str"><f>C2</f></c>                             | A,#formula
        <calcPr/>                    | <c><f t="shared" si="0"/></c>                        | A,#formula
        <calcPr/>                    | <c t="str"><f>C2</f><v/></c><c><v>1</v></c>          | A,,1
        <calcPr fullCalcOnLoad="1"/> | <c><f>C2*2</f><v>6</v></c><c><f>1</f><v>0</v></c>    | A,6,#formula
        <calcPr fullCalcOnLoad="1"/> | <c t="str"/><c t="s"/><c t="inlineStr"/><c><v>1</v></c> | A,,,,1
        """)
    void tellsAFormulasResultFromAPlaceholder(String settings, String cells, String text) throws IOException {
        Read read = read(Workbooks.parts(settings, HEADER + row(text("A"), cells)));

        assertThat(read.rows.replace(" without a result: open and save the workbook", ""))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        yyyy-mm-dd;;; | VLOOKUP(A2,Orders!A:B,2,0) | A   | read as a blank
        yyyy-mm-dd;;; | F2+G2                      | A   | read as a blank
        0.0;;         | INDEX(T!B:B,2)             | A   | read as a blank
        #.##          | 'My times'!$B$2            | A   | read as a blank
        0;-0;"-"      | _xlfn.XLOOKUP(A2,F:F,G:G)  | A   | read as a blank
        General       | Times!B2                   | A,0 | a formula fetches 0
        [h]:mm        | HLOOKUP(A2,T!1:2,2,0)      | A,0:00 | a formula fetches 0
        0.0;;         | F2-G2                      | A,0 | not shown, but counts as 0
        """)
    void notesAZeroThatMayStandForNothing(String code, String formula, String text, String note) throws IOException {
        Read read = read(formatted(code, "<c s=\"1\"><f>" + formula + "</f><v>0</v></c>"));

        assertThat(read.rows).isEqualTo(text);
        assertThat(read.notes).singleElement().asString().contains("row 2, column 'due'", note);
    }

    @Test
    void followsALookupThatWasFilledDownOnASheetThatHidesZeros() throws IOException {
        Map<String, String> parts = Workbooks.parts(
                SAVED,
                HEADER
                        + row(text("A"), "<c><f t=\"shared\" si=\"3\">VLOOKUP(A2,F:G,2,0)</f><v>5</v></c>")
                        + row(text("B"), "<c><f t=\"shared\" si=\"3\"/><v>0</v></c>"));
        replace(parts, SHEET, "<sheetData>", "<sheetViews><sheetView showZeros=\"0\"/></sheetViews><sheetData>");

        Read read = read(parts);

        assertThat(read.rows).isEqualTo("A,5/B");
        assertThat(read.notes).singleElement().asString().contains("row 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        B2:B4             | A,4,3,3/B,,3,3/C,,3,3/D,,1,1 | A,4,3,3/B,4,3,3/C,4,3,3/D,,1,1
        B3:B4 A2:A3       | A,4,3,3/,5,2,2/C,,1,1        | A,4,3,3/A,5,2,2/C,5,1,1
        C2:D3             | A,4,3/B,5                    | A,4,3,3/B,5,3,3
        B2:B3             | A,4,3/B,99,3                 | A,4,3/B,4,3
        A2:A3 B2:B3 C2:C3 | A,4,3/,,/B,5,2               | A,4,3/B,5,2
        D2:F2             | A,4,3,2                      | A,4,3,2
        A3:B3             | A,4,3/Total,,3               | A,4,3/Total,,3
        A1:A2 B1:B2       | ,,h,h/A,4,3,3                | ,,h,h/A,4,3,3
        B2:B3             | A,,3/B,,3                    | A,,3/B,,3
        """)
    void aMergedCellCountsWhereItIsShown(String merges, String stored, String shown) throws IOException {
        Map<String, String> parts = Workbooks.parts("", HEADER + rows(stored));
        String list = merges.replaceAll("\\S+", "<mergeCell ref=\"$0\"/>");
        replace(parts, SHEET, "</sheetData>", "</sheetData><mergeCells>" + list + "</mergeCells>");

        Read read = read(parts);

        assertThat(read.rows).isEqualTo(shown);
        assertThat(read.notes).hasSize(shown.equals(stored.replace("/,,/", "/")) ? 0 : 1);
    }

    @Test
    void findsTheMergesWhereverTheTextIsCut() throws IOException {
        for (int padding = 0; padding < 40; padding++) {
            Map<String, String> parts = Workbooks.parts("", HEADER + rows("x:mergeCells,4/B,"));
            int gap = (1 << 16) - parts.get(SHEET).length() - 10 + padding;
            replace(
                    parts,
                    SHEET,
                    "</sheetData>",
                    "</sheetData>" + " ".repeat(gap) + "<mergeCells><mergeCell ref=\"B2:B3\"/></mergeCells>");

            assertThat(read(parts).rows).isEqualTo("x:mergeCells,4/B,4");
        }
    }

    @Test
    void notesWhatIsHiddenAndHoldsValues() throws IOException {
        Map<String, String> parts = Workbooks.parts("", HEADER + rows("A,4,3,1"));
        replace(
                parts,
                SHEET,
                "<sheetData>",
                "<cols><col min=\"2\" max=\"2\" hidden=\"false\"/><col min=\"3\" max=\"3\" width=\"0\"/>"
                        + "<col min=\"4\" max=\"16384\" hidden=\"true\"/></cols><sheetData>");
        replace(parts, SHEET, "</row><row>", "</row><row hidden=\"1\">");

        assertThat(read(parts).notes)
                .satisfiesExactly(
                        note -> assertThat(note).contains("hidden rows"),
                        note -> assertThat(note).contains("hidden columns").endsWith(": Saw, Drill"));
    }

    @Test
    void notesStaleResultsAndUnitsThatOnlyFormatsShow() throws IOException {
        Map<String, String> parts = formatted("0 \"days\"", "<c s=\"1\"><f>1+1</f><v>2</v></c>" + number("3", 2));
        replace(parts, STYLES, "</numFmts>", "<numFmt numFmtId=\"165\" formatCode=\"0.0\\ \\h\"/></numFmts>");
        replace(parts, STYLES, "</cellXfs>", "<xf numFmtId=\"165\"/></cellXfs>");
        replace(parts, "xl/workbook.xml", "<calcPr", "<calcPr calcMode=\"manual\" calcOnSave=\"0\"");

        assertThat(read(parts).notes)
                .satisfiesExactly(note -> assertThat(note).contains("stale"), note -> assertThat(note)
                        .contains("days in due, hours in Saw"));
    }

    @Test
    void readsPartsUnderAnyNamespacePrefixAndName() throws IOException {
        String strict = " xmlns:x=\"http://purl.oclc.org/ooxml/spreadsheetml/main\"";
        String types = "http://purl.oclc.org/ooxml/officeDocument/relationships";
        Map<String, String> parts = Map.of(
                "_rels/.rels",
                "<Relationships><Relationship Id=\"a\" Type=\"" + types
                        + "/officeDocument\" Target=\"/book/Main.xml\"/></Relationships>",
                "book/main.xml",
                "\uFEFF<x:workbook" + strict + "><x:sheets><x:sheet xmlns:q=\"" + types
                        + "\" name=\"S\" q:id=\"a\"/></x:sheets></x:workbook>",
                "book\\_rels\\main.xml.rels",
                "<Relationships><Relationship Id=\"a\" Target=\"../my%20jobs.xml\"/><Relationship Id=\"b\" Type=\""
                        + types + "/sharedStrings\" Target=\"texts.xml\"/></Relationships>",
                "book/texts.xml",
                "<x:sst" + strict + "><x:si><x:r><x:rPr><x:b/></x:rPr><x:t>R&amp;</x:t></x:r><x:r><x:t>D_x0041_</x:t>"
                        + "</x:r><x:rPh><x:t>guide</x:t></x:rPh></x:si></x:sst>",
                "my jobs.xml",
                "<x:worksheet" + strict + "><x:sheetData><x:row r=\"2\"><x:c r=\"C2\"><x:v> 3 </x:v></x:c>"
                        + "<x:c r=\"A2\" t=\"s\"><x:v>0</x:v></x:c></x:row><x:row><x:c r=\"B3\" t=\"str\">"
                        + "<x:v><![CDATA[a<b]]></x:v></x:c><x:c t=\"s\"><x:v>9</x:v></x:c></x:row></x:sheetData>"
                        + "<x:mergeCells><x:mergeCell ref=\"A2:A3\"/></x:mergeCells></x:worksheet>");

        assertThat(read(parts).rows).isEqualTo("R&DA,,3/R&DA,a<b,#damaged: its text is missing");
    }

    @Test
    void readsMoreEscapedCharactersThanNewerJavasAllowByDefault() throws IOException {
        String cell = text("&amp;".repeat(30_000));

        assertThat(read(Workbooks.parts("", HEADER + row(cell).repeat(4))).rows).hasSize(120_003);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<row><c></row>", "<row r=\"x\"/>", "<row><c r=\"ZZZZZZ1\"/></row>", "&unknown;", "\0"})
    void aDamagedSheetFailsOnlyWhenItIsRead(String damage) throws IOException {
        assertThat(read(Workbooks.parts("", HEADER + rows("A,4"), damage)).rows).isEqualTo("A,4");
        assertThatThrownBy(() -> read(Workbooks.parts("", HEADER + damage)))
                .isInstanceOf(InvalidFileException.class)
                .hasMessageContaining("sheet 'S1'");
    }

    @Test
    void refusesEntitiesAWrongChecksumAndOtherArchives() throws IOException {
        Map<String, String> parts = Workbooks.parts("", HEADER + row(text("&a;")));
        replace(parts, SHEET, "<worksheet>", "<!DOCTYPE worksheet [<!ENTITY a \"A\">]><worksheet>");
        assertThatThrownBy(() -> read(parts)).hasMessageContaining("damaged");

        byte[] book = Workbooks.of("", HEADER + rows("A,4"));
        // In the archive's directory, an entry's checksum stands 30 bytes before its name.
        book[new String(book, ISO_8859_1).lastIndexOf(SHEET) - 30] ^= 1;
        assertThatThrownBy(() -> read(book)).hasMessageContaining("damaged");

        assertThatThrownBy(() -> read(Map.of("content.xml", ""))).hasMessageContaining("OpenDocument");
        assertThatThrownBy(() -> read(Map.of("jobs.csv", ""))).hasMessageContaining("no XLSX workbook");
    }

    @Test
    void anyDamageToAPartIsReadOrRefusedInOneLine() throws IOException {
        Map<String, String> sound = formatted(
                "[<1]h:mm;\"SO\"000;d.hh;@",
                "<c r=\"B2\" s=\"1\"><f t=\"shared\" si=\"0\">A1</f><v>0.5</v></c><c t=\"d\"><v>2027-03-01T08:00</v></c>");
        replace(sound, SHEET, "</sheetData>", "</sheetData><mergeCells><mergeCell ref=\"B2:D3\"/></mergeCells>");
        List<String> names = List.copyOf(sound.keySet());
        Random random = new Random(1);
        int refused = 0;
        int rounds = Integer.getInteger("lmax.fuzz.rounds", 500);
        for (int round = 0; round < rounds; round++) {
            Map<String, String> parts = new LinkedHashMap<>(sound);
            parts.compute(names.get(random.nextInt(names.size())), (name, xml) -> {
                int at = random.nextInt(xml.length());
                String piece = String.valueOf("09-.:;e\"<>/&[] ".charAt(random.nextInt(15)));
                return xml.substring(0, at) + piece.repeat(random.nextInt(12)) + xml.substring(at + random.nextInt(2));
            });
            try {
                read(parts);
            } catch (InvalidFileException refusal) {
                assertThat(refusal.getMessage()).hasLineCount(1).doesNotContain("java.");
                refused++;
            }
        }
        assertThat(refused).isBetween(rounds / 10, rounds - rounds / 10);
    }

    @Test
    void whatIsWrittenReadsBack() throws IOException {
        String awkward = "<a>&\"_x0041_\r\n\u0001\uD83D\uDE00\uD83D.";
        var bytes = new ByteArrayOutputStream();
        XlsxSink sink = new XlsxSink(bytes);
        sink.text("job");
        sink.endHeader();
        sink.text(awkward);
        sink.text("");
        sink.number(new BigDecimal("1.2345678901234567"));
        sink.moment(ZonedDateTime.parse("1901-01-01T00:00:01Z"));
        sink.endRow();
        sink.beginSheet("R&D");
        sink.finish();

        assertThat(read(bytes.toByteArray()).rows).isEqualTo(awkward + ",,1.2345678901234567,1901-01-01 00:00:01");
    }

    /** Returns a workbook with job A and these cells, in which style 1 has this format. */
    private static Map<String, String> formatted(String code, String cells) {
        Map<String, String> parts = Workbooks.parts(SAVED, HEADER + row(text("A"), cells));
        parts.put(
                STYLES,
                "<styleSheet><numFmts><numFmt numFmtId=\"164\" formatCode=\""
                        + code.replace("\"", "&quot;").replace("<", "&lt;")
                        + "\"/></numFmts><cellXfs><xf/><xf numFmtId=\"164\"/></cellXfs></styleSheet>");
        return parts;
    }

    private static String rows(String table) {
        StringBuilder xml = new StringBuilder();
        for (String line : table.split("/", -1)) {
            xml.append(row(Arrays.stream(line.split(",", -1))
                    .map(cell -> cell.matches("\\d+") ? number(cell, 0) : text(cell))
                    .toArray(String[]::new)));
        }
        return xml.toString();
    }

    private static void replace(Map<String, String> parts, String name, String old, String replacement) {
        assertThat(parts.get(name)).contains(old);
        parts.put(name, parts.get(name).replace(old, replacement));
    }

    private static Read read(Map<String, String> parts) throws IOException {
        return read(Workbooks.zip(parts));
    }

    private static Read read(byte[] book) throws IOException {
        return Source.read(
                new ByteArrayInputStream(book),
                "jobs.xlsx",
                ReadOptions.defaults().given(),
                source -> {
                    StringJoiner text = new StringJoiner("/");
                    try (Tables tables = Tables.open(source);
                            Table.RowCursor rows = tables.candidates().get(0).openBelow(1)) {
                        for (CellRow row = rows.next(); row != null; row = rows.next()) {
                            text.add(String.join(",", row.texts()).replaceAll(",+$", ""));
                        }
                    }
                    return new Read(text.toString(), new ArrayList<>(source.notes()));
                });
    }
}
