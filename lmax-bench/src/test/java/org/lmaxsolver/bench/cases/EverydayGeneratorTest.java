package org.lmaxsolver.bench.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;

class EverydayGeneratorTest {
    @Test
    void everyStandardShapeHasItsSize() {
        for (String name : EverydayGenerator.SHAPES) {
            Shape shape = Shape.parse(name);
            Instance instance = shape.generate(1);

            assertThat(shape).hasToString(name);
            assertThat(instance.jobCount()).isEqualTo(shape.jobs());
            assertThat(instance.machineCount()).isEqualTo(shape.machines());
        }
    }

    @Test
    void theShapesAreWhatTheirNamesSay() {
        Instance pairs = generate("pairs-50x6-narrow-s");
        Instance products = generate("products-50x4-common-s");
        Instance quarters = generate("quarters-50x3-wide-min");

        assertThat(IntStream.range(0, 50).map(pairs::eligibleCount)).containsOnly(2);
        assertThat(IntStream.range(0, 50)
                        .mapToLong(job -> products.time(job, job % 4))
                        .distinct())
                .hasSize(5);
        assertThat(IntStream.range(0, 50).mapToLong(products::due).distinct()).hasSize(1);
        assertThat(IntStream.range(0, 50).filter(job -> quarters.time(job, 0) % 15 != 0))
                .hasSize(1);
    }

    @Test
    void anUnknownWordIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> generate("trios-9x3-wide-s"))
                .withMessageContaining("trios");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> generate("pairs-9x3-wide-h"))
                .withMessageContaining("wide-h");
    }

    private static Instance generate(String shape) {
        return Shape.parse(EverydayGenerator.PREFIX + shape).generate(1);
    }
}
