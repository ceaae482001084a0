package org.lmaxsolver.engine.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.EngineSettings;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.heuristics.LongestProcessingTime;

class EnumerationTest {
    @Test
    void aloneAndInShortTurnsItProvesTheOptimum() {
        for (int seed = 0; seed < 1500; seed++) {
            Instance instance = Trials.crowded(seed, 11);
            WorkMeter meter = Trials.meter();
            var reduction = new Reduction(instance, meter);
            var bounds = AssignmentBounds.from(
                    reduction, new LongestProcessingTime().schedule(instance), new Trials(), meter);
            var context = new AssignmentContext(reduction, bounds, new EngineSettings(1, 0, true, false), new Trials());
            Prefix whole = new Prefixes(
                            reduction, new LoadBoundSearch(context).rounded().weights())
                    .longest(meter);
            long optimum = Trials.optimum(whole.problem);

            var enumeration = new Enumeration(context, whole);
            while (enumeration.share() > 0) {
                enumeration.advance(enumeration.meter().spent() + 1 + seed % 50);
                assertThat(bounds.lower()).isLessThanOrEqualTo(optimum);
            }

            assertThat(bounds.lower()).as("seed %d", seed).isEqualTo(optimum);
            assertThat(bounds.upper()).as("seed %d", seed).isEqualTo(optimum);
        }
    }
}
