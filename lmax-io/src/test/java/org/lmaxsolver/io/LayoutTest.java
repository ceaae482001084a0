package org.lmaxsolver.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lmaxsolver.io.Reading.jobs;
import static org.lmaxsolver.io.Reading.options;
import static org.lmaxsolver.io.Reading.read;
import static org.lmaxsolver.io.Reading.refusal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    private static final String JOBS = "A due 10 Saw=4 Drill=5; B due 12 Drill=6";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "job,due,Saw,Drill\nA,10,4,5\nB,12,,6",
                "Saw,Drill, DUE_DATE ,Order No.\n4,5,10,A\nn/a,6,12,B",
                "Task,Deadline,Saw,Drill\nA,10,4,5\nB,12,X,6",
                "id,dueDate,Saw,Drill\nA,10,4,5\nB,12,-,6",
                "job,due,Saw,Drill\nA,10,4,5\nB,12,,6\nTotal,,4,11",
                "job,machine,time,due\nA,Saw,4,10\nB,Drill,6,12\nA,Drill,5,10",
                "Order,Resource,Processing Time,Due date\nA,Saw,4,10\na,DRILL ,5,\nB,Saw,-,12\nB,drill,6,12"
            })
    void readsEachSpellingOfTheSameJobs(String file) throws IOException {
        assertThat(jobs(read(file))).isEqualToIgnoringCase(JOBS);
    }

    @Test
    void storesOneTimeAJobAsWorkAndKeepsSpeedsExact() throws IOException {
        String file = "job,due,PT\nA,6,4\nB,,1";
        Problem equal = read(file, options().machines(2));
        Problem unequal = read(file, options().machine("Old", 1).machine("New", 1.5));

        assertThat(jobs(equal)).isEqualTo("A due 6 M1=4 M2=4; B M1=1 M2=1");
        assertThat(unequal.instance().hasSpeeds()).isTrue();
        assertThat(unequal.timeScale().ticksPerUnit()).isEqualTo(3);
        assertThat(unequal.instance().time(0, 1)).isEqualTo(8);
        assertThat(unequal.notes()).hasSize(1);
    }

    @Test
    void saysSoWhenSpeedsForceRounding() throws IOException {
        String file = "job,due,time\nA,6,4";
        ReadOptions.Builder awkward =
                options().machine("P", 1.0000001).machine("Q", 1.0000003).machine("R", 1.0000007);
        Problem coarse = read(file, options().machine("New", 1.5).decimals(1));

        assertThat(read(file, awkward).notes().get(1)).contains("rounded up to 9 decimal places");
        assertThat(jobs(coarse)).isEqualTo("A due 6 New=2.7");
        assertThat(coarse.notes().get(1)).contains("rounded up to 1 decimal place");
    }

    @Test
    void readsPinsAndReadyTimes() throws IOException {
        Problem wide = read(
                "job,due,Saw,Drill,pin\nA,10,4,5,drill\nB,12,3,6,", options().ready("drill", "2.5"));
        Problem tall = read("job,machine,time,due,pin\nA,Saw,4,10,\nA,Drill,5,10,yes");

        assertThat(jobs(wide)).isEqualTo("A due 10 Drill=5; B due 12 Saw=3 Drill=6");
        assertThat(wide.instance().readyTime(1)).isEqualTo(25);
        assertThat(tall.instance().pinnedMachine(0)).isEqualTo(1);
    }

    @Test
    void carriesTextAndLabelsButNeverReadsThemAsMachines() throws IOException {
        Problem problem = read("job,Firm,Part no,due,Saw,Priority\nA,\"Hale, Ltd\",771,10,4,high");

        assertThat(jobs(problem)).isEqualTo("A due 10 Saw=4");
        assertThat(problem.textColumns())
                .containsExactly(
                        Map.entry("Firm", List.of("Hale, Ltd")),
                        Map.entry("Part no", List.of("771")),
                        Map.entry("Priority", List.of("high")));
        assertThat(problem.notes()).hasSize(2).first().asString().contains("1 job on 1 machine (Saw)", "Firm, Part no");
        assertThat(problem.notes().get(1)).contains("--weight-column Priority");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Weight", "priority", "Setup Saw", "quantity", "Order qty", "start", "Crew"})
    void refusesAColumnThatWouldChangeTheProblemUnlessItIsIgnored(String column) throws IOException {
        String file = "job,due," + column + ",Saw\nA,10,3,4";

        assertThat(refusal(file)).contains("'" + column + "'", "--ignore");
        assertThat(jobs(read(file, options().ignore(column)))).isEqualTo("A due 10 Saw=4");
    }

    @Test
    void aColumnThatSumsUpTheMachinesIsNoMachine() throws IOException {
        assertThat(jobs(read("job,due,Saw,Total time,Min time\nA,10,4,4,4"))).isEqualTo("A due 10 Saw=4");
        assertThat(refusal("job,due,Saw,Max\nA,10,4,4")).contains("--machine-columns", "--ignore Max");
    }

    @Test
    void optionsNameColumnsOutright() throws IOException {
        String file = "Lot,By,Weight,Stray,Bin\nA,10,4,9,7";
        Problem problem = read(
                file,
                options()
                        .jobColumn("lot")
                        .dueColumn("2")
                        .machineColumns("Weight")
                        .text("Bin"));

        assertThat(jobs(problem)).isEqualTo("A due 10 Weight=4");
        assertThat(problem.textColumns()).containsOnlyKeys("Bin");
        assertThat(problem.notes()).contains("column 'Stray' is left out");
        assertThat(refusal("job,due,Saw\nA,1,2", options().ignore("Sow"))).contains("--ignore names 'Sow'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        job,due,M1/A,1,2/A,3,4               | row 3, column 'job': 'A' is already the name of the job in row 2
        job,due,M1/Aa,1,2/BB,1,2/Aa,3,4      | row 4, column 'job': 'Aa' is already the name of the job in row 2
        job,due,M1,M2/A,1,2                  | row 2: the row has 3 cells but the header has 4
        job,due,M1/A,1,2,5                   | row 2: the row has 4 cells or more but the header has 3
        job,due,Saw/A,1,2/B,1,soon           | row 3, column 'Saw': 'soon' is not a time
        job,due,M1,M2/A,1,four,5             | row 2, column 'M1': 'four' is not a time
        job,due,Saw,Drill/A,1,#REF!,5        | row 2, column 'Saw': '#REF!' is not a time
        job,due,M1/A,soon,2                  | row 2, column 'due': 'soon' is not a number
        job,due,M1/A,1,-2                    | row 2, column 'M1': '-2' is negative
        job,due,M1/A,1,2/B,1,                | row 3: job 'B' has no machine
        job,due,M1/,1,2                      | row 2, column 'job': the job has no name
        job,due,M1/#REF!,1,2                 | '#REF!' is a spreadsheet's error
        job,due,M1                           | there are no jobs
        job,Lot end,M1/A,2027-03-01,2        | there is no due column
        job,due,M1,m1/A,1,2,3                | columns 3 and 4 are both called
        job,due,,M1/A,1,2,3                  | column 3 has numbers but no header
        job,due,deadline,M1/A,1,2,3          | --due-column
        job,due,time/A,1,2                   | --machines 3
        job,due,time,Extra/A,1,2,3           | --ignore Extra
        job,due,M1/A,1,2/Total,9,5           | could be a job or a row of totals
        job,due,M1,M2,pin/A,1,2,,M2          | pinned to 'M2', where it has no time
        job,machine,time,due/A,M,1,5/A,N,1,6 | row 3, column 'due': '6' differs
        job,machine,time,due/A,M,1,5/A,M,2,5 | row 3: job 'A' has a second time on machine 'M', after row 2
        """)
    void namesThePlaceAndTheFault(String rows, String message) {
        assertThat(refusal(rows.replace('/', '\n'))).contains(message);
    }

    @Test
    void refusesAnEmptyFileAMissingFileAndAFolder(@TempDir Path folder) {
        assertThat(refusal("")).endsWith("the file is empty");
        assertThat(refusal("\n,,\n")).contains("the file is empty");
        assertThatThrownBy(() -> InstanceFiles.read(folder.resolve("gone.csv"))).hasMessageEndingWith("no such file");
        assertThatThrownBy(() -> InstanceFiles.read(folder)).hasMessageContaining("a folder");
    }
}
