package org.lmaxsolver.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProofCommandTest {
    private Path file;
    private Path plan;
    private Path proof;

    @BeforeEach
    void solve(@TempDir Path folder) throws IOException {
        file = folder.resolve("orders.csv");
        plan = folder.resolve("plan.csv");
        proof = folder.resolve("plan.proof");
        solve(Run.CROWDED);
    }

    private Run solve(String orders) throws IOException {
        Files.writeString(file, orders);
        return Run.of("solve", file, "-o", plan, "--proof", proof);
    }

    private Run check() {
        return Run.of("check", file, plan, "--proof", proof);
    }

    @Test
    void callsAPlanOptimalOnlyWhenTheProofMeetsIt() {
        Run worse = Run.piping("job,machine\nA,Saw\nB,Drill\nC,Saw", "check", file, "-", "--proof", proof);

        assertThat(check().status()).isZero();
        assertThat(check().out()).contains("no plan has a maximum lateness below 2.", "So the plan is optimal.");
        assertThat(worse.out()).contains("The proof holds", "does not show");
        assertThat(Run.of("check", file, "--proof", proof).out())
                .contains("holds")
                .doesNotContain("optimal");
    }

    @Test
    void refusesTheProofOnceTheDueDatesAreEased() throws IOException {
        Files.writeString(file, Run.CROWDED.replaceAll("(?m)^(.),5", "$1,6"));

        assertThat(check().status()).isEqualTo(Main.CHECK_FAILED);
        assertThat(check().out()).contains("The proof does not hold: line").doesNotContain("optimal");
    }

    @Test
    void provesAMakespanWeightsDecimalsAndAShop() throws IOException {
        solve("job,Saw,Drill\nA,3,3\nB,4,4\nC,5,5");
        assertThat(check().out()).contains("no plan has a makespan below 7.", "So the plan is optimal.");
        Files.writeString(file, "job,due,value,Saw,Drill\nA,5,2.5,3,3\nB,5,3,4,4\nC,5,4,5.5,5.5");
        Run.of("solve", file, "-o", plan, "--proof", proof, "--weight-column", "value");
        assertThat(Run.of("check", file, plan, "--proof", proof, "--weight-column", "value")
                        .out())
                .contains("weighted lateness below 5.", "So the plan is optimal.");
        solve("job,due,release,Saw\nA,5,2,3\nB,6,1,3");
        assertThat(check().out()).contains("lateness below 2.", "So the plan is optimal.");
    }

    @Test
    void readsAProofFromAPipeAndAsWindowsSavesIt() throws IOException {
        String text = Files.readString(proof);

        assertThat(Run.piping(text, "check", file, "--proof", "-").out()).contains("The proof holds");
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            for (String mark : List.of("", "\uFEFF")) {
                Files.writeString(proof, mark + text.replace("\n", "\r\n"), charset);
                assertThat(check().out()).as("%s", charset).contains("So the plan is optimal.");
            }
        }
    }

    @Test
    void namesWhatIsWrongWithAFile() throws IOException {
        String text = Files.readString(proof);
        Run cut = Run.piping(text.replace("end", ""), "check", file, "--proof", "-");
        Run later = Run.piping(text.replace("proof 1", "proof 2"), "check", file, "--proof", "-");
        Run certificate = Run.piping("{\"kind\": \"job\"}", "check", file, "--proof", "-");

        assertThat(cut.status()).isEqualTo(Main.CHECK_FAILED);
        assertThat(cut.out()).contains("cut short");
        assertThat(later.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(later.err()).contains("version 2");
        Files.write(proof, new byte[] {-1, 3, -7, 0});
        assertThat(check().err()).contains("a proof begins with");
        assertThat(certificate.err()).contains("use --certificate");
    }

    @Test
    void saysWhenALimitCutTheProofShort() throws IOException {
        Files.writeString(
                file,
                Run.of("generate", "--jobs", 40, "--machines", 6, "--family", "shop-matrix", "--variant", "b")
                        .out());
        Run small = Run.of("solve", file, "-o", plan, "--proof", proof, "--proof-limit", 0.001, "--threads", 1);

        assertThat(small.out()).contains("optimal");
        assertThat(small.err()).contains("less than the search proved");
        assertThat(check().out()).contains("The proof holds", "does not show");
        assertThat(Run.of("solve", file, "--proof", proof, "--work-limit", 0).err())
                .contains("the search stopped");
    }

    @Test
    void refusesOptionsThatMakeNoSense() {
        assertThat(Run.of("solve", file, "--proof", file).err()).contains("will not be overwritten");
        assertThat(Run.of("solve", file, "--proof", proof, "--heuristic", "EDD").err())
                .contains("runs no search");
        assertThat(Run.of("solve", file, "--proof-limit", 5).err()).contains("needs --proof");
        assertThat(Run.of("solve", file, "--proof", proof, "--proof-limit", 0).err())
                .contains("from 0.001");
    }
}
