package org.lmaxsolver.core;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.lmaxsolver.core.Instance.MAX_VALUE;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ShopBuilderTest {
    private static final Instant START = Instant.parse("2027-03-01T07:00:00Z");
    private static final Shifts DAYS = Shifts.parse("Mon-Fri 08:00-16:00", ZoneId.of("Europe/Berlin"));
    private static final Shifts CLOSED = Shifts.parse("closed", ZoneId.of("UTC"));
    private static final Instance SHOP = Instance.builder()
            .unit(ofMinutes(1))
            .start(START)
            .machine("Old")
            .shifts(CLOSED)
            .machine("Booth")
            .family("White")
            .shifts(DAYS)
            .closed(60, 90)
            .closed(-30, 10)
            .machine("Line")
            .shifts(DAYS)
            .closed(0, 10)
            .closed(60, 70)
            .closed(70, 90)
            .setupTable("White", "Black")
            .times(new long[][] {{0, 10}, {45, 2}})
            .initial("Black", 5)
            .setupTable("Black", "White")
            .on("Line")
            .changeover("White", "Black", 20)
            .changeover("Black", "White", ofHours(1))
            .job("Door")
            .time(30)
            .family("White")
            .release(120)
            .due(300)
            .job("Gate")
            .time(50)
            .family("Black")
            .setup(7)
            .release(-15)
            .due(200)
            .build();

    private static void assertRefused(ThrowingCallable call, String... words) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(words);
    }

    @Test
    void tellsWhatWasGiven() {
        assertThat(SHOP.release(0)).isEqualTo(120);
        assertThat(SHOP.release(1)).isZero();
        assertThat(SHOP.family(1)).contains("Black");
        assertThat(SHOP.machineFamily(2)).isEmpty();
        assertThat(SHOP.setupTime(1, -1, 1)).isEqualTo(17);
        assertThat(SHOP.setupTime(1, 1, 0)).isEqualTo(45);
        assertThat(SHOP.setupTime(2, -1, 1)).isEqualTo(7);
        assertThat(SHOP.setupTime(2, 1, 0)).isEqualTo(60);
        assertThat(SHOP.workingTime(1)).isSameAs(SHOP.workingTime(2));
        assertThat(SHOP.workingTime(1).listedBreaks()).containsExactly(0, 10, 60, 90);
        assertThat(SHOP.setupTable(0).orElseThrow()).isSameAs(SHOP.setupTable(1).orElseThrow());
    }

    @Test
    void whatHasNoEffectLeavesAnInstancePlain() {
        Instance plain = Instance.builder().machines("M").job("A").time(3).build();
        Instance same = Instance.builder()
                .machine("M")
                .closed(-9, 0)
                .closed(4, 4)
                .shifts(Shifts.parse("24/7", DAYS.zone()))
                .job("A")
                .time(3)
                .release(-2)
                .setup(0)
                .build();
        assertThat(same).isEqualTo(plain).hasSameHashCodeAs(plain);
        Instance free =
                plain.toBuilder().editJob("A").family("x").setupTable("x").build();
        assertThat(free.hasSetups() || free.hasReleases() || free.hasBreaks()).isFalse();
    }

    @Test
    void everyPartCountsForEqualityAndSurvivesACopy() {
        List<UnaryOperator<InstanceBuilder>> changes = List.of(
                shop -> shop.editJob("Door").removeRelease(),
                shop -> shop.editJob("Door").release(121),
                shop -> shop.editJob("Door").family("Black"),
                shop -> shop.editJob("Door").time("Old", 31),
                shop -> shop.editJob("Gate").setup(0),
                shop -> shop.editMachine("Booth").removeFamily(),
                shop -> shop.editMachine("Booth").removeBreaks(),
                shop -> shop.editMachine("Booth").closed(500, 501),
                shop -> shop.editMachine("Booth").removeShifts(),
                shop -> shop.editMachine("Old").shifts(DAYS),
                shop -> shop.editSetupTable("Booth").initial("White", 1),
                shop -> shop.editSetupTable("Line").changeover("White", "White", 1),
                shop -> shop.setupTable("White", "Black").times(new long[2][2]),
                shop -> shop.setupTable("White", "Black").on("Line").times(new long[2][2]),
                shop -> shop.removeSetupTables().editJob("Gate").removeFamily());
        int hash = SHOP.hashCode();
        for (UnaryOperator<InstanceBuilder> change : changes) {
            Instance changed = change.apply(SHOP.toBuilder()).build();
            assertThat(changed).isNotEqualTo(SHOP).isEqualTo(changed.toBuilder().build());
        }
        assertThat(SHOP.toBuilder().build()).isEqualTo(SHOP);
        assertThat(SHOP.hashCode()).isEqualTo(hash);
        assertThat(SHOP.setupTable(1).orElseThrow().initial(0)).isZero();
    }

    @Test
    void aNewUnitOrStartLosesNothing() {
        Instance seconds = SHOP.toBuilder().unit(Duration.ofSeconds(1)).build();
        assertThat(seconds.setupTime(1, -1, 1)).isEqualTo(17 * 60);
        assertThat(seconds.toBuilder().unit(ofMinutes(1)).build()).isEqualTo(SHOP);

        Instance later = SHOP.toBuilder().start(START.plus(ofMinutes(130))).build();
        assertThat(later.hasReleases()).isFalse();
        assertThat(later.workingTime(1).breaksBetween(0, 1400)).containsExactly(350, 1310);
        Instance back = later.toBuilder()
                .start(START)
                .editMachine("Old")
                .readyAt(0)
                .editMachine("Booth")
                .readyAt(0)
                .editMachine("Line")
                .readyAt(0)
                .build();
        assertThat(back).isEqualTo(SHOP);
        Instance earlier = SHOP.toBuilder().start(START.minus(ofHours(1))).build();
        assertThat(earlier.release(1)).isEqualTo(45);
        assertThat(earlier.workingTime(1).listedBreaks()).containsExactly(30, 70, 120, 150);

        InstanceBuilder builder = SHOP.toBuilder();
        assertRefused(() -> builder.unit(ofMinutes(5)), "setup of job Gate", "whole number");
        assertRefused(() -> builder.editJob("Gate").setup(5).unit(ofMinutes(5)), "changeover from Black to Black");
        assertThat(builder.editJob("Gate").setup(7).build()).isEqualTo(SHOP);
    }

    @Test
    void aFinerValueRefinesAllThatCameBeforeIt() {
        Instance shop = Instance.builder()
                .machine("M")
                .closed(Duration.ofMillis(1), Duration.ofNanos(1_002_000))
                .setupTable("x")
                .initial("x", Duration.ofMillis(2))
                .job("A")
                .family("x")
                .release(Duration.ofMillis(3))
                .setup(Duration.ofNanos(1))
                .time(Duration.ZERO)
                .build();
        assertThat(shop.workingTime(0).listedBreaks()).containsExactly(1_000_000, 1_002_000);
        assertThat(shop.setupTime(0, -1, 0)).isEqualTo(2_000_001);
        assertThat(shop.release(0)).isEqualTo(3_000_000);
    }

    @Test
    void thePastNeedNotFitTheUnit() {
        Instance shop = SHOP.toBuilder()
                .editJob("Gate")
                .release(Instant.MIN)
                .editMachine("Line")
                .closed(START.minusNanos(7), START.plus(ofMinutes(10)))
                .build();
        assertThat(shop).isEqualTo(SHOP);
    }

    @Test
    void tablesFollowTheirMachinesAndAreNotCopied() {
        Instance changed =
                SHOP.toBuilder().removeMachine("Booth").machines("New").build();
        assertThat(changed.setupTable(1).orElseThrow())
                .isSameAs(SHOP.setupTable(2).orElseThrow());
        assertThat(changed.setupTable(2).orElseThrow())
                .isSameAs(SHOP.setupTable(1).orElseThrow());
        assertThat(changed.workingTime(1)).isEqualTo(SHOP.workingTime(2));
        assertThat(SHOP.toBuilder().removeMachine("Line").build().setupTable(1)).isEqualTo(SHOP.setupTable(1));
        Instance moved = SHOP.toBuilder().start(START.plus(ofHours(1))).build();
        assertThat(moved.setupTable(1).orElseThrow())
                .isSameAs(SHOP.setupTable(1).orElseThrow());
    }

    @Test
    void aThousandMachinesShareOneTableOfAThousandFamilies() {
        String[] names = IntStream.range(0, 1000).mapToObj(Integer::toString).toArray(String[]::new);
        long[][] times = new long[1000][1000];
        times[998][999] = 5;
        InstanceBuilder builder =
                Instance.builder().machines(names).setupTable(names).times(times);
        IntStream.range(0, 1000).forEach(job -> builder.job(names[job]).time(1).family(names[job]));
        Instance shop = builder.build();
        assertThat(shop.setupTime(777, 998, 999)).isEqualTo(5);
        assertThat(shop.toBuilder().build().setupTable(999).orElseThrow())
                .isSameAs(shop.setupTable(0).orElseThrow());
    }

    @Test
    void aMachineThatNeverOpensRunsNothingButKeepsItsTimes() {
        for (Instance shop : List.of(
                SHOP,
                SHOP.toBuilder()
                        .editJob("Gate")
                        .time("Line", Instance.CANNOT_RUN)
                        .build())) {
            assertThat(shop.canRun(0, 0) || shop.hasSpeeds()).isFalse();
            assertThat(shop.eligibleCount(0)).isEqualTo(2);
            assertThat(shop.eligibleMachine(0, 0)).isOne();
            assertThat(shop.relaxed().time(0, 0)).isEqualTo(30);
            assertThat(shop.toBuilder()
                            .editMachine("Old")
                            .removeShifts()
                            .build()
                            .time(1, 0))
                    .isEqualTo(50);
            assertRefused(() -> shop.time(0, 0), "never open");
        }
        assertRefused(() -> SHOP.toBuilder().editJob("Door").pin("Old").build(), "job Door", "Old", "never open");
        assertRefused(() -> SHOP.toBuilder().job("Odd").time("Old", 1).build(), "job Odd", "Old", "never open");
        assertRefused(
                () -> Instance.builder()
                        .machine("M")
                        .closed(0, MAX_VALUE)
                        .job("A")
                        .time(0)
                        .build(),
                "job A",
                "never open");
    }

    @Test
    void aFamilyIsNeededOnlyWhereTheJobCanRun() {
        InstanceBuilder builder = Instance.builder()
                .machines("Free", "Booth")
                .setupTable("x")
                .on("Booth")
                .job("A")
                .time(1);
        assertRefused(builder::build, "job A has no family", "Booth");
        Instance pinned = builder.editJob("A").family("y").pin("Free").build();
        assertRefused(pinned::withoutPins, "job A is of family y", "Booth");
        assertRefused(() -> pinned.setupTime(1, -1, 0), "job A is of family y", "Booth");
        assertRefused(() -> builder.editMachine("Booth").family("z").build(), "machine Booth", "family z");
    }

    @Test
    void badValuesAreRefusedByName() {
        InstanceBuilder shop = Instance.builder().machines("M");
        assertRefused(() -> shop.setupTable(), "0 families");
        assertRefused(() -> shop.setupTable(new String[Instance.MAX_FAMILIES + 1]), "20000");
        assertRefused(() -> shop.setupTable("a", "a"), "family a twice");
        SetupTableBuilder table = shop.setupTable("a", "b").on("M").changeover("a", "b", 1);
        assertRefused(shop::build, "changeover from b to a on machine M is missing");
        assertRefused(() -> table.changeover("b", "a", -1), "from b to a", "-1");
        assertRefused(() -> table.changeover("b", "c", 1), "no family named c");
        assertRefused(() -> table.initial("b", -1), "initial setup of family b");
        assertRefused(() -> table.times(new long[][] {{0, 1}, {1}}), "family b has 1");
        assertRefused(() -> table.on("N"), "no machine named N");
        assertRefused(() -> shop.setupTable("c").on("M"), "machine M", "two setup tables");
        assertRefused(() -> shop.setupTable("d").build(), "two setup tables are for all machines");
        assertRefused(() -> shop.editMachine("M").closed(5, 4), "machine M", "cannot end before");
        assertRefused(() -> shop.job("A").setup(-1), "setup of job A");
        assertRefused(() -> shop.editJob("A").release(Long.MAX_VALUE), "release of job A");
        assertRefused(() -> shop.editJob("A").family(""), "family needs a name");
    }

    @Test
    void theHorizonCountsWaitingSetupsAndBreaks() {
        assertRefused(
                () -> Instance.builder()
                        .machines("M")
                        .job("A")
                        .time(2)
                        .release(MAX_VALUE - 1)
                        .build(),
                "overflow",
                "release");
        assertRefused(
                () -> Instance.builder()
                        .machines("M")
                        .job("A")
                        .time(2)
                        .setup(MAX_VALUE - 1)
                        .build(),
                "overflow",
                "setup");
        InstanceBuilder shop = Instance.builder()
                .machine("Brief")
                .closed(5, MAX_VALUE)
                .machines("Open")
                .job("A")
                .time(5)
                .job("B")
                .time("Open", 100);
        assertThat(Schedule.of(shop.build(), new int[] {0, 1}).end(0)).isEqualTo(5);
        assertRefused(() -> shop.editJob("A").setup(1).build(), "machine Brief is open too little");
    }

    @Test
    void otherDueDatesShareAllElse() {
        assertThat(SHOP.withDueDates(new long[] {5, 9}))
                .isEqualTo(SHOP.toBuilder()
                        .editJob("Door")
                        .due(5)
                        .editJob("Gate")
                        .due(9)
                        .build());
        assertThat(SHOP.withDueDates(new long[] {5, 9}).jobsByDueDate()).containsExactly(0, 1);
        assertRefused(() -> SHOP.withDueDates(new long[1]), "2 jobs");
        assertRefused(() -> SHOP.withDueDates(new long[] {0, Long.MIN_VALUE}), "job Gate");
    }
}
