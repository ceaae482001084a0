package org.lmaxsolver.engine.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.Activity;
import org.lmaxsolver.engine.tree.TreeSearch;

class KindSearchTest {
    @Test
    void withOnlyItsOwnTreesAndInShortTurnsItProvesTheOptimum() {
        for (int seed = 0; seed < 400; seed++) {
            Instance instance = Trials.mixed(seed, 12);
            long optimum = Trials.optimum(Trials.problem(instance));
            AssignmentContext context = Trials.context(instance);
            var loadSearch = new LoadBoundSearch(context);
            loadSearch.open();
            var search = new KindSearch(context, loadSearch);
            List<Activity> team = List.of(
                    loadSearch,
                    search,
                    new TreeSearch(search, 2, Trials.meter()),
                    new TreeSearch(search, 2, Trials.meter()));

            while (!context.bounds().isClosed() && team.stream().anyMatch(activity -> activity.share() > 0)) {
                for (Activity activity : team) {
                    if (activity.share() > 0) {
                        activity.advance(activity.meter().spent() + 1 + seed % 50);
                    }
                }
            }

            assertThat(context.bounds().lower()).as("seed %d", seed).isEqualTo(optimum);
            assertThat(context.bounds().upper()).as("seed %d", seed).isEqualTo(optimum);
        }
    }
}
