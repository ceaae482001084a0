package org.lmaxsolver.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lmaxsolver.io.Reading.jobs;
import static org.lmaxsolver.io.Reading.lines;
import static org.lmaxsolver.io.Reading.options;
import static org.lmaxsolver.io.Reading.read;
import static org.lmaxsolver.io.Reading.refusal;
import static org.lmaxsolver.io.Reading.shop;

import java.io.IOException;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Releases, own setups, allowed machines, quantities and rates; and what is neither read nor passed over. */
class PlannersColumnsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "release",
                "Release date",
                "Earliest start",
                "available",
                "Arrival",
                "submit_time",
                "Disponible à partir de",
                "Material ready",
                "Frühester Start",
                "Fecha de liberación"
            })
    void readsAReleaseSpelledLikeADueDate(String header) throws IOException {
        ReadOptions.Builder monday = options().start(LocalDateTime.parse("2027-03-01T08:00"));

        Problem problem = read(
                lines("job,due,Saw (h)," + header
                        + "~A,2027-03-01,1,2027-03-02~B,2027-03-01,1,~C,2027-03-01,1,2027-01-01"),
                monday);

        assertThat(shop(problem)).isEqualTo("A from 16; B; C; Saw");
    }

    @Test
    void aJobsOwnSetupMakesItsFamilyCount() throws IOException {
        assertThat(shop(read(lines("job,Tool,Setup (min),Saw (h),due (h)~A,T1,30,1,9~B,t1,,1,9~C,-,15,1,9"))))
                .isEqualTo("A T1 +0.5; B T1; C +0.25; Saw");
        assertThat(refusal(lines("job,machine,time,due,setup~A,M,1,2,3~A,N,1,2,4")))
                .contains("row 3", "--setups");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,due,Saw,Release~A,5,4,R2                                   | Release
            job,due,Saw,family~A,5,4,Doors                                 | family
            job,due,Saw,available~A,5,4,yes                                | available
            job,due,Saw,allowed~A,5,4,yes                                  | allowed
            job,due,Saw,Setup~A,5,4,Vice                                   | Setup
            job,due,Saw,after~A,5,4,lunch                                  | after
            job,due,Saw,Operation~A,5,4,Sawing                             | Operation
            job,due,Saw,Machine type~A,5,4,manual                          | Machine type
            lmax:text,release~job,due,Saw,release~A,5,4,3                  | release
            lmax:machine,Saw~job,due,time,Operation no~A,5,4,10            | Operation no
            lmax:machine,Saw~job,due,time,allowed machines~A,5,4,Drill     | allowed machines
            """)
    void aColumnWhoseContentsDoNotFitStaysText(String rows, String column) throws IOException {
        Problem problem = read(lines(rows));

        assertThat(jobs(problem)).isEqualTo("A due 5 Saw=4");
        assertThat(shop(problem)).isEqualTo("A; Saw");
        assertThat(problem.textColumns()).containsOnlyKeys(column);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "job,time,due,Eligible machines~A,3,9,Saw~B,4,9,\"saw, Drill\"",
                "job,time,due,Can run on~A,3,9,Saw~B,4,9,Saw/Drill",
                "job,time,due,Can be made on~A,3,9,Saw~B,4,9,Saw;Drill",
                "job,time,due,machines~A,3,9,Saw~B,4,9,Saw | Drill",
                "Auftrag;Dauer;Termin;Mögliche Maschinen~A;3;9;Saw~B;4;9;\"Saw; Drill\"",
                "job,time,due,machine~A,3,9,Saw~B,4,9,Saw;Drill",
                "job,time,due,machine~A,3,9,Saw~B,4,9,Saw/Drill",
                "job,due,Saw,Drill,allowed machines~A,9,3,1,Saw~B,9,4,4,"
            })
    void keepsJobsToTheirAllowedMachines(String rows) throws IOException {
        assertThat(jobs(read(lines(rows)))).isEqualTo("A due 9 Saw=3; B due 9 Saw=4 Drill=4");
    }

    @Test
    void allowedMachinesAreAmongThoseOfTheOptions() throws IOException {
        String file = lines("job,time,due,allowed machines~A,3,9,Saw~B,4,9,any~C,2,9,Drill");

        assertThat(jobs(read(file, options().machine("Saw", 1).machine("Drill", 2))))
                .isEqualTo("A due 9 Saw=3; B due 9 Saw=4 Drill=2; C due 9 Drill=1");
        assertThat(read(file, options().machines(2)).instance())
                .isEqualTo(read(file).instance());
        assertThat(refusal(file, options().machines(3))).contains("row 2", "'Saw' is neither");
        assertThat(jobs(read(
                        "job,time,due,allowed machines\nA,3,9,\"1,3\"",
                        options().machines(3))))
                .isEqualTo("A due 9 M1=3 M3=3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A,Cut/Weld,1,9~B,Paint,1,9                   | Cut/Weld; Paint
            A,Cut/Weld,1,9~A,Cut,2,9~A,Weld,2,9          | Cut/Weld; Cut; Weld
            A,Cut/Weld 1,1,9~B,Cut/Weld 2,1,9            | Cut/Weld 1; Cut/Weld 2
            A,"Mill, large",1,9~B,"Mill, 5-axis",1,9     | Mill, large; Mill, 5-axis
            A,"Mazak, Bay 1",1,9~B,"Mazak, Bay 2",1,9    | Mazak, Bay 1; Mazak, Bay 2
            A,"Hale, Ann",1,9~B,"Voss, Jo",1,9           | Hale, Ann; Voss, Jo
            A,"Hale, Ann",1,9~A,Robot,2,9                | Hale, Ann; Robot
            A,"Leeds, UK",1,9~B,"York, UK",1,9           | Leeds, UK; York, UK
            A,"Hale, A",1,9~B,"Voss, J",1,9              | Hale, A; Voss, J
            A,H1/M1,1,9~B,H2/M1,1,9                      | H1/M1; H2/M1
            A,"Mill, North",1,9~A,"Mill, South",2,9      | Mill, North; Mill, South
            """)
    void aSeparatorMayBePartOfAMachinesName(String rows, String machines) throws IOException {
        assertThat(shop(read(lines("job,machine,time,due~" + rows)))).endsWith("; " + machines);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Order,Qty,Pieces per hour,Due (h)~A,100,30,4                   | A due 4 M1=3.333333
            Auftrag;Menge;Stück/Std;Termin (h)~A;90;60;4                   | A due 4 M1=1.5
            job,due (min),Quantity,Rate (pcs/min)~A,9,10,4                 | A due 9 M1=2.5
            job,due (h),demand,UPH~A,9,10,4                                | A due 9 M1=2.5
            job,due,Qty,Output~,h,pcs,pcs/h~A,9,10,4                       | A due 9 M1=2.5
            """)
    void aQuantityOverARateIsATime(String rows, String expected) throws IOException {
        assertThat(jobs(read(lines(rows), options().machines(1)))).isEqualTo(expected);
    }

    @Test
    void aColumnOfEquipmentBesideCountedMachinesGetsANote() throws IOException {
        Problem problem =
                read(lines("job,due,time,Equipment~A,9,1,Drill"), options().machines(2));

        assertThat(jobs(problem)).isEqualTo("A due 9 M1=1 M2=1");
        assertThat(problem.notes()).anyMatch(note -> note.contains("'Equipment'") && note.contains("--allowed-column"));
    }

    @Test
    void ratesMayDifferByMachine() throws IOException {
        String expected = "A due 9 Line 1=2 Line 2=4";

        assertThat(jobs(read(lines("job,due (h),Qty,Line 1 (pcs/h),Line 2 (pcs/h)~A,9,100,50,25"))))
                .isEqualTo(expected);
        assertThat(jobs(read(lines("job,due (h),Qty,machine,units per hour~A,9,100,Line 1,50~A,9,100,Line 2,25"))))
                .isEqualTo(expected);
        assertThat(refusal(lines("job,due (h),Qty,Line 1 (pcs/h),Line 2 (pcs/h)~A,9,100,50,0")))
                .contains("row 2", "blank");
    }

    @Test
    void optionsSayWhatAQuantityOrARateIs() throws IOException {
        String file = lines("job,due,Lot,Saw,Drill~A,9,3,0.5,2~Total,,3,,");

        assertThat(jobs(read(file, options().quantityColumn("Lot")))).isEqualTo("A due 9 Saw=1.5 Drill=6");
        assertThat(jobs(read("job,due,qty,Pace\nA,9,3,2", options().machines(1).rateColumn("Pace"))))
                .isEqualTo("A due 9 M1=1.5");
        assertThat(refusal("job,due,Pace\nA,9,2", options().machines(1).rateColumn("Pace")))
                .contains("--quantity-column");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,due,time,Depends on~Cut,9,1,~Weld,9,1,"cut, Bend"          | 'Depends on' makes a job wait
            job,due,time,Predecessor 1~Cut,9,1,~Weld,9,1,Cut               | 'Predecessor 1' makes a job wait
            job,due,time,Must follow~Cut,9,1,~Weld,9,1,Cut                 | 'Must follow' makes a job wait
            job,due,time,Vorgänger~1,9,1,~2,9,1,1                          | 'Vorgänger' makes a job wait
            job,due,time,Operation no~A1,9,1,10~A2,9,1,20                  | 'Operation no' numbers a job's steps
            job,due,time,Operators~A,9,1,2                                 | 'Operators' gives a crew
            job,due,time,Cantidad~A,9,1,2                                  | --quantity-column Cantidad
            job,due,time,Machine type~A,9,1,Lathe~B,9,1,Mill               | --machine-table
            job,due,time,Maszyny~A,9,1,"M1,M2"~B,9,1,M2                    | --allowed-column
            """)
    void refusesByNameWhatWouldChangeTheProblem(String rows, String message) {
        assertThat(refusal(lines(rows), options().machines(2))).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,due,Saw,Drill,Pieces per hour~A,9,1,2,3                    | 'Pieces per hour' is a rate
            job,due,Rate M1,M2 rate~A,9,100,50                             | 'M2 rate' is a rate
            job,due,Saw,Drill,Preis (€)~A,9,1,2,3                          | 'Preis (€)' is no time
            job,due,Saw,Drill,Length~A,9,1,2,3                             | 'Length' is no time
            job,due,Saw,Drill,Cycle time~A,9,1,2,3                         | 'Cycle time' is a time, but on no one machine
            job,due,Saw,Drill,Ilość~A,9,1,2,300~B,9,2,3,800                | 'Ilość' has numbers far from
            job,due,Ann,Bob,Ordered~A,9,1,2,46447~B,9,2,3,46450            | 'Ordered' has numbers far from
            job,due,Ann,Bob,Sztuk~A,900,90,120,1~B,900,60,75,2             | 'Sztuk' has numbers far from
            job,due (h),Saw (h),Kolor~A,9,1,2                              | 'Kolor' has no unit
            job,due,Step 1,Step 2~A,9,1,2                                  | 'Step 1' looks like one of a job's steps
            job,due,Op 10,Op 20~A,9,1,2                                    | 'Op 10' looks like one of a job's steps
            job,Czas oddania,M1,M2~A,9,1,2                                 | there is no due column, and column 'Czas oddania'
            job,Operation,machine,time,due~A,Cut,Saw,1,9~A,Bore,Drill,1,9  | look like steps that follow one another
            """)
    void aColumnIsAMachineOnlyOnEvidence(String rows, String message) {
        assertThat(refusal(lines(rows))).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,due,Cut,Score,Fold~A,9,1,2,3                  | 3 | 'Fold' are read as machines
            job,due,Manual lathe,CNC,Laser~A,9,900,4,3        | 3 | 'Manual lathe' is read as a machine
            job,due,Crew 1,Crew 2,Test,Paint~A,9,1,2,3,4      | 4 | 'Test', 'Paint' are read as machines
            job,due,Ann,Bob~A,9,30,1~B,9,40,2                 | 2 | 'Bob' are read as machines
            job,due,Ann,Bob,Cy~A,9,3,1,9999                   | 3 | 'Cy' are read as machines
            job,due,High rate press,Old press~A,9,1,2         | 2 |
            job,due,Op 9,Op 10,Op 20~A,9,1,2,3                | 3 |
            job,machine,time,due~A,M1/M2,1,9                  | 2 | read as lists
            job,machine,Alt machine,time,due~A,Saw,Drill,1,9  | 1 | 'Alt machine' has text
            job,due,Saw,Poprzednik~A,9,1,~B,9,1,A             | 1 | 'Poprzednik' names jobs
            job,Process,machine,time,due~A,Cut,X1,1,9~A,Bore,X2,1,9 | 2 | not steps that follow
            job,due,Hand,Laser,cpu~A,900,300,3,400            | 3 | 'Laser' is read as a machine
            job,due,Tiempo~A,9,1                              | 1 | --machines
            job,due,Saw,Drill~A,9,4,0                         | 2 | a blank cell means
            """)
    void whatCouldBeMeantAsMachinesIsReadWithANoteOfAnyDoubt(String rows, int machines, String note)
            throws IOException {
        Problem problem = read(lines(rows));

        assertThat(problem.instance().machineCount()).isEqualTo(machines);
        if (note == null) {
            assertThat(problem.notes()).hasSize(1);
        } else {
            assertThat(problem.notes()).anyMatch(line -> line.contains(note));
        }
    }
}
