package org.lmaxsolver.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lmaxsolver.io.InstanceGenerator.generateShop;

import java.time.DayOfWeek;
import java.time.ZoneOffset;
import java.util.LongSummaryStatistics;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.SetupTable;

class ShopGeneratorTest {
    @Test
    void theSeedAndTheVariantDecideTheInstanceAtEverySize() {
        for (String family : InstanceGenerator.shopFamilies()) {
            assertThat(generateShop(family, 30, 7, "a", 5))
                    .isEqualTo(generateShop(family, 30, 7, "A", 5))
                    .isNotEqualTo(generateShop(family, 30, 7, "a", 6))
                    .isNotEqualTo(generateShop(family, 30, 7, "b", 5));
            for (int machines : new int[] {1, 2, 40}) {
                assertThat(generateShop(family, 1, machines, "b", 1).machineCount())
                        .isEqualTo(machines);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "shop-release,true,false,false", "shop-tails,true,false,false", "shop-family,false,true,false",
        "shop-matrix,false,true,false", "shop-shifts,false,false,true", "shop-plant,true,true,true"
    })
    void eachFamilyHasItsFeatures(String family, boolean releases, boolean setups, boolean breaks) {
        Instance instance = generateShop(family, 200, 6, "a", 1);
        assertThat(new boolean[] {instance.hasReleases(), instance.hasSetups(), instance.hasBreaks()})
                .containsExactly(releases, setups, breaks);
    }

    @ParameterizedTest
    @CsvSource({"shop-release,a,0.4", "shop-release,b,0.8", "shop-tails,a,0.3", "shop-tails,b,0.7"})
    void releasesFillTheirShareOfTheLoad(String family, String variant, double share) {
        Instance instance = generateShop(family, 1000, 4, variant, 1);
        IntToLongFunction fastest =
                job -> over(4, machine -> instance.time(job, machine)).getMin();
        assertThat((double) over(1000, instance::release).getMax())
                .isCloseTo(share * (double) over(1000, fastest).getSum() / 4, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({
        "shop-family,a,0,20,12,25", "shop-family,b,0,20,50,100", "shop-matrix,a,0,400,1,25",
        "shop-matrix,b,0,400,1,100", "shop-plant,a,0,20,15,90", "shop-plant,b,1,20,30,120"
    })
    void changeoversFillTheirRange(String family, String variant, int machine, int size, long least, long most) {
        Instance instance = generateShop(family, 400, 4, variant, 1);
        SetupTable table = instance.setupTable(machine).orElseThrow();
        LongSummaryStatistics times = over(
                size * size,
                cell -> cell / size == cell % size ? table.initial(0) : table.time(cell / size, cell % size));
        assertThat(table.families()).hasSize(size);
        assertThat(times.getMin()).isBetween(least, least + 1);
        assertThat(times.getMax()).isBetween(most - 1, most);
        assertThat(instance.setupTable(machine + 2)).containsSame(table);
    }

    @Test
    void aLargePlantHasWeeklyShiftsAndDatesOnWeekdays() {
        Instance instance = generateShop("shop-plant", 12_000, 50, "b", 1);
        assertThat(instance.setupTable(0).orElseThrow().families()).hasSize(100);
        assertThat(instance.workingTime(0).listedBreaks()).hasSize(2);
        assertThat(IntStream.range(0, 50)
                        .mapToObj(machine -> instance.workingTime(machine).before(7 * 1440)))
                .containsOnly(40 * 60L - 120, 80 * 60L - 120, 120 * 60L - 120);
        assertThat(IntStream.range(0, 12_000))
                .allMatch(job -> instance.release(job) < instance.due(job))
                .extracting(job -> instance.toInstant(instance.due(job))
                        .atZone(ZoneOffset.UTC)
                        .getDayOfWeek())
                .doesNotContain(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
    }

    @Test
    void namesWhatItRefuses() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> generateShop("shop-plant", 5, 2, "wide", 1))
                .withMessageContaining("use a or b");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> generateShop("u1", 5, 2, "a", 1))
                .withMessageContaining("shop-release");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> generateShop("shop-matrix", 100_000, 2, "a", 1))
                .withMessageContaining("at most 20000 jobs");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> generateShop("shop-release", 50_000_000, 1_000_000, "a", 1))
                .withMessageContaining("heap");
    }

    private static LongSummaryStatistics over(int count, IntToLongFunction value) {
        return IntStream.range(0, count).mapToLong(value).summaryStatistics();
    }
}
