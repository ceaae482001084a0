package org.lmaxsolver.engine.sequence.branch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.sequence.SolvedShop;
import org.lmaxsolver.engine.sequence.model.LivePairs;
import org.lmaxsolver.engine.sequence.model.TimeWindows;

class BeamSearchTest {
    private int setsOwed;
    private int cutLists;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 1000})
    void listsEverySetAboveTheFloorThatItClaims(int width) {
        SolvedShop.forEach(solved -> {
            LivePairs live = solved.live(solved.reachableTarget());
            for (int job = 0; job < solved.shop.jobCount(); job++) {
                if (!live.windows().isOptional(job) && live.choices(job) > 1 && solved.random.nextInt(4) == 0) {
                    live.forbid(job, solved.random.nextInt(solved.shop.machineCount()));
                }
            }
            var space = new PricingSpace(solved.pairs, solved.shortlist);
            for (int machine = 0; machine < solved.shop.machineCount(); machine++) {
                check(solved, live, machine, space, width);
            }
        });
        assertThat(setsOwed).isGreaterThan(width < 1000 ? 50 : 1000);
        assertThat(cutLists).isPositive();
    }

    private void check(SolvedShop solved, LivePairs live, int machine, PricingSpace space, int width) {
        TimeWindows windows = live.windows();
        int[] profits = solved.randomProfits(windows);
        space.table().candidates().gather(windows, machine, job -> live.isLive(job, machine), profits, solved.meter);
        space.table().fill(solved.random.nextBoolean() ? 500 : 1 + solved.random.nextInt(12), solved.meter);
        long floor = solved.random.nextInt(8);
        int most = solved.random.nextBoolean() ? 1000 : 1 + solved.random.nextInt(6);

        ColumnPool pool = space.beam().list(space.table(), live, floor, width, most, solved.meter);

        int required = setOf(solved, job -> !windows.isOptional(job));
        int allowed = setOf(solved, job -> live.isLive(job, machine)) | ~required;
        int fixed = setOf(solved, job -> live.isFixed(job) && live.isLive(job, machine));
        Set<Integer> listed = new HashSet<>();
        for (int column = 0; column < pool.count(); column++) {
            int[] sequence = pool.sequence(column);
            int set = Arrays.stream(sequence).map(job -> 1 << job).sum();
            assertThat(sequence).doesNotHaveDuplicates();
            assertThat(set & fixed).isEqualTo(fixed);
            assertOnTime(solved, windows, machine, sequence);
            listed.add(set & required);
        }
        long completeFrom = space.beam().completeFrom();
        List<Integer> owed = solved.onTimeSets(machine, windows.target())
                .filter(set -> (set & ~allowed) == 0 && (set & fixed) == fixed)
                .filter(set -> SolvedShop.profit(set, profits) >= completeFrom)
                .mapToObj(set -> set & required)
                .toList();
        assertThat(listed).containsAll(owed);
        setsOwed += owed.size();
        cutLists += completeFrom > floor ? 1 : 0;
    }

    private static void assertOnTime(SolvedShop solved, TimeWindows windows, int machine, int[] sequence) {
        // On the machine's clock, a job of zero length can seem on time when it is not.
        Instance instance = solved.model.instance();
        if (Arrays.stream(sequence).allMatch(job -> instance.time(job, machine) > 0)) {
            assertThat(solved.model.maxLateness(machine, sequence)).isLessThanOrEqualTo(windows.target());
        }
    }

    private static int setOf(SolvedShop solved, IntPredicate isMember) {
        return IntStream.range(0, solved.shop.jobCount())
                .filter(isMember)
                .map(job -> 1 << job)
                .sum();
    }
}
