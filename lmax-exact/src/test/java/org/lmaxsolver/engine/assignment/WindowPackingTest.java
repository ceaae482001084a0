package org.lmaxsolver.engine.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lmaxsolver.Samples;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.Activity;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.tree.TreeSearch;

/** In checking mode, so each schedule that is offered is evaluated again. */
class WindowPackingTest {
    @ParameterizedTest
    @EnumSource
    void aloneItMostlyFindsTheOptimumOfASmallInstance(WindowPacking.Method method) {
        int open = 0;
        int found = 0;
        for (int seed = 0; seed < 150; seed++) {
            Instance instance = Trials.mixed(seed, 12);
            long optimum = Trials.optimum(Trials.problem(instance));
            AssignmentContext context = Trials.context(instance);
            context.bounds().offerBound(optimum);
            if (!context.bounds().isClosed()) {
                var loadSearch = new LoadBoundSearch(context);
                packing(context, method, loadSearch, new KindSearch(context, loadSearch), seed)
                        .advance(5 * WorkMeter.MILLISECOND);
                open++;
                found += context.bounds().upper() == optimum ? 1 : 0;
            }
        }
        assertThat(found).isGreaterThan(open / 2).isGreaterThan(20);
    }

    @ParameterizedTest
    @EnumSource
    void withTheTailsOfRelaxationsItImprovesLongMachines(WindowPacking.Method method) {
        int improved = 0;
        for (int seed = 0; seed < 10; seed++) {
            AssignmentContext context = Trials.context(Samples.tight(seed, 400, 2 + seed % 4));
            var loadSearch = new LoadBoundSearch(context);
            loadSearch.open();
            while (loadSearch.share() > 0) {
                loadSearch.advance(0);
            }
            long rounded = context.bounds().upper();
            var kindSearch = new KindSearch(context, loadSearch);
            List<Activity> team = List.of(
                    kindSearch,
                    new TreeSearch(kindSearch, 1, Trials.meter()),
                    packing(context, method, loadSearch, kindSearch, seed));
            for (int turn = 0; turn < 20; turn++) {
                team.forEach(activity -> activity.advance(activity.meter().spent() + WorkMeter.MILLISECOND));
            }
            assertThat(context.bounds().gap()).isNotNegative();
            improved += context.bounds().upper() < rounded ? 1 : 0;
        }
        assertThat(improved).isGreaterThan(5);
    }

    private static WindowPacking packing(
            AssignmentContext context,
            WindowPacking.Method method,
            LoadBoundSearch loadSearch,
            KindSearch kindSearch,
            int seed) {
        var payoff = WindowPacking.newPayoff(context.reduction(), method, 1);
        return new WindowPacking(context, method, payoff, loadSearch, kindSearch, new SplitMix(seed));
    }
}
