package org.lmaxsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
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
