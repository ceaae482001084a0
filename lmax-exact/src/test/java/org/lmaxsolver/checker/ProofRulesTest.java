package org.lmaxsolver.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lmaxsolver.checker.Verdicts.HOLDS;
import static org.lmaxsolver.checker.Verdicts.reason;

import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;

/** Each rule on a proof that is small enough to follow, and on the nearest that is false. The texts are of version 1. */
class ProofRulesTest {
    /** Optimum 2. */
    private static final Instance CROWDED = Instance.identical(new long[] {3, 4, 5}, new long[] {5, 5, 5}, 2);

    private static final String ALL = "packing 0 1 0 3 ";

    @Test
    void withoutDueDatesTheObjectiveIsZero() {
        Instance undated = Instance.identical(new long[] {3}, new long[] {Instance.NO_DUE_DATE}, 1);

        assertThat(reason(undated, 0, "no-due-dates")).isEqualTo(HOLDS);
        assertThat(reason(undated, 1, "no-due-dates")).contains("the objective is 0");
        assertThat(reason(undated, 1, "job 0")).contains("can be on time");
        assertThat(reason(CROWDED, 0, "no-due-dates")).contains("a job is due");
    }

    @Test
    void oneJobIsLateAlone() {
        assertThat(reason(CROWDED, 0, "job 2")).isEqualTo(HOLDS);
        assertThat(reason(CROWDED, 1, "job 2")).isEqualTo("line 6: the job alone can be on time");
        assertThat(reason(CROWDED, 0, "job 3")).contains("the job is 3; it must be from 0 to 2");
    }

    @Test
    void statedDeadlinesMayBeLaterButNotEarlier() {
        String head = "lmax-proof 1 jobs 3 machines 2 bound %d deadlines 0 %d %s end";

        assertThat(Verdicts.of(CROWDED, head.formatted(-3, -1, "job 2")).lowerBound())
                .hasValue(-3);
        for (String argument : new String[] {"job 2", "energy 0 4", "sequences optional direct close"}) {
            assertThat(Verdicts.of(CROWDED, head.formatted(3, -1, argument)).reason())
                    .contains("too early");
        }
        assertThat(Verdicts.of(CROWDED, head.formatted(3, 1, ALL + "pigeonhole 3"))
                        .reason())
                .contains("too small");
        assertThat(Verdicts.of(CROWDED, head.formatted(2, -1, "packing 0 1 2 3 pigeonhole 3"))
                        .lowerBound())
                .hasValue(2);
    }

    @Test
    void energyCountsWhatMustFallBetweenTwoMoments() {
        assertThat(reason(CROWDED, 1, "energy 0 5")).isEqualTo(HOLDS);
        assertThat(reason(CROWDED, 2, "energy 0 6")).contains("have time");
    }

    @Test
    void aPackingMayStartAtARelease() {
        InstanceBuilder shop = Instance.builder().machines("M");
        shop.job("early").due(1).time(1);
        shop.job("a").release(10).due(12).time(2);
        shop.job("b").release(10).due(12).time(2);

        assertThat(reason(shop.build(), 2, "packing 10 1 0 2 load row 1 0 1")).isEqualTo(HOLDS);
        assertThat(reason(shop.build(), 3, "packing 10 1 0 2 load row 1 0 1")).contains("have room");
        assertThat(reason(shop.build(), 2, "packing 11 1 0 2 load")).contains("the number of jobs");
    }

    @Test
    void loadsAreWeighedAndCounted() {
        assertThat(reason(CROWDED, 1, ALL + "load row 2 0 1 1 1")).isEqualTo(HOLDS);
        assertThat(reason(CROWDED, 2, ALL + "load row 2 0 1 1 1")).contains("have room");
        assertThat(reason(CROWDED, 1, ALL + "last-jobs 1")).isEqualTo(HOLDS);
        assertThat(reason(CROWDED, 2, ALL + "last-jobs 2")).contains("leave room");
        assertThat(reason(CROWDED, 2, "packing 0 1 0 1 last-jobs 1")).contains("fewer jobs than machines");
        assertThat(reason(CROWDED, 2, ALL + "pigeonhole 3")).isEqualTo(HOLDS);
        assertThat(reason(CROWDED, 3, ALL + "pigeonhole 3")).contains("have room");
    }

    /** The second machine cannot run the last job, so it stops two units early. */
    @Test
    void aMachineWastesWhatComesAfterItsLastJob() {
        long[][] times = {{2, 2}, {2, 2}, {1, 1}, {2, Instance.CANNOT_RUN}};
        Instance instance = Instance.of(times, new long[] {2, 2, 2, 4});

        assertThat(reason(instance, 1, "packing 0 1 0 4 load row 3 0 1 1 1")).isEqualTo(HOLDS);
        assertThat(reason(instance, 2, "packing 0 1 0 4 load row 3 0 1 1 1")).contains("have room");
    }

