package org.lmaxsolver.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.lmaxsolver.io.Reading.jobs;
import static org.lmaxsolver.io.Reading.lines;
import static org.lmaxsolver.io.Reading.options;
import static org.lmaxsolver.io.Reading.read;
import static org.lmaxsolver.io.Reading.shop;
import static org.lmaxsolver.io.Reading.workbook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns and sheets that change the problem in a roundabout way: each is read, refused or noted. */
class SilentRulesTest {
    private static final String PAINT = "job,family,time (min),due (min)~Door,White,30,60~Gate,Black,20,50";

    @TempDir
    Path folder;

    private Path file(String rows) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "table", ".csv"), lines(rows));
    }

    private static InvalidFileException fault(String rows, ReadOptions.Builder options) {
        return catchThrowableOfType(InvalidFileException.class, () -> read(lines(rows), options));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,time,due,Saw,Drill~A,4,9,Y,N~B,3,9,Y,Y   | 'Saw' seems to tick
            job,time,due,Saw,Drill~A,4,9,x,~B,3,9,x,x    | 'Drill' seems to tick
            job,time,due,M1,M2~A,4,9,1,0~B,3,9,1,1       | 'M2' seems to tick
            job,due,Saw,Drill,Not on~A,9,2,6,Saw~B,9,3,4, | must not use
            job,due,Saw,Drill,Excluded~A,9,2,6,Drill     | must not use
            job,Due (business days),Saw (h)~A,1,12       | counts working days
            job,due,Op 10,Op 20~A,9,1,2                  | one of a job's steps
            job,due,Qty,Run time (min per 100)~A,4,500,30 | is for several pieces
            """)
    void noCommandIsOfferedThatWouldPlanSomethingElse(String rows, String message) {
        InvalidFileException fault = fault(rows, options());

        assertThat(fault.getMessage()).contains(message, "'job' = job").doesNotContain("guesses");
        assertThat(fault.suggestedOptions()).isEmpty();
    }

    @Test
    void ticksUnderAGivenMachineAreRefusedAndOthersNoted() throws IOException {
        String rows = "job,time,due,Saw,Drill~A,4,9,yes,no";

        assertThat(fault(rows, options().machine("Saw", 1).machine("Drill", 1))).hasMessageContaining("tick");
        assertThat(read(lines(rows), options().machines(2)).notes())
                .anyMatch(note -> note.contains("'Saw' has yes and no"));
    }

    @Test
    void aColumnOfOneUnitGivesItToTheTimes() throws IOException {
        ReadOptions.Builder one = options().machines(1);

        assertThat(read(lines("job,due (h),time,Einheit~A,2,90,min"), one).instance())
                .isEqualTo(read(lines("job,due (h),time (min)~A,2,90"), one).instance());
        assertThat(jobs(read(lines("job,due,time,unit~A,2,90,min"), one))).isEqualTo("A due 2 M1=90");
        assertThat(jobs(read(lines("job,due,time,unit~A,2,90,m~B,2,9,kg"), one)))
                .startsWith("A due 2 M1=90");
        assertThat(fault("job,due,time,Time unit~A,2,90,min~B,4,2,h", one))
                .hasMessageContaining("'Time unit' gives the rows different units");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Rate (min/pc)", "min/pc", "Run rate (minutes per part)"})
    void aTimeForEachPieceIsNoRate(String header) throws IOException {
        String rows = "job,due (min),Qty," + header + "~A,9,60,2";

        assertThat(fault(rows, options().machines(1)).suggestedOptions()).containsExactly("--quantity-column", "Qty");
        assertThat(jobs(read(lines(rows), options().machines(1).quantityColumn("Qty"))))
                .isEqualTo("A due 9 M1=120");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Lot", "Lot (pcs)", "Qty"})
    void aCountBesideEachMachinesTimeForOnePieceIsTheQuantity(String header) throws IOException {
        String rows = "job,due (min)," + header + ",Lathe (min/pc),Mill (min/pc)~A,9,50,2,3";

        assertThat(fault(rows, options()).suggestedOptions()).containsExactly("--quantity-column", header);
        assertThat(jobs(read(lines(rows), options().quantityColumn(header)))).contains("=100", "=150");
    }

    @ParameterizedTest
    @ValueSource(strings = {"min/pc", "Time per piece (min)"})
    void piecesWrittenAsTextAreNotCarriedPastATimeForOne(String header) {
        assertThat(fault(
                        "job,due (h)," + header + ",Ordered~A,4,2,500 pcs",
                        options().machines(1)))
                .hasMessageContaining("'Ordered' counts pieces");
    }

    @Test
    void timesForOnePieceWithNoQuantityAreNoted() throws IOException {
        assertThat(read(lines("job,due (min),min/pc~A,9,2"), options().machines(1))
                        .notes())
                .anyMatch(note -> note.contains("each job is planned as one piece"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"all except Saw", "not Saw", "!Saw", "alle außer Saw"})
    void anExclusionIsNoMachinesName(String cell) {
        assertThat(fault("job,due,time,allowed machines~A,2,2,Saw~B,2,2," + cell, options()))
                .hasMessageContainingAll("row 3", "where the job must not run");
    }

    @Test
    void allowedMachinesMayHaveCommasInTheirNames() throws IOException {
        Path machines = file("name~\"Press, large\"~\"Press, small\"~Saw");
        String rows = "job,due,time,allowed machines~A,2,2,\"Press, large\"~B,2,3,\"Press, small; Saw\"";

        assertThat(jobs(read(lines(rows), options().machineTable(machines))))
                .isEqualTo("A due 2 Press, large=2; B due 2 Press, small=3 Saw=3");
        assertThat(read(lines(rows)).notes()).anyMatch(note -> note.contains("'Press, large' is read as a list"));
    }

    @Test
    void daysOfWorkBesideShiftsAreNoted() throws IOException {
        ReadOptions.Builder options = options().machines(1).start(LocalDateTime.parse("2027-03-01T08:00"));
        String rows = "job,due,time (days)~A,2027-03-02,2";

        assertThat(read(lines(rows), options).notes()).noneMatch(note -> note.contains("24 hours of work"));
        assertThat(read(lines(rows), options.shifts("Mon-Fri 08:00-16:00")).notes())
                .anyMatch(note -> note.contains("24 hours of work"));
    }

    @Test
    void theDayOnWhichMaterialComesInIsARelease() throws IOException {
        Problem problem = read(
                lines("job,time (h),Material in,due~A,4,2027-03-02,2027-03-03"),
                options().machines(1).start(LocalDateTime.parse("2027-03-01T08:00")));

        assertThat(shop(problem)).startsWith("A from 16");
    }

    @Test
    void aDateAndATimeOfDayAreOneMoment() throws IOException {
        Problem problem = read(
                lines("job,Due Time,Due Date,Saw (h),Release date,Release time"
                        + "~A,10:00,2027-03-01,1,2027-03-01,09:00~B,,2027-03-01,1,,"),
                options().start(LocalDateTime.parse("2027-03-01T08:00")));

        assertThat(jobs(problem)).isEqualTo("A due 2 Saw=1; B due 16 Saw=1");
        assertThat(shop(problem)).isEqualTo("A from 1; B; Saw");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gpus", "num_cores", "mem_gb", "Pallets"})
    void aCountBesideMachinesIsNoMachine(String header) {
        assertThat(fault("job,due,node1,node2," + header + "~A,4,5,6,1~B,4,3,2,2", options())
                        .suggestedOptions())
                .containsExactly("--ignore", header);
    }

    @Test
    void aNameOutsideASeriesOfMachinesIsNoted() throws IOException {
        assertThat(read(lines("job,due,node1,node2,shards~A,4,5,6,1~B,4,3,2,2")).notes())
                .anyMatch(note -> note.contains("'shards' is read as a machine"));
    }

    @Test
    void aTestsSystemIsNotItsName() throws IOException {
        assertThat(jobs(read(lines("test,time,due,os~A,3,9,linux"), options().machines(1))))
                .isEqualTo("A due 9 M1=3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            from,to,setup (min),cleaning (min)~White,Black,10,20~Black,White,45,20 | 'cleaning (min)' is a second time
            from,to,time,unit~White,Black,30,min~Black,White,1,h                   | different units
            To \\ From,White,Black~White,0,45~Black,10,0                           | 'to' runs down
            """)
    void changeoversAreNotReadInPart(String rows, String message) throws IOException {
        assertThat(fault(PAINT, options().machines(1).setups(file(rows)))).hasMessageContaining(message);
    }

    @Test
    void changeoversMayHaveAColumnOfOneUnit() throws IOException {
        Path hours = file("from,to,time,unit~White,Black,0.5,h~Black,White,1,h");

        assertThat(shop(read(lines(PAINT), options().machines(1).setups(hours))))
                .endsWith("White>Black=30 Black>White=60");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Efficiency    | 50%
            Shift start   | 10:00
            Wartung       | 2027-03-01
            Down until    | 2027-03-01 11:00
            Mon           | 08:00-10:00
            Hours per day | 6
            Lunch         | 12:00-13:00
            Runs          | Tue-Fri
            Status        | Down
            Active        | no
            """)
    void aMachinesHoursInAnotherFormAreRefused(String header, String cell) throws IOException {
        Path machines = file("name," + header + "~M1," + cell);

        assertThat(fault(PAINT, options().machineTable(machines))).hasMessageContainingAll("would ignore", header);
    }

    @Test
    void sheetsThatAreNotReadAreNamed() throws IOException {
        Problem problem = read(
                workbook(
                        "Jobs",
                        PAINT,
                        "Holidays",
                        "day~2027-03-01",
                        "Setup matrix",
                        "min,White,Black~White,0,10~Black,45,0"),
                options().machines(1));

        assertThat(shop(problem)).endsWith("White>Black=10 Black>White=45");
        assertThat(problem.notes()).anyMatch(note -> note.contains("not read: Holidays") && note.contains("--closed"));
    }
}
