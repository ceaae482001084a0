package org.lmaxsolver.replan;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.engine.runtime.StepBudget;
import org.lmaxsolver.polish.EditableAssignment;

class RelabellingTest {
    private static Deadline never() {
        return Deadline.after(Duration.ofDays(1), () -> false);
    }

    @Test
    void equalMachinesGetTheirOwnJobsBack() {
        Instance instance = Instance.identical(new long[] {5, 6, 7, 4, 3, 2}, new long[6], 3);
        int[] home = {0, 1, 2, 0, 1, 2};
        var sequences = new EditableAssignment(instance, new int[] {1, 2, 0, 1, 2, 0}, never());
        Relabelling.apply(
                sequences,
                new WarmStart(instance, Schedule.of(instance, home), () -> false),
                9,
                new StepBudget(1000, never()));
        assertThat(sequences.assignment()).isEqualTo(home);
    }
}