    @Test
    void hugeWeightsDoNotOverflow() {
        long most = Long.MAX_VALUE;

        assertThat(reason(CROWDED, 1, ALL + "load row 2 0 " + most + " 1 " + most))
                .isEqualTo(HOLDS);
        assertThat(reason(CROWDED, 3, ALL + "load row 2 0 " + most + " 1 " + (most / 2)))
                .contains("have room");
        assertThat(reason(CROWDED, 1, ALL + "load row 2 0 " + most + " row 1 0 1"))
                .contains("the weight is 1");
    }

    @Test
    void kindsAreSharedOutInEveryWay() {
        String kinds = ALL + "kinds 0 3 0 %d kind 2 0 kind 2 0 kind 2 0 members 0 1 2 rates 0 0 prices";

        assertThat(reason(CROWDED, 2, kinds.formatted(100))).isEqualTo(HOLDS);
        assertThat(reason(CROWDED, 3, kinds.formatted(100))).contains("can be shared out");
        assertThat(reason(CROWDED, 2, kinds.formatted(1))).contains("more trials");
        assertThat(reason(CROWDED, 2, kinds.formatted(100).replace("0 1 2 rates", "0 1 1 rates")))
                .contains("no job");
        assertThat(reason(CROWDED, 2, kinds.formatted(100).replaceFirst("kind 2 0 kind 2", "kind 0 0 kind 0")))
                .contains("after the last job of its kind");
    }

    @Test
    void aTreeMustCloseEveryCase() {
        assertThat(reason(CROWDED, 2, ALL + "tree branch 2 0 1 close close")).isEqualTo(HOLDS);
        assertThat(reason(CROWDED, 2, ALL + "tree branch 2 0 close close")).isEqualTo(HOLDS);
        assertThat(reason(CROWDED, 2, ALL + "tree branch 2 0 1 close")).contains("'end' stands where a step should");
        assertThat(reason(CROWDED, 3, ALL + "tree branch 2 0 1 close close")).contains("nothing has refuted it");
        assertThat(reason(CROWDED, 2, ALL + "tree profits 0 1 1 1 2 1 grain 1 close"))
                .isEqualTo(HOLDS);
        assertThat(reason(CROWDED, 3, ALL + "tree profits 0 1 1 1 2 1 grain 1 close"))
                .contains("nothing has refuted");
        assertThat(reason(CROWDED, 3, ALL + "tree profits 0 1 1 1 2 1 grain 1 drop 0 2"))
                .contains("may be in a solution");
        assertThat(reason(CROWDED, 3, ALL + "tree take 0")).contains("no space for all");
    }

    @Test
    void onlyMachinesThatAreAlikeAreTwins() {
        Instance unlike = Instance.of(new long[][] {{3, 3}, {4, 4}, {5, 4}}, new long[] {5, 5, 5});

        assertThat(reason(unlike, 2, ALL + "tree branch 0 0 1 close close")).contains("not twins");
        assertThat(reason(unlike, 2, "sequences optional direct branch 0 0 1")).contains("not twins");
        assertThat(reason(unlike, 2, "sequences optional direct profits machine 0 1 0 1"))
                .contains("not twins");
    }

    @Test
    void twinsInAShopHaveTheSameClockAndSetups() {
        String branch = "sequences optional direct branch 0 0 1";
        InstanceBuilder ready = painting().toBuilder();
        ready.editMachine("B").readyAt(1);
        InstanceBuilder closed = painting().toBuilder();
        closed.editMachine("B").closed(1, 2);
        InstanceBuilder setUp = painting().toBuilder();
        setUp.editMachine("B").family("white");
        InstanceBuilder table = painting().toBuilder();
        table.setupTable("white", "black")
                .changeover("white", "black", 1)
                .changeover("black", "white", 1)
                .on("B");

        assertThat(reason(painting(), 9, branch)).contains("where a step should");
        for (InstanceBuilder unlike : new InstanceBuilder[] {ready, closed, setUp, table}) {
            assertThat(reason(unlike.build(), 9, branch)).contains("not twins");
        }
    }

    /** Optimum 1: one machine does both white jobs, with one setup. */
    private static Instance painting() {
        InstanceBuilder shop = Instance.builder().machines("A", "B");
        shop.job("w1").due(5).time(2).family("white").setup(2);
        shop.job("w2").due(5).time(2).family("white").setup(2);
        shop.job("b").due(5).time(3).family("black").setup(2);
        return shop.build();
    }

    @Test
    void sequencesPayTheirSetups() {
        String tree = "sequences optional direct profits 0 1 1 1 2 1 machine 0 1 2 1 close";

        assertThat(reason(painting(), 1, tree)).isEqualTo(HOLDS);
        assertThat(reason(painting(), 2, tree)).contains("nothing has refuted it");
        assertThat(reason(painting(), 1, tree.replace("optional", "optional 2")))
                .contains("optional job has profit");
    }

