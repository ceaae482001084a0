package org.lmaxsolver.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lmaxsolver.io.Reading.jobs;
import static org.lmaxsolver.io.Reading.options;
import static org.lmaxsolver.io.Reading.read;
import static org.lmaxsolver.io.Reading.refusal;
import static org.lmaxsolver.io.Reading.shop;
import static org.lmaxsolver.io.Workbooks.number;
import static org.lmaxsolver.io.Workbooks.row;
import static org.lmaxsolver.io.Workbooks.text;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Corners of ECMA-376 that change what a sheet means, and the template. */
class SheetStandardTest {
    private static final String HEADER = row(text("job"), text("due"), text("Saw (h)"));
    private static final String FIRST = row(text("A"), text("9h"), number("2", 0));

    private static byte[] withStyles(String cellFormats, String rows) throws IOException {
        Map<String, String> parts = Workbooks.parts("", rows);
        parts.put("xl/styles.xml", "<styleSheet><cellXfs><xf/>" + cellFormats + "</cellXfs></styleSheet>");
        return Workbooks.zip(parts);
    }

    @Test
    void aTablesRowOfTotalsIsLeftOutWhateverItSays() throws IOException {
        Map<String, String> parts =
                Workbooks.parts("", HEADER + FIRST + row(text("Yhteensä"), text(""), number("77", 0)));
        parts.put(
                "xl/_rels/sheet1.xml.rels",
                "<Relationships><Relationship Id=\"t\" Type=\"x/table\" Target=\"t.xml\"/></Relationships>");

        parts.put("xl/t.xml", "<table ref=\"A1:C3\" totalsRowCount=\"1\"/>");
        assertThat(jobs(read(Workbooks.zip(parts), options()))).isEqualTo("A due 9 Saw=2");
        parts.put("xl/t.xml", "<table ref=\"A1:C3\" totalsRowShown=\"1\"/>");
        assertThat(jobs(read(Workbooks.zip(parts), options()))).endsWith("Yhteensä Saw=77");
    }

    @Test
    void aStyleInsideAlternateContentCountsOnceAsItsFallback() throws IOException {
        String styles = "<mc:AlternateContent><mc:Choice Requires=\"hs\"><xf numFmtId=\"0\"><a/></xf></mc:Choice>"
                + "<mc:Fallback><xf numFmtId=\"46\"/></mc:Fallback></mc:AlternateContent><xf numFmtId=\"0\"/>";

        assertThat(jobs(read(
                        withStyles(styles, HEADER + row(text("A"), number("0.25", 1), number("2", 2))), options())))
                .isEqualTo("A due 6 Saw=2");
    }

    @Test
    void aQuotePrefixMakesTotalAName() throws IOException {
        String rows = HEADER + FIRST + row(text("Total").replace("<c ", "<c s=\"1\" "), text("9h"), number("2", 0));

        assertThat(jobs(read(withStyles("<xf quotePrefix=\"1\"/>", rows), options())))
                .endsWith("Total due 9 Saw=2");
    }

    @Test
    void aPlaceholderMayBeStoredAsText() throws IOException {
        String rows = HEADER + row(text("A"), text("9h"), "<c t=\"str\"><f>2*3</f><v>0</v></c>");

        assertThat(refusal(Workbooks.of("<calcPr fullCalcOnLoad=\"1\"/>", rows), options()))
                .contains("calculates no formula");
    }

    @Test
    void dayNumbersFollowTheWorkbooksCalendar() throws IOException {
        byte[] book = Workbooks.of(
                "<workbookPr date1904=\"1\"/>", HEADER + row(text("A"), number("44985.5", 0), number("2", 0)));
        ReadOptions.Builder monday = options().start(LocalDateTime.parse("2027-03-01T08:00"));

        assertThat(refusal(book, monday)).contains("--dates serial");
        assertThat(jobs(read(book, monday.dates(ReadOptions.DateStyle.SERIAL)))).isEqualTo("A due 4 Saw=2");
    }

    @Test
    void anErrorIsKnownByItsType() throws IOException {
        String rest = text("9h") + number("2", 0);

        assertThat(refusal(Workbooks.of("", HEADER + row("<c t=\"e\"><v>#GETTING_DATA</v></c>", rest)), options()))
                .contains("a spreadsheet's error");
        assertThat(jobs(read(Workbooks.of("", HEADER + row(text("#RUSH!"), rest)), options())))
                .isEqualTo("#RUSH! due 9 Saw=2");
    }

    @Test
    void aRowOfNoHeightIsHidden() throws IOException {
        assertThat(read(Workbooks.of("", HEADER + FIRST.replace("<row>", "<row ht=\"0\">")), options())
                        .assumptions())
                .singleElement()
                .asString()
                .contains("hidden rows");
    }

    @Test
    void theTemplateIsReadWithNoGuessOnceFilledIn(@TempDir Path folder) throws IOException {
        InstanceFiles.writeTemplate(folder.resolve("shop.xlsx"));
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(folder.resolve("shop.xlsx").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        assertThat(refusal(Workbooks.zip(parts), options())).contains("there are no jobs");

        append(parts, 1, row(text("A"), number("2", 0), number("8", 0)));
        append(parts, 2, row(text("Saw"), number("2", 0)));
        Problem plain = read(Workbooks.zip(parts), options().strict());
        assertThat(jobs(plain)).isEqualTo("A due 8 Saw 1=2 Saw 2=2");
        assertThat(plain.textColumns()).containsOnlyKeys("customer", "note");

        append(
                parts,
                1,
                row(
                        text("B"),
                        text("90m"),
                        text(""),
                        number("1", 0),
                        text("Saw 2"),
                        text(""),
                        text("Oak"),
                        number("3", 0),
                        number("2", 0)));
        Problem full = read(Workbooks.zip(parts), options().strict());
        assertThat(jobs(full)).endsWith("; B Saw 2=1.5");
        assertThat(shop(full)).startsWith("A; B from 1 Oak +3");
        assertThat(full.instance().weight(1)).isEqualTo(2);
    }

    private static void append(Map<String, String> parts, int sheet, String row) {
        parts.compute(
                "xl/worksheets/sheet" + sheet + ".xml",
                (name, xml) -> xml.replace("</sheetData>", row + "</sheetData>"));
    }
}
