package org.lmaxsolver.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.RoundingMode;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.lmaxsolver.Explanation;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.io.Assumption;
import org.lmaxsolver.io.Problem;
import org.lmaxsolver.io.TimeScale;
import org.lmaxsolver.io.summary.Claims;
import org.lmaxsolver.io.summary.GoalClaim;
import org.lmaxsolver.io.values.Units;

/** Writes the JSON form of a schedule, with numbers in the file's own unit. */
public final class ScheduleJsonWriter {
    private static final int MICRO_PLACES = 6;

    private ScheduleJsonWriter() {}

    public static void write(
            Problem problem, Schedule schedule, Claims claims, List<Assumption> assumptions, OutputStream output)
            throws IOException {
        TimeScale scale = problem.timeScale();
        GoalClaim objective = claims.objective();
        JsonOutput.document(output, ScheduleJsonReader.FORM, JsonOutput.versionFor(problem.instance()), json -> {
            if (!assumptions.isEmpty()) {
                writeAssumptions(json, assumptions);
            }
            json.writeStringField("status", objective.status().name());
            json.writeStringField("stopReason", claims.stopReason());
            json.writeNumberField("maxLateness", scale.toUnits(schedule.maxLateness()));
            json.writeNumberField("objective", objective.valueInUnits(problem));
            json.writeNumberField("lowerBound", objective.boundInUnits(problem));
            json.writeNumberField("gap", objective.gapInUnits(problem));
            if (claims.targetMissed()) {
                json.writeBooleanField("targetMissed", true);
            }
            if (claims.makespanBound() != null) {
                json.writeNumberField("makespan", scale.toUnits(schedule.makespan()));
                json.writeNumberField("makespanBound", scale.toUnits(claims.makespanBound()));
            }
            json.writeNumberField(
                    "elapsedSeconds", Units.seconds(claims.elapsed()).setScale(MICRO_PLACES, RoundingMode.HALF_UP));
            JsonOutput.writeCalendar(json, scale);
            writeGoals(json, problem, claims.goals());
            Explanation why = claims.explanation();
            if (why != null) {
                writeExplanation(json, problem, why, claims.sentence(why, problem));
            }
            json.writeArrayFieldStart("jobs");
            for (int job = 0; job < problem.instance().jobCount(); job++) {
                writeJob(json, problem, schedule, job);
            }
            json.writeEndArray();
        });
    }

    private static void writeAssumptions(JsonGenerator json, List<Assumption> assumptions) throws IOException {
        json.writeArrayFieldStart("assumptions");
        for (Assumption assumption : assumptions) {
            json.writeStartObject();
            json.writeStringField("kind", assumption.kind());
            json.writeStringField("text", assumption.text());
            JsonOutput.writeStrings(json, "options", assumption.options());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeGoals(JsonGenerator json, Problem problem, List<GoalClaim> goals) throws IOException {
        json.writeArrayFieldStart("goals");
        for (GoalClaim claim : goals) {
            json.writeStartObject();
            json.writeStringField("name", claim.goal().name());
            json.writeNumberField("value", claim.valueInUnits(problem));
            json.writeNumberField("lowerBound", claim.boundInUnits(problem));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeExplanation(JsonGenerator json, Problem problem, Explanation why, String sentence)
            throws IOException {
        json.writeObjectFieldStart("explanation");
        json.writeStringField("sentence", sentence);
        writeNames(json, "jobs", why.jobs(), problem.instance()::jobName);
        writeNames(json, "machines", why.machines(), problem.instance()::machineName);
        json.writeEndObject();
    }

    private static void writeNames(JsonGenerator json, String key, List<Integer> indices, IntFunction<String> nameOf)
            throws IOException {
        JsonOutput.writeStrings(json, key, indices.stream().map(nameOf::apply).toList());
    }

    private static void writeJob(JsonGenerator json, Problem problem, Schedule schedule, int job) throws IOException {
        Instance instance = problem.instance();
        TimeScale scale = problem.timeScale();
        json.writeStartObject();
        json.writeStringField("job", instance.jobName(job));
        json.writeStringField("machine", instance.machineName(schedule.machineOf(job)));
        json.writeNumberField("start", scale.toUnits(schedule.start(job)));
        json.writeNumberField("end", scale.toUnits(schedule.end(job)));
        if (instance.hasDue(job)) {
            json.writeNumberField("due", scale.toUnits(instance.due(job)));
            json.writeNumberField("lateness", scale.toUnits(schedule.lateness(job)));
        } else {
            json.writeNullField("due");
            json.writeNullField("lateness");
        }
        if (instance.hasWeights()) {
            json.writeNumberField("weight", problem.weight(job));
        }
        if (instance.hasSetups()) {
            json.writeNumberField("setupStart", scale.toUnits(schedule.setupStart(job)));
            json.writeNumberField("setup", scale.toUnits(schedule.setupTime(job)));
            writeMoment(json, "setupStartAt", scale.toMoment(schedule.setupStart(job)));
        }
        writeMoment(json, "startAt", scale.toMoment(schedule.start(job)));
        writeMoment(json, "endAt", scale.toMoment(schedule.end(job)));
        if (instance.hasDue(job)) {
            writeMoment(json, "dueAt", scale.toMoment(instance.due(job)));
        }
        if (instance.family(job).isPresent()) {
            json.writeStringField("family", instance.family(job).get());
        }
        JsonOutput.writeTexts(json, problem, job);
        json.writeEndObject();
    }

    private static void writeMoment(JsonGenerator json, String key, Optional<ZonedDateTime> moment) throws IOException {
        if (moment.isPresent()) {
            boolean wallClock = moment.get().getZone().equals(ZoneOffset.UTC);
            var format = wallClock ? DateTimeFormatter.ISO_LOCAL_DATE_TIME : DateTimeFormatter.ISO_OFFSET_DATE_TIME;
            json.writeStringField(key, format.format(moment.get()));
        }
    }
}
