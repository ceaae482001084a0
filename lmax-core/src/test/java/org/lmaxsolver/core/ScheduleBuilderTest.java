package org.lmaxsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.internal.PartialSchedule;

class ScheduleBuilderTest {
    private static final Instance TWO_JOBS =
            Instance.of(new long[][] {{3, Instance.CANNOT_RUN}, {4, 5}}, new long[] {3, 5});

    /** {@link ShopScheduleTest} holds a schedule's own times to those found tick by tick. */
    @Test
    void theEndsThatItTellsAreTheSchedules() {
        for (int seed = 0; seed < 2_000; seed++) {
            var random = new Random(seed);
            Instance instance = new TickShop(random, 8, 2).instance;
            var builder = new ScheduleBuilder(instance);
            var partial = new PartialSchedule(instance);
            long[] ends = new long[instance.jobCount()];
            for (int job : instance.jobsByDueDate()) {
                partial.firstToEnd(job, 0, 2, PartialSchedule.NONE);
                assertThat(partial.foundEnd())
                        .as("seed %d", seed)
                        .isEqualTo(Math.min(builder.endIfAppended(job, 0), builder.endIfAppended(job, 1)));
                int machine = random.nextInt(2);
                ends[job] = builder.endIfAppended(job, machine);
                assertThat(builder.append(job, machine)).isEqualTo(ends[job]).isEqualTo(builder.freeAt(machine));
                partial.append(job, machine);
            }
            Schedule schedule = builder.build();
            for (int job = 0; job < ends.length; job++) {
                assertThat(schedule.end(job)).as("seed %d", seed).isEqualTo(ends[job]);
            }
        }
    }

    @Test
    void aMistakeIsNamedAndChangesNothing() {
        var builder = new ScheduleBuilder(TWO_JOBS);
        builder.append(1, 1);

        assertRefused(() -> builder.append(1, 0), "job 2 is already on machine M2");
        assertRefused(() -> builder.append(0, 1), "job 1 cannot run on machine M2");
        assertRefused(() -> builder.append(2, 0), "the job index is 2; it must be from 0 to 1");
        assertRefused(() -> builder.append(0, -1), "the machine index is -1; it must be from 0 to 1");
        assertRefused(() -> builder.freeAt(2), "the machine index is 2; it must be from 0 to 1");
        assertRefused(builder::build, "job 1 is missing from the schedule");

        builder.append(0, 0);
        assertThat(builder.build()).isEqualTo(Schedule.of(TWO_JOBS, new int[] {0, 1}));
    }

    private static void assertRefused(Runnable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessage(message);
    }
}