    @Test
    void theListsOfOneCaseDoNotServeTheNext() {
        Instance instance = Instance.of(new long[][] {{2, 2}, {2, Instance.CANNOT_RUN}}, new long[] {2, 2});
        String refute = " profits machine 0 1 0 machine 1 1 0 close";

        assertThat(reason(instance, 1, "sequences optional direct branch 0 0" + refute))
                .contains("where a step should");
        assertThat(reason(instance, 1, "sequences optional direct branch 0 0" + refute + refute))
                .contains("nothing has refuted it");
    }

    /** The first step lists no column, and each that it leaves out earns just enough to be in a solution. */
    @Test
    void aListIsCompleteOnlyIfNoOtherColumnCanBeUsed() {
        Instance instance = Instance.identical(new long[] {2, 2}, new long[] {2, 2}, 2);
        String tree = "sequences optional direct profits 0 1 1 1 machine 0 1 2 1 branch 0 0 1 profits machine 0 1 0"
                + " machine 1 1 0 close";

        assertThat(reason(instance, 1, tree)).contains("nothing has refuted it");
    }

    /** Only the order a1, a2, b is on time, though b is due before a2 and has the same setup. */
    @Test
    void jobsOfDifferentFamiliesMayRunOutOfDueDateOrder() {
        InstanceBuilder shop = Instance.builder().machines("M");
        shop.job("a1").due(3).time(1).family("a").setup(2);
        shop.job("a2").due(9).time(1).family("a").setup(2);
        shop.job("b1").due(7).time(1).family("b").setup(2);
        shop.job("b2").due(8).time(1).family("b").setup(2);

        assertThat(reason(shop.build(), 1, "sequences optional direct profits machine 0 1 0 close"))
                .contains("nothing has refuted it");
    }

    @Test
    void aMachineTakesItsJobsFromTheOthers() {
        Instance instance = Instance.of(new long[][] {{1, 1}}, new long[] {1});

        assertThat(reason(instance, 1, "packing 0 1 0 1 tree take 0 take 1")).contains("no open job");
    }

    @Test
    void profitsAndRatesAreKeptFromOverflowing() {
        String kinds = ALL + "kinds 1 1 0 9 kind 2 %d members 0 0 rates %d 0 row 0 0 %d prices";
        long most = (1L << 58) / 3 / 2;

        assertThat(reason(CROWDED, 3, ALL + "tree profits 0 1 1 " + (1 << 30))).contains("the profit is");
        assertThat(reason(CROWDED, 3, kinds.formatted(most, most / 7, 1))).contains("can be shared out");
        assertThat(reason(CROWDED, 3, kinds.formatted(most + 1, 0, 0))).contains("the profit is");
        assertThat(reason(CROWDED, 3, kinds.formatted(0, most / 7 + 1, 0))).contains("the rate is");
        assertThat(reason(CROWDED, 3, kinds.formatted(0, 0, Long.MAX_VALUE))).contains("too heavy");
    }

    @Test
    void anOptionalJobStaysWhereItShortensASetup() {
        InstanceBuilder shop = Instance.builder().machines("M");
        var table = shop.setupTable("a", "b", "rinse");
        for (String from : new String[] {"a", "b", "rinse"}) {
            for (String to : new String[] {"a", "b", "rinse"}) {
                table.changeover(
                        from, to, from.equals(to) || (from + to).contains("rinse") ? 0 : from.equals("a") ? 2 : 1);
            }
        }
        shop.job("a").due(1).time(1).family("a");
        shop.job("b").due(3).time(1).family("b");
        shop.job("rinse").time(1).family("rinse");
        String tree = "sequences optional 2 direct %s profits machine 0 1 0 close";

        assertThat(reason(shop.build(), 0, tree.formatted(""))).isEqualTo(HOLDS);
        assertThat(reason(shop.build(), 1, tree.formatted(""))).contains("nothing has refuted it");
        assertThat(reason(shop.build(), 1, tree.formatted("0"))).contains("a detour can be quicker");
    }

    /** On the clock both jobs end at 0. In truth the urgent one must wait for the other's release, or pay its setup. */
    @Test
    void jobsOfZeroLengthAreTimedInRealTime() {
        InstanceBuilder shop = Instance.builder();
        shop.machine("M").closed(0, 10);
        shop.setupTable("x", "y")
                .changeover("x", "y", 0)
                .changeover("y", "x", 0)
                .initial("y", 1);
        shop.job("first").release(7).due(7).time(0).family("x");
        shop.job("urgent").due(2).time(0).family("y");
        String tree = "sequences optional direct profits machine 0 1 0 close";

        assertThat(reason(shop.build(), 5, tree)).isEqualTo(HOLDS);
        assertThat(reason(shop.build(), 6, tree)).contains("nothing has refuted it");
    }
}
