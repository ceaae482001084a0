package org.lmaxsolver.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lmaxsolver.core.Instance;

class InstanceGeneratorTest {
    @Test
    void theSeedDecidesTheInstance() {
        for (String family : InstanceGenerator.families()) {
            assertThat(InstanceGenerator.generate(family, 30, 7, "wide", 5))
                    .isEqualTo(InstanceGenerator.generate(family, 30, 7, "WIDE", 5))
                    .isNotEqualTo(InstanceGenerator.generate(family, 30, 7, "wide", 6));
        }
    }

    @Test
    void everyFamilyComesInTheSmallestSizes() {
        for (String family : InstanceGenerator.families()) {
            for (int machines : new int[] {1, 2, 40}) {
                Instance instance = InstanceGenerator.generate(family, 1, machines, "narrow", 1);
                assertThat(instance.jobCount()).isOne();
                assertThat(instance.machineCount()).isEqualTo(machines);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"u1,1,100", "u10,10,100", "u100,100,200", "jobcorr,2,120", "identical,10,300", "paper,0,50"})
    void timesFillTheirRange(String family, long least, long most) {
        Instance instance = InstanceGenerator.generate(family, 5000, 8, "narrow", 1);
        LongSummaryStatistics times = IntStream.range(0, 5000 * 8)
                .mapToLong(pair -> instance.time(pair / 8, pair % 8))
                .summaryStatistics();
        assertThat(times.getMin()).isEqualTo(least);
        assertThat(times.getMax()).isEqualTo(most);
    }

    @ParameterizedTest
    @CsvSource({"narrow,0.6", "wide,0"})
    void dueDatesEndAtTheEvenLoadOfIdenticalMachines(String spread, double earliestShare) {
        Instance instance = InstanceGenerator.generate("identical", 5000, 2000, spread, 2);
        double evenLoad = IntStream.range(0, 5000).mapToLong(instance::work).sum() / 2000.0;
        LongSummaryStatistics due =
                IntStream.range(0, 5000).mapToLong(instance::due).summaryStatistics();
        assertThat(due.getMin()).isEqualTo(Math.round(earliestShare * evenLoad));
        assertThat(due.getMax()).isEqualTo(Math.round(evenLoad));
    }

    @Test
    void theEstimateSharesWorkBySpeed() {
        // Twelve jobs on machines that take 2 and 4: eight and four of them, ending together at 16.
        assertThat(MakespanEstimate.of(12, 2, job -> new int[] {0, 1}, job -> new long[] {2, 4}))
                .isEqualTo(16);
    }

    @ParameterizedTest
    @CsvSource({"plant,6,2,3", "plant,50,2,16", "sparse,1000,5,5"})
    void restrictedFamiliesGiveEachJobAFewMachines(String family, int machines, int least, int most) {
        Instance instance = InstanceGenerator.generate(family, 500, machines, "narrow", 3);
        var counts = IntStream.range(0, 500).map(instance::eligibleCount).summaryStatistics();
        assertThat(counts.getMin()).isEqualTo(least);
        assertThat(counts.getMax()).isEqualTo(most);
    }

    @Test
    void badArgumentsAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> InstanceGenerator.generate("u2", 5, 2, "narrow", 1))
                .withMessageContainingAll("'u2'", "jobcorr");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> InstanceGenerator.generate("u1", 5, 2, "loose", 1))
                .withMessageContainingAll("'loose'", "narrow");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> InstanceGenerator.generate("u1", 5, 0, "wide", 1))
                .withMessageContaining("machines is 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> InstanceGenerator.generate("u1", Instance.MAX_JOBS, Instance.MAX_MACHINES, "wide", 1))
                .withMessageContaining("-Xmx");
    }
}
