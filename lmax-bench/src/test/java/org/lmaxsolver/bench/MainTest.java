package org.lmaxsolver.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    @TempDir
    Path folder;

    @Test
    void compareReadsDecimalsAndFailsOnAContradiction() throws IOException {
        Files.writeString(folder.resolve("shop-1.csv"), "job,due,M1,M2\nA,1,1.25,\nB,1,0.5,2.5\n");
        Path tsv = folder.resolve("out.tsv");
        String[] command = {"compare", folder.toString(), "--solvers=lmax", "--warm-up=0", "--tsv=" + tsv};

        Files.writeString(folder.resolve("reference.tsv"), "instance\tlower\tupper\nshop-1\t\t0.75\n");
        assertThat(Main.commandLine().execute(command)).isZero();
        assertThat(Files.readString(tsv)).contains("\nshop-1\tlmax\t0.75\t0.75\t0\t");

        Files.writeString(folder.resolve("reference.tsv"), "instance\tlower\tupper\nshop-1\t\t0.7\n");
        assertThat(Main.commandLine().execute(command)).isOne();
    }

    @Test
    void compareRunsAFolderOfShopsThroughAllThree() throws IOException {
        Files.writeString(folder.resolve("late-1.json"), """
        {"format": "lmax-instance", "version": 2, "machines": [{"name": "M1", "breaks": [[4, 10]]}],
         "jobs": [{"name": "A", "release": 2, "due": 5, "times": [3]}, {"name": "B", "due": 6, "times": [2]}]}
        """);
        Path tsv = folder.resolve("out.tsv");
        assertThat(Main.commandLine()
                        .execute("compare", folder.toString(), "--limit=0.5", "--warm-up=0", "--tsv=" + tsv))
                .isZero();
        assertThat(Files.readString(tsv)).contains("\tlmax\t6\t6\t0\t", "\tcp-sat\t6\t6\t0\t", "\ttimefold\t6\t-\t-\t");
        assertThat(Main.commandLine().execute("compare", folder.toString(), "--solvers=scip"))
                .isEqualTo(2);
    }

    @Test
    void compareTakesEachGoalInTurnWithItsOwnKnownValues() throws IOException {
        Files.writeString(folder.resolve("book-1.csv"), "job,due,M1\nBig,4,4\nS1,4.5,1\nS2,4.5,1\n");
        Files.writeString(folder.resolve("reference.tsv"), "instance\tupper\tlate-jobs\nbook-1\t1.5\t1\n");
        Files.writeString(folder.resolve("published.tsv"), "instance\tlower\tupper\nbook-1\t2\t2\n");

        int status = Main.commandLine()
                .execute(
                        "compare",
                        folder.toString(),
                        "--goals=total-tardiness,late-jobs,makespan",
                        "--solvers=lmax,cp-sat",
                        "--warm-up=0",
                        "--tsv=" + folder.resolve("out.tsv"));

        assertThat(status).isZero();
        assertThat(folder.resolve("out-total-tardiness.tsv"))
                .content()
                .contains("lmax\t2\t2\t0\t0\t0\t", "cp-sat\t2\t2\t");
        assertThat(folder.resolve("out-late-jobs.tsv")).content().contains("lmax\t1\t1\t0\t0\t0\t", "cp-sat\t1\t1\t");
        assertThat(folder.resolve("out-makespan.tsv")).content().contains("lmax\t6\t6\t0\t0\t-\t", "cp-sat\t6\t6\t");
        assertThat(Main.commandLine().execute("compare", folder.toString(), "--goals=moved-jobs"))
                .isEqualTo(2);
    }

    @Test
    void badInputExitsWithTwo() {
        assertThat(Main.commandLine().execute("compare", folder.toString(), "--solvers=lmax"))
                .isEqualTo(2);
        assertThat(Main.commandLine().execute("scaling", "u1-ten")).isEqualTo(2);
    }
}
