package org.lmaxsolver.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class WaitingJobsTest {
    @Test
    void agreesWithASortedSetAtTheEdgesOfEveryLevel() {
        for (int jobs : new int[] {1, 31, 32, 63, 64, 65, 4031, 4032, 4095, 4096, 4097, 262_143, 262_144}) {
            WaitingJobs.Membership byParity = (job, queues) -> {
                queues[0] = job % 2;
                return 1;
            };
            var waiting = new WaitingJobs(StableSort.indices(jobs), 3, byParity, new StopSignal(StopSignal.NEVER));
            var expected = new TreeSet<Integer>();
            var random = new Random(jobs);
            int[] few = random.ints(8, 0, jobs).toArray();
            few[0] = jobs - 1;
            for (int step = 0; step < 60; step++) {
                int job = few[random.nextInt(few.length)];
                if (expected.add(job)) {
                    waiting.add(job);
                } else {
                    expected.remove(job);
                    waiting.remove(job);
                }
                for (int queue = 0; queue < 3; queue++) {
                    List<Integer> found = new ArrayList<>();
                    for (int slot = waiting.first(queue); slot != WaitingJobs.NONE; slot = waiting.next(queue, slot)) {
                        found.add(waiting.jobIn(slot));
                    }
                    int parity = queue;
                    assertThat(found)
                            .as("%d jobs", jobs)
                            .isEqualTo(expected.stream()
                                    .filter(other -> other % 2 == parity)
                                    .toList());
                }
            }
        }
    }
}
