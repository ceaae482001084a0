package org.lmaxsolver.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lmaxsolver.io.Reading.jobs;
import static org.lmaxsolver.io.Reading.options;
import static org.lmaxsolver.io.Reading.read;
import static org.lmaxsolver.io.Reading.refusal;

import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFormTest {
    private static final String CLEAN = "job,due,Fräse,Säge\nTür,1.5,0.5,2\nBock,3,,1\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "job;due;Fräse;Säge\r\nTür;1,5;0,5;2\r\nBock;3;;1\r\n",
                "job\tdue\tFräse\tSäge\rTür\t1.5\t0.5\t2\rBock\t3\t\t1",
                "sep=:\njob:due:Fräse:Säge\nTür:1.5:0.5:2\nBock:3::1",
                "Week 9, draft;;\n;;\nJOB;Due;Fräse;Säge;;\n\nTür;1,5;0,5;2;;\n  \nBock;3;;1\n;;;\n",
                "\"job\", \"due\", \"Fräse\", \"Säge\"\n\"Tür\", \"1,5\", \"0,5\", \"2\"\n Bock\u00A0, 3, , 1\n",
                "```csv\njob,due,Fräse,Säge\nTür,15e-1,.5,2.0\nBock,３,,+1\n```\n"
            })
    void readsEachFormLikeTheCleanFile(String file) throws IOException {
        assertThat(read(file).instance()).isEqualTo(read(CLEAN).instance());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-32LE,true", "windows-1252,false"
    })
    void tellsTheEncoding(String encoding, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(encoding));

        assertThat(jobs(read(bytes, options()))).isEqualTo("Tür due 1.5 Fräse=0.5 Säge=2; Bock due 3 Säge=1");
    }

    @ParameterizedTest
    @CsvSource({"windows-949,선반 작업", "windows-1251,Вал", "windows-31j,歯車"})
    void asksForACodePageThatItCannotTell(String encoding, String name) throws IOException {
        Charset charset = Charset.forName(encoding);
        byte[] bytes = ("job,due,M1\n" + name + ",1,2").getBytes(charset);

        assertThat(refusal(bytes, options())).contains("row 2", "--encoding");
        assertThat(read(bytes, options().encoding(charset)).instance().jobName(0))
                .isEqualTo(name);
    }

    @Test
    void refusesAQuoteThatWouldSwallowTheRowsAfterIt() {
        assertThat(refusal("job,due,M1,note\nA,1,2,\"open\nB,1,2,lost\n")).contains("row 2", "never closed");
    }

    @Test
    void refusesWhatIsPastTheLimits() {
        assertThat(refusal("job,due,M1\nA,1,1e999999999")).contains("row 2", "exponent");
        assertThat(refusal("job,due,M1\nA,1e-999999999,1")).contains("row 2", "exponent");
        assertThat(refusal("job,due,M1\nA,1,3e18")).contains("row 2", "2e18");
        assertThat(refusal("job,due,M1\nA,1," + "9".repeat(500))).contains("row 2", "100 digits");
        assertThat(refusal("job,due,M1\n" + "A".repeat(40_000) + ",1,2")).contains("row 2", "32767");
        assertThat(refusal("job,due,M1\nA" + ",".repeat(200_000))).contains("row 2", "columns");
        assertThat(refusal("{\"jobs\": " + "[".repeat(100_000))).contains("20 levels");
    }
}
