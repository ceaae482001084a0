package org.lmaxsolver.bench.solvers;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** Gives a peer the makespan as the maximum lateness with every job due at 0, for which it has its strongest model. */
public record MakespanPeer(Contender ofLateness) implements Contender {
    @Override
    public String name() {
        return ofLateness.name();
    }

    @Override
    public Answer solve(Instance instance, Duration limit) {
        Answer answer = ofLateness.solve(instance.withoutWeights().withDueDates(new long[instance.jobCount()]), limit);
        int[][] sequences = IntStream.range(0, instance.machineCount())
                .mapToObj(answer.schedule()::sequence)
                .toArray(int[][]::new);
        return new Answer(
                Schedule.ofSequences(instance, sequences),
                answer.lowerBound(),
                answer.seconds(),
                answer.secondsToBest(),
                answer.work(),
                answer.nodes(),
                Optional.empty());
    }
}
