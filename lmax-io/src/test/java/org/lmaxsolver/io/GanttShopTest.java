package org.lmaxsolver.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lmaxsolver.io.GanttChartTest.elements;
import static org.lmaxsolver.io.GanttChartTest.number;
import static org.lmaxsolver.io.GanttChartTest.texts;
import static org.lmaxsolver.io.GanttSamples.html;
import static org.lmaxsolver.io.GanttSamples.svg;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.core.Schedule;
import org.w3c.dom.Element;

/** The picture of a schedule with releases, setups and breaks. */
class GanttShopTest {
    @Test
    void marksStandAtTheirTimes() throws Exception {
        GanttChart chart = GanttChart.of(GanttSamples.shop());
        List<Element> setups = elements(chart, "setup");
        double scale = number(setups.get(0), "width") / 10;

        assertThat(setups.get(1).getTextContent()).isEqualTo("Setup for Shelf: 40 to 45, 5");
        assertThat(number(setups.get(1), "x") - number(setups.get(0), "x")).isCloseTo(40 * scale, within(0.01));
        assertThat(xs(chart, "closed"))
                .containsExactly(new double[] {50 * scale, 60 * scale, 50 * scale}, within(0.01));
        assertThat(xs(chart, "waiting")).containsExactly(new double[] {45 * scale, 48 * scale}, within(0.01));
        assertThat(xs(chart, "release")).containsExactly(new double[] {48 * scale}, within(0.01));
        assertThat(elements(chart, "job").get(1).getTextContent())
                .isEqualTo("Shelf: 48 to 100, released 48, due 90, lateness +10");
    }

    @Test
    void aPlainChartHasNoneOfThem() throws Exception {
        GanttChart chart = GanttChart.of(GanttSamples.workshop());
        assertThat(svg(chart) + html(chart)).doesNotContain("setup", "Setup", "closed", "waiting", "elease");
    }

    @Test
    void nightsAndWeekendsAreShortenedAndAreNoWaiting() throws Exception {
        GanttChart chart = GanttChart.of(GanttSamples.shifts(20, 1));
        List<Element> bars = elements(chart, "job").subList(0, 20);
        double day = number(bars.get(0), "width");
        double night = number(bars.get(1), "x") - number(bars.get(0), "x") - day - 2;
        double weekend = number(bars.get(5), "x") - number(bars.get(4), "x") - day - 2;

        assertThat(bars).allSatisfy(bar -> assertThat(number(bar, "width")).isCloseTo(day, within(0.01)));
        assertThat(20 * day).isGreaterThan(800);
        assertThat(night).isBetween(3.0, day / 4);
        assertThat(weekend).isCloseTo(2 * night, within(0.01));
        assertThat(texts(chart, "key"))
                .contains("Closed (shortened when all machines are)")
                .doesNotContain("Waiting");
    }

    @Test
    void labelsFollowTheShiftsClockAcrossItsChange() throws Exception {
        assertThat(texts(GanttChart.of(GanttSamples.shifts(20, 1)), "tick"))
                .startsWith("08:00+01:00", "2026-03-09")
                .contains("08:00+02:00");
        assertThat(html(GanttChart.of(GanttSamples.shifts(20, 1))))
                .contains("<b></b>12:00+01:00", "<b></b>12:00+02:00");
    }

    @Test
    void aLongHorizonKeepsOnlyTheBreaksThatCanBeSeen() throws Exception {
        long year = 365 * 1440;
        Instance instance = GanttSamples.shifts(3, 10_000_000).instance().toBuilder()
                .editMachine("Saw")
                .closed(1000 * year, 3000 * year)
                .build();
        GanttChart chart = GanttChart.of(Schedule.of(instance, new int[3]));

        assertThat(xs(chart, "closed")).hasSize(3);
        assertThat(texts(chart, "facts").get(0)).endsWith("short breaks are too many to draw");
        assertThat(html(chart).length()).isLessThan(200_000);
    }

    @Test
    void anyBreaksKeepTheBarsInOrderAndOnTheAxis() throws Exception {
        for (int seed = 0; seed < 60; seed++) {
            var random = new Random(seed);
            long scale = seed % 3 == 0 ? 1_000_000_000_000_000L : 1;
            InstanceBuilder builder = Instance.builder().machines("Saw");
            for (int index = 0; index < 4; index++) {
                long from = random.nextInt(40) - 5L;
                builder.editMachine("Saw").closed(scale * from, scale * (from + random.nextInt(30)));
                builder.job("J" + index)
                        .time(scale * random.nextInt(1 + seed % 5))
                        .release(scale * random.nextInt(30));
            }
            GanttChart chart = GanttChart.of(Schedule.of(builder.build(), new int[4]));
            assertThat(elements(chart, "job").subList(0, 4).stream()
                            .map(bar -> number(bar, "x")
                                    - (bar.getAttribute("class").contains("thin") ? 0 : 1))
                            .map(Math::round)
                            .toList())
                    .as("seed %d", seed)
                    .isSorted()
                    .allMatch(x -> x >= 124 && x <= 1124);
            assertThat(html(chart)).doesNotContain("NaN", "Infinity", "width:-");
        }
    }

    /** The x coordinates in the first lane's path of a kind. */
    private static double[] xs(GanttChart chart, String kind) throws Exception {
        return Pattern.compile("[MH]([0-9.]+)")
                .matcher(elements(chart, kind).get(0).getAttribute("d"))
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .toArray();
    }
}
