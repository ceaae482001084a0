package org.lmaxsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class WeightsTest {
    private static final Instance PLAIN = Instance.identical(new long[] {4, 4, 1}, new long[] {4, 5, 20}, 1);

    @Test
    void onlyLateJobsCountTheirWeight() {
        Schedule schedule = Schedule.of(PLAIN.withWeights(new long[] {2, 10, 50}), new int[3]);

        assertThat(schedule.weightedLateness(1)).isEqualTo(30);
        assertThat(schedule.weightedLateness(2)).isEqualTo(-11);
        assertThat(schedule.objective()).isEqualTo(30);
        assertThat(schedule.weightedTardiness()).isEqualTo(30);
        assertThat(schedule.maxLateness()).isEqualTo(3);
        assertThat(schedule.totalTardiness()).isEqualTo(3);
    }

    @Test
    void weightsOfOneAreNoWeights() {
        assertThat(PLAIN.withWeights(new long[] {1, 1, 1})).isEqualTo(PLAIN);
        assertThat(PLAIN.toBuilder().editJob("1").weight(1).build().hasWeights())
                .isFalse();
    }

    @Test
    void weightsSurviveEveryCopyButTheOneThatDropsThem() {
        Instance weighted = PLAIN.toBuilder().editJob("2").weight(7).pin("M1").build();

        assertThat(weighted.toBuilder().build()).isEqualTo(weighted);
        assertThat(weighted.withoutPins().weight(1)).isEqualTo(7);
        assertThat(weighted.relaxed().weight(1)).isEqualTo(7);
        assertThat(weighted.withDueDates(new long[3]).weight(1)).isEqualTo(7);
        assertThat(weighted.withoutPins()).isNotEqualTo(PLAIN);
        assertThat(weighted.withoutPins().withoutWeights()).isEqualTo(PLAIN);
    }

    @Test
    void aWeightOutOfRangeNamesItsJobAndTheRange() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PLAIN.toBuilder().editJob("2").weight(0))
                .withMessage("the weight of job 2 is 0; it must be from 1 to " + Instance.MAX_VALUE);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PLAIN.withWeights(new long[] {1, 1, -3}))
                .withMessageContaining("job 3 is -3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PLAIN.withWeights(new long[] {1, Instance.MAX_VALUE / 4 + 1, 1}))
                .withMessageContainingAll("job 2", "from 1 to " + Instance.MAX_VALUE / 4);
        assertThatIllegalArgumentException().isThrownBy(() -> PLAIN.withWeights(new long[2]));
    }

    @Test
    void theLimitCountsBreaksAndNewDueDates() {
        Instance heavy = PLAIN.withWeights(new long[] {1, Instance.MAX_VALUE / 4, 1});

        assertThatIllegalArgumentException().isThrownBy(() -> heavy.withDueDates(new long[3]));
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> heavy.toBuilder().editMachine("M1").closed(1, 2).build());
    }
}
