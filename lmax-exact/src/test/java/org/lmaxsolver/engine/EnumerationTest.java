package org.lmaxsolver.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.model.Board;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.model.Reduction;
import org.lmaxsolver.heuristics.LongestProcessingTime;

class EnumerationTest {
    @Test
    void aloneAndInShortTurnsItProvesTheOptimum() {
        for (int seed = 0; seed < 1500; seed++) {
            Instance instance = Trials.crowded(seed, 11);
            Pace pace = Trials.pace();
            var reduction = new Reduction(instance, pace);
            var board = new Board(reduction, new LongestProcessingTime().schedule(instance), new Trials(), pace);
            var context = new Context(reduction, board, new EngineSettings(1, 0, true, false), new Trials());
            Rung whole = new Ladder(reduction, new Balancing(context).draft().weights()).top(pace);
            long optimum = Trials.optimum(whole.problem);

            var enumeration = new Enumeration(context, whole);
            while (enumeration.share() > 0) {
                enumeration.advance(enumeration.pace.spent() + 1 + seed % 50);
                assertThat(board.lower()).isLessThanOrEqualTo(optimum);
            }

            assertThat(board.lower()).as("seed %d", seed).isEqualTo(optimum);
            assertThat(board.upper()).as("seed %d", seed).isEqualTo(optimum);
        }
    }
}
