package org.lmaxsolver.checker;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;

class SearchBudgetTest {
    /** With so coarse a grain the table rules nothing out, and no set of jobs that fits reaches the floor. */
    @Test
    void aShortTextCannotAskForAnEndlessSearch() {
        Instance instance = Instance.identical(new Random(1).longs(60, 50, 100).toArray(), new long[60], 2);
        String profits = IntStream.range(0, 60).mapToObj(job -> job + " 1").collect(joining(" "));

        assertThat(Verdicts.reason(
                        instance, 1_000, "sequences optional direct profits " + profits + " machine 0 999 60 1"))
                .contains("take too long");
    }
}
