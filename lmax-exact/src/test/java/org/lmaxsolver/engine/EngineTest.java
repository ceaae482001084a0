package org.lmaxsolver.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.assignment.AssignmentEngine;
import org.lmaxsolver.engine.assignment.Trials;
import org.lmaxsolver.engine.sequence.SequenceEngine;

class EngineTest {
    @Test
    void anEngineRefusesAFeatureThatItWouldIgnore() {
        var builder = Instance.builder().machines("A", "B");
        builder.job("J").time(3).release(5).due(4);
        Schedule start = Schedule.of(builder.build(), new int[] {0});

        assertThat(new SequenceEngine().handles(start.instance())).isTrue();
        assertThatThrownBy(() -> new AssignmentEngine().run(start, EngineSettings.BOUND_ONLY, new Trials()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("handles only");
    }
}
