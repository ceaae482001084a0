package org.lmaxsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmaxsolver.io.InstanceFiles;
import org.lmaxsolver.io.InstanceGenerator;

class GenerateCommandTest {
    @ParameterizedTest
    @ValueSource(strings = {"json", "csv"})
    void printsEveryShopWhole(String format, @TempDir Path folder) throws IOException {
        for (String family : InstanceGenerator.shopFamilies()) {
            Run run = Run.of(
                    "generate",
                    "--jobs",
                    40,
                    "--machines",
                    3,
                    "--family",
                    family,
                    "--variant",
                    "b",
                    "--format",
                    format);
            Path file = Files.writeString(folder.resolve("shop." + format), run.out());
            assertThat(InstanceFiles.read(file).instance())
                    .as(family)
                    .isEqualTo(InstanceGenerator.generateShop(family, 40, 3, "b", 1));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "shop-plant, --spread, wide, use --variant",
        "plant, --variant, a, only to the shop families",
        "shop-plant, --variant, c, use a or b",
        "shop, --variant, a, shop-release",
        "tails, --seed, 1, shop-tails"
    })
    void refusesAnOptionThatDoesNotFitTheFamily(String family, String option, String value, String advice) {
        Run run = Run.of("generate", "--jobs", 5, "--machines", 2, "--family", family, option, value);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(advice);
        assertThat(run.out()).isEmpty();
    }
}
