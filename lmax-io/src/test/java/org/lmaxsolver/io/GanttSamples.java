package org.lmaxsolver.io;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.core.Shifts;

/** Schedules for the chart's tests. */
final class GanttSamples {
    static final String HOSTILE = "</script></title>'\"><img src=x onerror=alert(1)> {} ]]> &amp; =1+1 작업";

    private GanttSamples() {}

    /** Saw runs Frame 0-40 and then Shelf 40-100, which is 10 late. Mill runs Door 20-50, which has no due date. */
    static Schedule workshop() {
        Instance instance = Instance.builder()
                .machine("Saw")
                .machine("Mill")
                .readyAt(20)
                .job("Frame")
                .due(50)
                .time(40)
                .job("Shelf")
                .due(90)
                .time(60)
                .job("Door")
                .time(30)
                .build();
        return Schedule.of(instance, new int[] {0, 0, 1});
    }

    /**
     * The saw is closed from 50 to 60. It is set up 0-10 and runs Frame 10-40. Then it is set up 40-45, waits for Shelf's
     * release at 48, and runs that until 100.
     */
    static Schedule shop() {
        InstanceBuilder builder = Instance.builder().machine("Saw").closed(50, 60);
        builder.setupTable("Oak", HOSTILE).times(new long[][] {{0, 5}, {5, 0}}).initial("Oak", 10);
        builder.job("Frame").time(30).family("Oak").due(50);
        builder.job("Shelf").time(42).family(HOSTILE).release(48).due(90);
        return Schedule.ofSequences(builder.build(), new int[][] {{0, 1}});
    }

    /** One machine in Berlin works from 08:00 to 16:00 on weekdays, on jobs of so many days each, from 9 March 2026. */
    static Schedule shifts(int jobs, int daysEach) {
        ZoneId zone = ZoneId.of("Europe/Berlin");
        InstanceBuilder builder = Instance.builder()
                .unit(Duration.ofMinutes(1))
                .start(Instant.parse("2026-03-09T07:00:00Z"))
                .machine("Saw")
                .shifts(Shifts.parse("Mon-Fri 08:00-16:00", zone));
        for (int job = 0; job < jobs; job++) {
            builder.job("J" + job).time(480L * daysEach);
        }
        return Schedule.of(builder.build(), new int[jobs]);
    }

    /** Has the hostile text in every place that takes text. */
    static GanttChart hostile() {
        Instance instance =
                Instance.builder().machines(HOSTILE).job(HOSTILE).due(1).time(5).build();
        return GanttChart.of(Schedule.of(instance, new int[] {0}))
                .withTitle(HOSTILE)
                .withLowerBound(0)
                .withExplanation(HOSTILE, List.of(0), List.of(0))
                .withTimeFormat(time -> HOSTILE)
                .withAmountFormat(amount -> HOSTILE)
                .withColumn(HOSTILE, List.of(HOSTILE));
    }

    /** Deals the jobs out to the machines in turn. */
    static Schedule random(int jobs, int machines) {
        var random = new Random(1);
        long[] times = random.longs(jobs, 1, 100).toArray();
        long[] due = random.longs(jobs, 0, 50 + 50L * jobs / machines).toArray();
        int[] machineOfJob = IntStream.range(0, jobs).map(job -> job % machines).toArray();
        return Schedule.of(Instance.identical(times, due, machines), machineOfJob);
    }

    static String svg(GanttChart chart) throws IOException {
        var out = new StringBuilder();
        chart.writeSvg(out);
        return out.toString();
    }

    static String html(GanttChart chart) throws IOException {
        var out = new StringBuilder();
        chart.writeHtml(out);
        return out.toString();
    }
}
