package org.lmaxsolver.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.Problem;
import org.lmaxsolver.io.TimeScale;

/** Writes the JSON form of an instance. */
public final class InstanceJsonWriter {
    private InstanceJsonWriter() {}

    public static void write(Problem problem, OutputStream output) throws IOException {
        Instance unpinned = problem.instance().withoutPins();
        JsonOutput.document(output, InstanceJsonReader.FORM, json -> {
            JsonOutput.writeCalendar(json, problem.timeScale());
            json.writeNumberField("ticksPerUnit", problem.timeScale().ticksPerUnit());
            json.writeArrayFieldStart("machines");
            for (int machine = 0; machine < unpinned.machineCount(); machine++) {
                writeMachine(json, unpinned, problem.timeScale(), machine);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("jobs");
            for (int job = 0; job < unpinned.jobCount(); job++) {
                writeJob(json, problem, unpinned, job);
            }
            json.writeEndArray();
        });
    }

    private static void writeMachine(JsonGenerator json, Instance instance, TimeScale scale, int machine)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("name", instance.machineName(machine));
        if (instance.hasSpeeds() && instance.speed(machine) != 1) {
            json.writeNumberField("speed", BigDecimal.valueOf(instance.speed(machine)));
        }
        if (instance.readyTime(machine) != 0) {
            json.writeNumberField("ready", scale.toUnits(instance.readyTime(machine)));
        }
        json.writeEndObject();
    }

    private static void writeJob(JsonGenerator json, Problem problem, Instance unpinned, int job) throws IOException {
        TimeScale scale = problem.timeScale();
        json.writeStartObject();
        json.writeStringField("name", unpinned.jobName(job));
        if (unpinned.hasDue(job)) {
            json.writeNumberField("due", scale.toUnits(unpinned.due(job)));
        }
        if (unpinned.hasSpeeds()) {
            json.writeNumberField("time", scale.toUnits(unpinned.work(job)));
        } else {
            json.writeObjectFieldStart("times");
            for (int k = 0; k < unpinned.eligibleCount(job); k++) {
                json.writeNumberField(
                        unpinned.machineName(unpinned.eligibleMachine(job, k)),
                        scale.toUnits(unpinned.eligibleTime(job, k)));
            }
            json.writeEndObject();
        }
        int pin = problem.instance().pinnedMachine(job);
        if (pin >= 0) {
            json.writeStringField("pin", unpinned.machineName(pin));
        }
        JsonOutput.writeTexts(json, problem, job);
        json.writeEndObject();
    }
}
