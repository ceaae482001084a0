package org.lmaxsolver.checker;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.lmaxsolver.checker.Verdicts.reason;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.proof.Proof;
import org.lmaxsolver.proof.ProofChecker;

/** Texts that are cut short, endless, circular, deep or too dear to check. */
class UntrustedProofTest {
    private static final Instance CROWDED = Instance.identical(new long[] {3, 4, 5}, new long[] {5, 5, 5}, 2);
    private static final String VALID =
            Verdicts.head(CROWDED, 2) + "packing 0 1 0 3\ntree\nbranch 2 0 1\nclose\nclose\nend";

    @Test
    void everyTruncationIsRefused() {
        assertThat(Verdicts.of(CROWDED, VALID).valid()).isTrue();
        assertThat(Verdicts.of(CROWDED, VALID.replace("\n", "\r\n\t")).lowerBound())
                .hasValue(2);
        for (int length = 0; length < VALID.length(); length++) {
            assertThat(Verdicts.of(CROWDED, VALID.substring(0, length)).valid()).isFalse();
        }
        assertThat(Verdicts.of(CROWDED, VALID.replace("close\nend", "")).reason())
                .isEqualTo("line 10: the text is cut short where a step should come");
    }

    @ParameterizedTest
    @CsvSource({
        "lmax-proof 1, lmax-proof 2, the version is 2",
        "jobs 3, jobs 4, 'it is for 4 jobs, and the instance has 3'",
        "machines 2, machines 1, it is for 1 machines",
        "bound 2, bound 2.5, '''2.5'' stands where the bound should'",
        "bound 2, bound 99999999999999999999, stands where the bound should",
        "bound 2, bound 9000000000000000000, it must be from",
        "packing, magic, line 6: 'magic' stands where an argument should",
        "tree, kinds 0 1 0 999999999, the number of trials is",
        "tree, magic, where an argument about the packing should",
        "end, end end, text follows the end"
    })
    void namesWhatIsMalformed(String right, String wrong, String cause) {
        assertThat(Verdicts.of(CROWDED, VALID.replace(right, wrong)).reason()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "packing 0 1 0 3 tree, ' ', too much blank space",
        "packing 0 1 0 3 tree profits, 1, too long",
        "packing 0 1 0 3 tree profits, ' 0', the job is 0",
        "packing 0 1 0 3 tree, ' profits grain 1', nothing has changed",
        "packing 0 1 0 3 tree, ' branch 2 0', no choice to branch on",
        "packing 0 1 0 3 tree branch 2 0, ' take 1', no open job",
        "packing 0 1 0 3 tree profits 0 1 1 1 2 1 grain 1, ' drop 0 2', not live",
        "packing 0 1 0 3 load, ' row 2', the row's job is 2",
        "sequences optional, ' 1', the job is 1",
        "sequences optional direct, ' branch 2 0', no choice to branch on",
        "sequences optional direct, ' profits machine 0 1 9 1', nothing has changed"
    })
    void anEndlessTextIsRefused(String start, String repeated, String cause) throws IOException {
        String head = Verdicts.head(CROWDED, 2) + start + (repeated.startsWith(" ") ? "" : " ");
        Reader endless = new Reader() {
            private long position;

            @Override
            public int read(char[] into, int offset, int length) {
                for (int k = 0; k < length; k++, position++) {
                    into[offset + k] = position < head.length()
                            ? head.charAt((int) position)
                            : repeated.charAt((int) ((position - head.length()) % repeated.length()));
                }
                return length;
            }

            @Override
            public void close() {}
        };

        assertThat(ProofChecker.check(CROWDED, endless).reason()).contains(cause);
    }

    @Test
    void theDeepestTreeNeedsNoStack() {
        int jobs = 4_000;
        long[] times = new long[jobs];
        Arrays.fill(times, 1);
        var text = new StringBuilder("packing 0 1 0 " + jobs + " tree");
        for (int job = 0; job < jobs; job++) {
            text.append(" branch ").append(job).append(" 0");
        }

        assertThat(reason(Instance.identical(times, new long[jobs], 2), jobs + 1, text + " close"))
                .contains("nothing has refuted it");
    }

    @Test
    void aStepThatWouldFillTheHeapIsRefusedBeforehand() {
        long[] times = new Random(1).longs(30, 1L << 40, 1L << 41).toArray();
        Instance fine = Instance.identical(times, new long[times.length], 2);
        long bound = 1L << 46;

        assertThat(reason(fine, bound, "packing 0 1 0 30 tree profits 0 1 grain 1"))
                .contains("too fine");
        assertThat(reason(fine, bound, "sequences optional direct profits machine 0 1 0"))
                .contains("too fine");
        assertThat(reason(fine, bound, "sequences optional direct profits machine 0 " + bound + " 0"))
                .contains("too many columns");
        assertThat(reason(fine, bound, "packing 0 1 0 1 kinds 0 1 0 9 kind 0 0 members 0 rates 0 0 prices"))
                .contains("too large");
    }

    @Test
    void treesAreRefusedOnInstancesBeyondTheirSize() {
        Instance large = Instance.identical(new long[3_000], new long[3_000], 400);

        assertThat(reason(large, 1, "packing 0 1 0 3000 tree close")).contains("too many pairs");
        assertThat(reason(large, 1, "sequences optional direct close")).contains("too large");
    }

    @Test
    void aProofMustClaimWhatItsTextShows() {
        record Claim(long lowerBound, long size) implements Proof {
            @Override
            public InputStream open() {
                return new ByteArrayInputStream(VALID.getBytes(US_ASCII));
            }
        }

        assertThat(ProofChecker.check(CROWDED, new Claim(2, 0)).lowerBound()).hasValue(2);
        assertThat(ProofChecker.check(CROWDED, new Claim(3, 0)).reason()).contains("another bound than 3");
    }

    @Test
    void aFailureToReadIsNoVerdict() throws IOException {
        Reader closed = Reader.nullReader();
        closed.close();

        assertThatIOException().isThrownBy(() -> ProofChecker.check(CROWDED, closed));
    }
}
