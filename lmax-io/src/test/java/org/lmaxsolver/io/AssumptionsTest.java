package org.lmaxsolver.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.lmaxsolver.io.Reading.jobs;
import static org.lmaxsolver.io.Reading.lines;
import static org.lmaxsolver.io.Reading.options;
import static org.lmaxsolver.io.Reading.read;
import static org.lmaxsolver.io.Reading.refusal;
import static org.lmaxsolver.io.Reading.stream;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmaxsolver.io.common.Words;

/** What is judged by its contents, what is then said or asked, and what settles it. */
class AssumptionsTest {
    private static final String OVEN = "job,time,due,machine~A,4,4,Oven~B,4,4,Oven~C,3,5,Lathe";

    @TempDir
    Path folder;

    private Path file(String rows) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "table", ".csv"), lines(rows));
    }

    private static InvalidFileException fault(String rows, ReadOptions.Builder options) {
        return catchThrowableOfType(InvalidFileException.class, () -> read(lines(rows), options));
    }

    private static ReadOptions.Builder monday() {
        return options().machines(1).start(LocalDateTime.parse("2027-03-01T08:00"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "job,due,M1,M2~A,9,1,2~B,9,3,",
                "job,due,A,B,C~J,9,1,2,3",
                "job,due,Old,New~J,9,2,1",
                "Order,Customer,Part no,Note,due,Lathe,Mill,Min time~A,Hale,7,gift wrap,9,1,2,1~B,Hale,7,,9,3,4,3",
                "job,machine,time,due~A,Press 1,1,9~A,Press 2,2,9~B,CNC lathe,1,9~B,Old lathe,2,9",
                "job,due,Oven 1,Oven 2,Order date,Tytuł~A,9,1,2,2027-01-04,Brama~B,9,1,2,2027-01-05,Okno"
            })
    void aCleanFileShowsNothingAndPassesStrictly(String rows) throws IOException {
        assertThat(read(lines(rows), options().strict()).assumptions()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,due,M1,Kiedy~A,9,1,2027-03-02~B,9,1,2027-03-03             | 'Kiedy' has dates
            job,due,M1,Spoed~A,9,1,yes~B,9,1,no                            | 'Spoed' has yes and no
            job,due,M1,Gedaan~A,9,1,half~B,9,1,                            | 'Gedaan' has text
            job,due,M1,Forma~A,9,1,F-9~B,9,1,F-10~C,9,1,F-10               | 'Forma' has values that repeat, such as 'F-10'
            job,due,machine,time,Klaar~A,9,M1,1,50%~B,9,M1,1,0%            | 'Klaar' has percentages
            job,due,machine,time,Piec~A,9,M1,1,180 °C~B,9,M1,1,200 °C      | 'Piec' has numbers with words or signs
            job,due,machine,time,Spoed~A,9,M1,1,x~B,9,M1,1,                | 'Spoed' has yes and no
            job,due,M1,Mould no~A,9,1,7~B,9,1,7                            | 'Mould no' has numbers
            job,due,M1,Status~A,9,1,Open~B,9,1,Cancelled                   | tells of progress, such as 'Cancelled'
            job,due,M1,Note~Gate,9,1,~Rail,9,1,only after Gate             | 'Note' mentions jobs
            lmax:unit,hours~job,due,M1,Spoed~A,9,1,yes~B,9,1,no            | 'Spoed' has yes and no
            job,due,Mill,Lathe,Express~A,9,1,2,3                           | 'Express' is read as a machine
            id,p,d,w~1,5,10,2~2,4,9,1                                      | 'p', 'd', 'w' are read as machines
            job,due,Zuschnitt,Nähen~A,9,1,2                                | not as steps
            job,due,Czas~A,9,1                                             | on the only machine
            job,due,Milling,Drilling~A,9,1,2                               | columns of times are read as machines to choose from, not steps
            job,due,Saw,Lathe,Grinder~A,20,2,4,1                           | not steps
            job,machine,time~A-10,Saw,3~A-20,Mill,3~B-10,Saw,2             | not as steps
            job,due,Oven 1,Oven 2,Temp 1,Temp 2~A,900,20,40,50,70          | 'Temp 1', 'Temp 2' are read as machines
            job,due,M1,Code~A,9,1,F-10~B,9,1,F-10                          | 'Code' has values that repeat
            job,due,M1,Project~A,9,1,yes~B,9,1,no                          | 'Project' has yes and no
            job,due,M1,Note~A,9,1,must not be interrupted                  | or conditions
            job,machine,Cycle time~A,M1,3                                  | may be for one piece
            job,due,Saw,Mill,Total~A,9,1,2,3                               | not steps
            job,machine,time,due~A,Saw,1,9~A,Booth,2,9                     | rows are read as machines to choose from, not steps
            job,machine,time~A,M1,1~A,M2,2~B,M2,1~B,M1,2                   | not steps
            """)
    void aDoubtIsShownAndItsOptionsSettleIt(String rows, String text) throws IOException {
        Problem problem = read(lines(rows));
        List<String> confirming = problem.assumptions().stream()
                .flatMap(each -> each.options().stream())
                .toList();
        Problem settled = InstanceFiles.read(
                stream(lines(rows)), "again", options().strict().build().with(confirming));

        assertThat(problem.assumptions()).anyMatch(each -> each.text().contains(text));
        assertThat(problem.notes()).anyMatch(note -> note.contains(text));
        assertThat(settled.assumptions()).isEmpty();
        assertThat(settled.instance()).isEqualTo(problem.instance());
        assertThat(fault(rows, options().strict()).suggestedOptions()).isNotEmpty();
        for (FileFormat form : List.of(FileFormat.CSV, FileFormat.XLSX, FileFormat.JSON)) {
            assertThat(read(Reading.written(problem, form), options().strict()).instance())
                    .isEqualTo(problem.instance());
        }
    }

    @Test
    void strictReadingAsksForTheHoursOnlyIfAPlanCouldReachTheNight() throws IOException {
        assertThat(read(lines("job,time (h)~A,6~B,8"), monday().strict()).assumptions())
                .isEmpty();
        assertThat(fault("job,time (h)~A,6~B,9", monday().strict()).suggestedOptions())
                .containsExactly("--shifts", "24/7");
    }

    @Test
    void datesThatWouldHoldAJobBackAreAskedAbout() throws IOException {
        String rows = "job,time (h),due,Nie wcześniej~A,1,2027-03-04,#~B,1,2027-03-05,#";

        assertThat(fault(rows.replace("#", "2027-03-02"), monday()).suggestedOptions())
                .containsExactly("--release-column", "Nie wcześniej");
        for (String harmless : List.of("2027-02-02", "2027-04-02")) {
            assertThat(read(lines(rows.replace("#", harmless)), monday()).assumptions())
                    .hasSize(1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,due,faixa,tempo de processamento~A,60,0,50~B,70,1,40       | --ignore faixa --machines 1
            task,length,due~A,3,4                                          | --time-column length --machines 1
            job,due,Saw,Ofentemperatur,druck_bar,Mill (°C)~A,9,1,2,3,4     | --ignore Ofentemperatur --ignore druck_bar --ignore Mill (°C)
            Dnia;Zlecenie;Piec;Czas;due~2027-01-04;Z1;K 1;3;9~2027-01-05;Z2;K 1;4;9 | --job-column Zlecenie --time-column Czas --machine-column Piec
            job,due (h),Frames,Minutes per frame~A,9,240,2                 | --time-column Minutes per frame --quantity-column Frames --machines 1
            job,due (h),Metres,Speed (m/min)~A,9,3000,40                   | --quantity-column Metres --rate-column Speed (m/min) --machines 1
            job,time,due,Maszyny~A,1,9,"[4, 5]"~B,1,9,"[4, 5]"             | --allowed-column Maszyny
            """)
    void theSuggestedOptionsKeepTheTimes(String rows, String suggested) {
        assertThat(String.join(" ", fault(rows, options()).suggestedOptions())).isEqualTo(suggested);
    }

    @Test
    void optionsThatDoNotReadTheFileAreNotOffered() {
        InvalidFileException fault = fault("job,due,Saw,Price~A,5,4,1~B,6,-4,1", options());

        assertThat(fault).hasMessageContainingAll("'Price'", "'-4' is negative").hasMessageNotContaining("guesses");
        assertThat(fault.suggestedOptions()).isEmpty();
    }

    @Test
    void aRefusalShowsWhatItsOptionsStillAssume() {
        assertThat(refusal(lines("job,due,time,Forma~A,9,1,F-10~B,9,1,F-10")))
                .contains("with the options below, column 'Forma'");
    }

    @Test
    void aRateForOnePersonIsNotPlannedWithoutTheCrew() {
        InvalidFileException fault = fault(
                "job,qty,rate per person hour,avg_workers~A,800,100,4",
                options().machines(1).quantityColumn("qty").rateColumn("3"));

        assertThat(fault).hasMessageContaining("'avg_workers' may give a crew");
        assertThat(fault.suggestedOptions()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[4, 5]", "['4', '5']", "[\"\"4\"\",\"\"5\"\"]", "{4; 5}", "(4, 5)", "[4 5]", "'4', '5'"})
    void aListMayHaveBracketsAndQuotes(String list) throws IOException {
        for (String header : List.of("allowed machines", "machine")) {
            assertThat(jobs(read(lines("job,time," + header + "~A,1,\"" + list + "\"~B,2,[5]"))))
                    .isEqualTo("A 4=1 5=1; B 5=2");
        }
    }

    @Test
    void aCountMakesSeveralMachinesAndACapacityIsAskedAbout() throws IOException {
        String three = "A due 4 Oven 1=4 Oven 2=4 Oven 3=4; B due 4 Oven 1=4 Oven 2=4 Oven 3=4; C due 5 Lathe=3";

        assertThat(jobs(read(lines(OVEN), options().machineTable(file("name,count~Oven,3~Lathe,")))))
                .isEqualTo(three);
        for (String header : List.of("production capacity", "Pojemność")) {
            Path table = file("name," + header + "~Oven,3~Lathe,1");
            assertThat(fault(OVEN, options().machineTable(table)).suggestedOptions())
                    .containsExactly("--count-column", header);
            assertThat(jobs(read(lines(OVEN), options().machineTable(table).countColumn(header))))
                    .isEqualTo(three);
            assertThat(read(
                                    lines(OVEN),
                                    options().machineTable(table).ignore(header).strict())
                            .instance()
                            .machineCount())
                    .isEqualTo(2);
        }
    }

    @Test
    void noColumnOfAMachineTableVanishes() throws IOException {
        Problem problem =
                read(lines(OVEN), options().machineTable(file("name,Capacity (kg),Maker~Oven,500,Acme~Lathe,20,Acme")));

        assertThat(problem.assumptions())
                .singleElement()
                .extracting(Assumption::options)
                .isEqualTo(List.of("--ignore", "Capacity (kg)"));
        assertThat(problem.notes()).anyMatch(note -> note.endsWith("left out: Maker"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "verboten", "∞", "-", "-1"})
    void aForbiddenChangeoverGetsAdviceThatServes(String mark) throws IOException {
        Path setups = file(",White,Black~White,x,1~Black," + mark + ",0");

        assertThat(fault(
                        "job,family,time~A,White,1~B,Black,1",
                        options().machines(1).setups(setups)))
                .hasMessageContaining("a large");
    }

    @ParameterizedTest
    @ValueSource(strings = {"any", "TBD", "Saw + Mill", "Saw > Mill", "1-3", "saw."})
    void aMachineThatHardlyExistsIsDoubted(String cell) throws IOException {
        assertThat(read(lines("job,machine,time~A,Saw,1~B," + cell + ",2")).assumptions())
                .singleElement()
                .asString()
                .contains("'" + cell + "'");
    }

    @Test
    void aLastRowOfSumsIsLeftOutOrDoubted() throws IOException {
        String rows = "job,due,M1~A,9,1~B,9,2~#,,3";

        assertThat(jobs(read(lines(rows.replace("#", "Genel toplam"))))).isEqualTo("A due 9 M1=1; B due 9 M1=2");
        assertThat(read(lines(rows.replace("#", "I alt"))).assumptions())
                .singleElement()
                .asString()
                .contains("'I alt'", "sum");
        assertThat(read(lines(rows.replace("#", "Hale Total") + "~C,9,1")).assumptions())
                .singleElement()
                .asString()
                .contains("'Hale Total'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/* week 9 */ ", "// one\n// two\n", "/* a */\n// b\n"})
    void jsonMayOpenWithComments(String comment) throws IOException {
        assertThat(jobs(read(comment + "{\"machines\": [\"M\"], \"jobs\": [{\"name\": \"A\", \"time\": 2}]}")))
                .isEqualTo("A M=2");
    }

    @Test
    void jsonInAFenceIsNamedAsSuch() {
        assertThat(refusal("```json\n{\"jobs\": []}\n```")).contains("Markdown fence");
    }

    @ParameterizedTest
    @EnumSource(Words.class)
    void everyClassOfWordsIsInTheVocabulary(Words kind) {
        assertThat(kind.matches("")).isFalse();
    }
}
