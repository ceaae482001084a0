package org.lmaxsolver.bench.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.bench.solvers.Answer;
import org.lmaxsolver.bench.solvers.Audit;
import org.lmaxsolver.bench.solvers.Contender;
import org.lmaxsolver.bench.solvers.CpSat;
import org.lmaxsolver.bench.solvers.Scip;
import org.lmaxsolver.core.Instance;

/** The peers' model and the brute force are written apart, so each checks the other. */
class PeersTest {
    @Test
    void peersProveTheBruteForceOptimumOverEveryFeature() {
        for (Contender peer : List.of(new CpSat(), new Scip())) {
            for (int seed = 0; seed < 80; seed++) {
                var puzzle = new Puzzle(Puzzle.random(seed), seed % 8, 1 + seed % 3, false);
                Instance instance = puzzle.instance();
                Answer answer = peer.solve(instance, Duration.ofMinutes(1));
                assertThat(puzzle.bruteForce().optimum())
                        .as("%s, seed %d", peer.name(), seed)
                        .isEqualTo(answer.lowerBound())
                        .isEqualTo(Audit.recompute(instance, answer.schedule()));
            }
        }
    }
}
