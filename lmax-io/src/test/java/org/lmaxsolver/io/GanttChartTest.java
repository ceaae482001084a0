package org.lmaxsolver.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.lmaxsolver.io.GanttSamples.HOSTILE;
import static org.lmaxsolver.io.GanttSamples.html;
import static org.lmaxsolver.io.GanttSamples.svg;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class GanttChartTest {
    private final GanttChart workshop = GanttChart.of(GanttSamples.workshop());

    @Test
    void barsAndDueDatesStandAtTheirTimes() throws Exception {
        List<Element> bars = elements(workshop, "job");
        double origin = number(bars.get(0), "x");
        double scale = (number(bars.get(1), "x") - origin) / 40;

        assertThat(bars.get(1).getTextContent()).isEqualTo("Shelf: 40 to 100, due 90, lateness +10");
        assertThat(bars.get(2).getTextContent()).isEqualTo("Door: 20 to 50, no due date");
        assertThat(number(bars.get(1), "width")).isCloseTo(60 * scale, within(2.1));
        assertThat(number(bars.get(2), "x") - origin).isCloseTo(20 * scale, within(0.01));
        String missedDot = elements(workshop, "dot missed").get(0).getAttribute("d");
        assertThat(Double.parseDouble(missedDot.substring(1, missedDot.indexOf(' '))))
                .isCloseTo(90 * scale, within(0.01));
    }

    @Test
    void marksLateJobsAndTheBottleneckByMoreThanColour() throws Exception {
        GanttChart chart = workshop.withExplanation("Both need the saw.", List.of(0), List.of(0));

        assertThat(texts(chart, "label")).containsExactly("◆ Frame", "Shelf", "+10", "Door");
        assertThat(texts(chart, "machine")).containsExactly("◆ Saw", "Mill");
        assertThat(texts(chart, "note")).containsExactly("Both need the saw.");
        assertThat(texts(chart, "key")).contains("◆ Bottleneck");
        assertThat(html(chart)).contains("Both need the saw.", "On time, ◆ bottleneck");
    }

    @Test
    void saysOptimalOnlyWhenTheBoundIsMet() throws Exception {
        assertThat(texts(workshop, "proof")).isEmpty();
        assertThat(texts(workshop.withLowerBound(9), "proof")).containsExactly("Not proved optimal: lower bound 9");
        assertThat(texts(workshop.withLowerBound(10), "proof")).containsExactly("Proved optimal");
    }

    @Test
    void refusesWhatDoesNotFitTheSchedule() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> workshop.withLowerBound(11))
                .withMessageContaining("11");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> workshop.withExplanation("", List.of(0), List.of(2)))
                .withMessageContaining("machine with index 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> workshop.withColumn("Customer", List.of("one")))
                .withMessageContaining("Customer");
    }

    @Test
    void hostileTextStaysText() throws Exception {
        GanttChart chart = GanttSamples.hostile();

        assertThat(texts(chart, "title")).containsExactly(HOSTILE);
        assertThat(svg(chart)).doesNotContain("<img", "</script");
        assertThat(html(chart)).doesNotContain("<img").containsOnlyOnce("</script>");
    }

    @Test
    void replacesCharactersThatXmlForbids() throws Exception {
        String title = "a" + (char) 0 + (char) 0xD800 + (char) 0xFFFF + "😀";

        assertThat(texts(workshop.withTitle(title), "title"))
                .containsExactly("a" + Character.toString(0xFFFD).repeat(3) + "😀");
    }

    @Test
    void ticksFollowTheClock() throws Exception {
        Instance instance = Instance.builder()
                .unit(Duration.ofMinutes(1))
                .start(Instant.parse("2027-03-01T21:20:00Z"))
                .machines("Oven")
                .job("Bread")
                .due(150)
                .time(400)
                .build();
        GanttChart chart = GanttChart.of(Schedule.of(instance, new int[] {0}));

        assertThat(texts(chart, "tick")).startsWith("22:00Z", "2027-03-01", "23:00Z", "00:00Z", "2027-03-02");
        assertThat(texts(chart, "headline")).containsExactly("Maximum lateness 4h10m");
    }

    @Test
    void drawsEmptyZeroAndHugeSchedules() throws Exception {
        long huge = Instance.MAX_VALUE;
        Schedule empty = Schedule.of(Instance.identical(new long[0], new long[0], 2), new int[0]);
        Schedule zero = Schedule.of(Instance.identical(new long[] {0}, new long[] {huge}, 1), new int[1]);
        Schedule late = Schedule.of(Instance.identical(new long[] {huge}, new long[] {-huge}, 1), new int[1]);

        assertThat(texts(GanttChart.of(empty), "headline")).containsExactly("No job has a due date");
        assertThat(texts(GanttChart.of(zero), "headline"))
                .containsExactly("Every job is on time, with " + huge + " to spare");
        assertThat(texts(GanttChart.of(late), "headline")).containsExactly("Maximum lateness " + 2 * huge);
        for (Schedule schedule : List.of(empty, zero, late)) {
            assertThat(html(GanttChart.of(schedule))).contains("</html>").doesNotContain("left:-", "width:-");
        }
    }

    @Test
    void aHugeScheduleKeepsItsLatestJobAndSaysWhatIsMerged() throws Exception {
        Schedule schedule = GanttSamples.random(100_000, 20);
        int latest = IntStream.range(0, 100_000)
                .filter(job -> schedule.lateness(job) == schedule.maxLateness())
                .findFirst()
                .orElseThrow();

        assertThat(html(GanttChart.of(schedule)))
                .hasSizeLessThan(6_000_000)
                .contains("id='job-" + latest + "'", "The 10,000 jobs with the greatest lateness", "100,000 jobs");
    }

    @Test
    void leavesOutEmptyMachinesFirstWhenThereAreTooMany() throws Exception {
        Instance instance = Instance.identical(new long[] {5}, new long[] {Instance.NO_DUE_DATE}, 1_001);
        GanttChart chart = GanttChart.of(Schedule.of(instance, new int[] {1_000}));

        assertThat(texts(chart, "machine")).hasSize(1_000).contains("M1001");
        assertThat(texts(chart, "note"))
                .containsExactly("Only the 1,000 machines with the greatest lateness are drawn.");
    }

    @Test
    void doesNotDependOnTheLocale() throws Exception {
        GanttChart chart = GanttChart.of(GanttSamples.random(1_200, 7));
        String expected = svg(chart) + html(chart);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(svg(chart) + html(chart)).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    /** Parses the SVG and returns the elements whose class attribute starts with the given classes. */
    static List<Element> elements(GanttChart chart, String classes) throws Exception {
        NodeList all = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg(chart).getBytes(UTF_8)))
                .getElementsByTagName("*");
        return IntStream.range(0, all.getLength())
                .mapToObj(index -> (Element) all.item(index))
                .filter(element -> (element.getAttribute("class") + " ").startsWith(classes + " "))
                .toList();
    }

    static List<String> texts(GanttChart chart, String classes) throws Exception {
        return elements(chart, classes).stream().map(Element::getTextContent).toList();
    }

    static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }
}
