package org.lmaxsolver.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.lmaxsolver.io.Reading.jobs;
import static org.lmaxsolver.io.Reading.lines;
import static org.lmaxsolver.io.Reading.options;
import static org.lmaxsolver.io.Reading.read;
import static org.lmaxsolver.io.Reading.refusal;
import static org.lmaxsolver.io.Reading.shop;
import static org.lmaxsolver.io.Reading.workbook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Changeovers, machine tables and working hours, from other files, from sheets and from options. */
class ShopTablesTest {
    private static final String PAINT = "job,family,time,due~Door,white,30,60~Gate,Black,20,50";
    private static final String MATRIX = "from/to,White,Black~White,0,10~Black,45,0";

    @TempDir
    Path folder;

    private Path file(String rows) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "table", ".csv"), lines(rows));
    }

    private static ReadOptions.Builder monday() {
        return options().start(LocalDateTime.parse("2027-03-01T08:00")).unit(Duration.ofHours(1));
    }

    private static String fault(String rows, ReadOptions.Builder options) {
        return catchThrowableOfType(InvalidFileException.class, () -> read(lines(rows), options))
                .getMessage();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                MATRIX,
                ",White,Black~White,,10~BLACK,45,-",
                "Changeovers~~;;~;White;Black~Black;45;0~White;0;10,0",
                ",,to,~,from,White,Black~,White,0,10~,Black,45,0",
                "from,to,time~White,Black,10~black,white,45",
                "White,Black,from~0,10,White~45,0,Black",
                "from,White,Black,Total,Remarks~White,0,10,10,quick~Black,45,0,45,~Total,45,10,55,",
                "Setup time\tFrom family\tTo family~10\tWhite\tBlack~45\tBlack\tWhite~10\tWhite\tBlack",
                "Von;Nach;Rüstzeit~White;Black;10~Black;White;45"
            })
    void readsEachFormOfTheSameChangeovers(String setups) throws IOException {
        Problem problem = read(lines(PAINT), options().machines(1).setups(file(setups)));

        assertThat(shop(problem)).isEqualTo("Door White; Gate Black; M1 White>Black=10 Black>White=45");
        assertThat(problem.textColumns()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            from,to,time~White,Black,1~Black,White,2~,White,3~start,Black,4           | M1 >White=3 >Black=4 White>Black=1 Black>White=2; M2 >White=3
            ,White,Black~start,3,4~White,5,1~Black,2,0                                | M1 >White=3 >Black=4 White>White=5 White>Black=1
            from,to,time,machine~White,Black,1,~Black,White,2,~White,Black,7,m2       | M1 White>Black=1 Black>White=2; M2 White>Black=7 Black>White=2
            from,to,time,machine~White,Black,1,M2~Black,White,2,M2                    | M1; M2 White>Black=1 Black>White=2
            from,to,M1,M2~White,Black,1,3~Black,White,2,4                             | M1 White>Black=1 Black>White=2; M2 White>Black=3 Black>White=4
            machine,from,White,Black~M1,White,0,1~M1,Black,2,0~M2,White,0,3~M2,Black,4,0 | M1 White>Black=1 Black>White=2; M2 White>Black=3 Black>White=4
            from/to (min),White,Black~White,0,30~Black,1:30,0                         | M1 White>Black=0.5 Black>White=1.5
            from/to (d),White,Black~White,0,1~Black,2,0                               | M1 White>Black=24 Black>White=48
            Changeovers in minutes,,~,White,Black~White,0,30~Black,90,0               | M1 White>Black=0.5 Black>White=1.5
            """)
    void readsFirstSetupsTablesForSomeMachinesAndUnits(String setups, String expected) throws IOException {
        assertThat(shop(read(
                        lines(PAINT),
                        options().machines(2).unit(Duration.ofHours(1)).setups(file(setups)))))
                .contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,White,Black~White,0,10~Black,,0                    | row 3: the changeover from 'Black' to 'White' is missing
            ,White,Black~White,0,10                             | the changeover from 'Black' to 'White' is missing
            from,to,time~White,Black,10                         | the changeover from 'Black' to 'White' is missing
            ,White,Black~White,0,-10~Black,4,0                  | row 2, column 'Black': '-10' is negative
            ,White,Black~White,0,long~Black,4,0                 | row 2, column 'Black': 'long' is not the length of a setup
            ,White,Black~White,0,1~Blak,4,0                     | row 3, column 1: 'Blak' has no column
            from,to,time~White,Black,1~White,Black,2            | row 3, column 'time': '2' differs from an earlier time
            from,to,time~White,Red,1~Red,White,2                | row 3: job 'Gate' is of family 'Black', which the changeovers of machine 'M1' lack
            from,to,time,machine~White,Black,1,M7               | row 2: 'M7' is not among the machines M1
            colour,hex~White,fff                                | there are no changeovers
            """)
    void namesWhatIsWrongWithTheChangeovers(String setups, String message) throws IOException {
        assertThat(fault(PAINT, options().machines(1).setups(file(setups)))).contains(message);
    }

    @Test
    void findsTheFamiliesByTheirValuesOrAmongTheJobs() throws IOException {
        ReadOptions.Builder paint = options().machines(1).setups(file(MATRIX));

        assertThat(shop(read(lines("job,Family,Shade,time,due~A,Doors,Black,1,2"), paint)))
                .startsWith("A Black;");
        assertThat(shop(read(lines("job,time,due~White,1,2~Black,1,2"), paint)))
                .startsWith("White White; Black Black;");
        assertThat(shop(read(
                        lines("job,family,time,due~A,Weiß,1,2"),
                        options().machines(1).setups(file(",WEISS~Weiß,3")))))
                .endsWith("WEISS>WEISS=3");
        assertThat(fault("job,time,due~A,1,2", paint)).contains("--family-column");
        assertThat(fault(PAINT + "~Sill,,1,2", paint)).contains("row 4: job 'Sill' has no family");
    }

    @Test
    void notesAMatrixThatMayBeTransposed() throws IOException {
        Problem problem = read(lines(PAINT), options().machines(1).setups(file(MATRIX.replace("from/to", "To/From"))));

        assertThat(shop(problem)).endsWith("White>Black=10 Black>White=45");
        assertThat(problem.notes()).anyMatch(note -> note.contains("transpose"));
    }

    @Test
    void notesGroupsThatAreSpelledAlmostAlike() throws IOException {
        Problem problem = read(
                lines("job,time,due,machine group~A,1,2,Lathe"),
                options().machineTable(file("name,group~L1,Lathe~L2,Lathe.~L3,LATHE")));

        assertThat(jobs(problem)).isEqualTo("A due 2 L1=1 L3=1");
        assertThat(problem.notes()).anyMatch(note -> note.contains("'Lathe.' are read as two groups"));
    }

    @Test
    void aMachineTableDescribesTheMachines() throws IOException {
        Path machines = file(
                "Machine,Speed,Ready,Group,Family,Shifts,Closed,Maker~"
                        + "Old,1,2,Booth,Black,Mon-Fri 08:00-16:00,2027-03-02; 2027-03-03T10:00/12:00,Acme~New,150%,,Booth,,,,~Oven,,,,,,,~Total,2.5,,,,,,");

        Problem problem = read(
                lines("job,family,time,due,machine group~Door,White,3,60,booth"),
                monday().machineTable(machines).setups(file(MATRIX)).shifts("daily 06:00-22:00"));

        assertThat(jobs(problem)).isEqualTo("Door due 60 Old=3 New=2");
        assertThat(problem.instance().machineCount()).isEqualTo(3);
        assertThat(problem.timeScale().toUnits(problem.instance().readyTime(0))).isEqualTo("2");
        assertThat(shop(problem))
                .contains("Old Black White>Black=10 Black>White=45 Mon-Fri 08:00-16:00 16/40 50/52; New White")
                .endsWith("06:00-22:00");
        assertThat(problem.notes())
                .anyMatch(note -> note.endsWith("shifts of their own: Old"))
                .anyMatch(note -> note.endsWith("left out: Maker"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,due,Saw,Drill~A,1,2,3          | name,ready~Saw,1~Dril,2             | row 3: 'Dril' is not among the machines Saw, Drill
            job,machine,time,due~A,Sow,1,2     | name,ready~Saw,1                    | row 2, column 'machine': 'Sow' is neither
            job,time,due~A,1,2                 | name,shifts~Saw,Mon-Fry 8-16        | row 2: the shifts "Mon-Fry 8-16" cannot be read
            job,time,due~A,1,2                 | name,closed~Saw,soon                | row 2: the closed time 'soon' is neither a day nor a span
            job,time,due~A,1,2                 | name,closed~Saw,9/4                 | '9/4' ends a break before it begins
            job,time,due~A,1,2                 | name,speed~Saw,0                    | row 2, column 'speed': '0' is no speed
            job,time,due~A,1,2                 | name,speed~Saw,1~saw,2              | row 3: machine 'saw' is listed twice
            job,due,Saw~A,1,2                  | name,count~Saw,3                    | there are 3 of 'Saw'
            job,time,due~A,1,2                 | name,count~Saw,1.5                  | '1.5' is no count
            job,due,Saw~A,1,2                  | name,speed~Saw,2                    | speeds are for one time a job
            job,due,Saw,Drill~A,1,2,~B,1,,2    | name,shifts~Saw,24/7~Drill,closed   | row 3: job 'B' can run only on machines that are never open: Drill
            job,time,due,setup~A,1,2,-1        | name~Saw                            | row 2, column 'setup': '-1' is negative
            """)
    void namesWhatIsWrongWithTheMachines(String jobs, String machines, String message) throws IOException {
        assertThat(fault(jobs, monday().machineTable(file(machines)))).contains(message);
    }

    @Test
    void aMachineCannotBeSetUpForAFamilyThatItsTableLacks() throws IOException {
        assertThat(fault(PAINT, options().setups(file(MATRIX)).machineTable(file("name,family~Booth,Red"))))
                .contains("row 2: machine 'Booth' is set up for 'Red', which its changeovers lack");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2027-03-02                              | M1 16/40; M2 16/40
            2027-03-02/2027-03-03                   | M1 16/64;
            13/03/2027/14/03/2027                   | M1 280/328;
            2027-03-02, 2027-03-04                  | M1 16/40 64/88;
            Mar 2, 2027                             | M1 16/40;
            2027-03-01 10:00 - 2027-03-01 10:30     | M1 2/2.5;
            2027-02-01/2027-03-01T09:00             | M1 0/1;
            m2=4/6.5                                | M1; M2 4/6.5
            """)
    void readsClosedDaysAndSpans(String closed, String expected) throws IOException {
        assertThat(shop(read("job,due,M1,M2\nA,9,1,1", monday().closed(closed))))
                .contains(expected);
    }

    @Test
    void shiftsGetATickThatFitsThemAndNeedAStart() throws IOException {
        String jobs = "job,due,time\nA,9,1";

        Problem thirds = read(jobs, monday().machines(1).shifts("Mon-Fri 08:20-16:00"));
        Problem sevenths = read(jobs, monday().machine("Slow", 0.7).shifts("Mon-Fri 08:00-16:00"));

        assertThat(thirds.timeScale().ticksPerUnit()).isEqualTo(3);
        assertThat(sevenths.instance().toDuration(sevenths.instance().time(0, 0)))
                .hasMillis(5_142_858);
        assertThat(sevenths.notes().get(1)).contains("rounded up");
        assertThat(fault(jobs, options().machines(1).shifts("Mon-Fri 08:00-16:00")))
                .contains("--shifts", "--start");
        assertThat(fault(jobs, monday().machines(1).closed("Oven=2027-03-02")))
                .contains("--closed: 'Oven' is not among");
    }

    @Test
    void oneWorkbookHoldsAWholeShop() throws IOException {
        byte[] book = workbook("Jobs", PAINT, "machines", "name,family,closed~Booth,Black,40/50", "Setups", MATRIX);

        Problem problem = read(book, options());

        assertThat(shop(problem)).isEqualTo("Door White; Gate Black; Booth Black White>Black=10 Black>White=45 40/50");
        assertThat(problem.notes()).hasSize(1);
        assertThat(refusal(
                        workbook("Jobs", PAINT, "Machines", "name~Booth", "Setups", MATRIX.replace("45", "")),
                        options()))
                .contains("sheet 'Setups', row 3: the changeover from 'Black' to 'White' is missing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Machines | name,serial no,price~Forklift,771,9000
            Machines | name,shifts,available,speed~Saw,2,yes,1400~Drill,1,no,900
            Machines | name,shifts~Forklift,Mon-Fri 08:00-16:00
            Machines | Ask maintenance first
            Setups   | step,instruction~1,Clamp the part
            Setups   | ,Red,Blue~Red,0,1~Blue,1,0
            """)
    void anUnrelatedSheetChangesNothing(String name, String rows) throws IOException {
        String jobs = "job,due,Saw,Drill,family~A,5,4,3,Doors";

        Problem problem = read(workbook("Jobs", jobs, name, rows), options());

        assertThat(problem.instance()).isEqualTo(read(lines(jobs)).instance());
        assertThat(problem.textColumns()).containsOnlyKeys("family");
    }

    @Test
    void optionsAddAShopToJson() throws IOException {
        String json = """
                {"machines": ["M1"], "jobs": [{"name": "A", "family": "White", "time": 1}]}""";

        assertThat(shop(read(json, monday().setups(file(MATRIX)).machineTable(file("name,closed~M1,1/2")))))
                .isEqualTo("A White; M1 White>Black=10 Black>White=45 1/2");
    }
}
