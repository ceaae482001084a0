package org.lmaxsolver.io.tables;

import java.io.IOException;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.io.Problem;
import org.lmaxsolver.io.TimeScale;
import org.lmaxsolver.io.cells.TableSink;
import org.lmaxsolver.io.common.ShopFacts;

/** Writes a schedule as one row a job, in the instance's order. The caller finishes the sink. */
public final class ScheduleTableWriter {
    private static final List<String> HEADERS = List.of("job", "machine", "start", "end", "due", "lateness");
    /** A date-time has nanoseconds, which tell apart ticks of this length even if they are no whole number of them. */
    private static final Duration SAFE_TICK = Duration.ofMillis(1);

    private ScheduleTableWriter() {}

    public static void write(Problem problem, Schedule schedule, TableSink sink) throws IOException {
        Instance instance = problem.instance();
        TimeScale scale = problem.timeScale();
        boolean asDates = scale.unit()
                .map(unit -> unit.dividedBy(scale.ticksPerUnit()))
                .filter(tick -> tick.compareTo(SAFE_TICK) >= 0
                        || tick.multipliedBy(scale.ticksPerUnit())
                                .equals(scale.unit().get()))
                .isPresent();
        List<String> headers = new ArrayList<>(HEADERS);
        if (instance.hasSetups()) {
            headers.addAll(List.of("setup start", "setup"));
        }
        boolean hasFamilies = ShopFacts.jobsHaveFamilies(instance);
        if (hasFamilies) {
            headers.add("family");
        }
        if (instance.hasWeights()) {
            headers.add("weight");
        }
        Map<String, List<String>> texts = TextColumns.beside(headers, problem);
        for (String header : headers) {
            sink.text(header);
        }
        for (String header : texts.keySet()) {
            sink.text(header);
        }
        sink.endHeader();
        for (int job = 0; job < instance.jobCount(); job++) {
            sink.text(instance.jobName(job));
            sink.text(instance.machineName(schedule.machineOf(job)));
            writeMoment(sink, scale, asDates, schedule.start(job));
            writeMoment(sink, scale, asDates, schedule.end(job));
            if (instance.hasDue(job)) {
                writeMoment(sink, scale, asDates, instance.due(job));
                sink.number(scale.toUnits(schedule.lateness(job)));
            } else {
                sink.text("");
                sink.text("");
            }
            if (instance.hasSetups()) {
                writeMoment(sink, scale, asDates, schedule.setupStart(job));
                sink.number(scale.toUnits(schedule.setupTime(job)));
            }
            if (hasFamilies) {
                sink.text(instance.family(job).orElse(""));
            }
            if (instance.hasWeights()) {
                sink.number(problem.weight(job));
            }
            for (List<String> values : texts.values()) {
                sink.text(values.get(job));
            }
            sink.endRow();
        }
    }

    private static void writeMoment(TableSink sink, TimeScale scale, boolean asDate, long ticks) throws IOException {
        Optional<ZonedDateTime> moment = asDate ? scale.toMoment(ticks) : Optional.empty();
        if (moment.isPresent()) {
            sink.moment(moment.get());
        } else {
            sink.number(scale.toUnits(ticks));
        }
    }
}
