package org.lmaxsolver.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.InstanceGenerator;

class AssignmentModelTest {
    @Test
    void thereIsOneRowForEachJobAndForEachMachineAndDistinctDueDate() {
        Instance instance = Instance.identical(new long[] {4, 5, 6, 7}, new long[] {9, 3, 9, 3}, 3);
        assertThat(new AssignmentModel(instance).rows()).hasSize(4 + 3 * 2);
    }

    @Test
    void theHintIsCompleteAndFeasible() {
        Instance instance = InstanceGenerator.generate("u1", 300, 3, "wide", 1).toBuilder()
                .editMachine("M2")
                .readyAt(500)
                .build();
        var model = new AssignmentModel(instance);
        assertThat(model.variables())
                .anyMatch(AssignmentModel.Variable::isRunningLoad)
                .allSatisfy(variable -> assertThat(variable.hint()).isBetween(variable.least(), variable.most()));
        for (AssignmentModel.Row row : model.rows()) {
            long sum = row.terms().stream()
                    .mapToLong(term -> term.coefficient()
                            * model.variables().get(term.variable()).hint())
                    .sum();
            assertThat(sum).isBetween(row.isEquality() ? row.limit() : Long.MIN_VALUE, row.limit());
        }
    }

    @Test
    void runningLoadsCarryALongPrefix() {
        // Jobs of length 3, due one after another from 0: two machines end the last, due at 149, at 225.
        long[] due = new long[AssignmentModel.LONGEST_PLAIN_PREFIX * 3 / 2];
        Arrays.setAll(due, job -> job);
        long[] times = new long[due.length];
        Arrays.fill(times, 3);
        for (Contender peer : List.of(new CpSat(), new Scip())) {
            Answer answer = peer.solve(Instance.identical(times, due, 2), Duration.ofMinutes(1));
            // The last but one, due at 148, ends at 225 or pushes the last to 228.
            assertThat(answer.lowerBound()).as(peer.name()).isEqualTo(225 - 148);
        }
    }
}
