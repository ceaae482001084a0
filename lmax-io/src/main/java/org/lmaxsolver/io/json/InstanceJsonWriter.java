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
        Instance instance = problem.instance();
        Instance relaxed = instance.relaxed();
        JsonOutput.document(output, InstanceJsonReader.FORM, JsonOutput.versionFor(instance), json -> {
            JsonOutput.writeCalendar(json, problem.timeScale());
            json.writeNumberField("ticksPerUnit", problem.timeScale().ticksPerUnit());
            json.writeArrayFieldStart("machines");
            for (int machine = 0; machine < relaxed.machineCount(); machine++) {
                writeMachine(json, problem, relaxed, machine);
            }
            json.writeEndArray();
            ShopJsonWriter.writeSetups(json, instance, problem.timeScale());
            json.writeArrayFieldStart("jobs");
            for (int job = 0; job < relaxed.jobCount(); job++) {
                writeJob(json, problem, relaxed, job);
            }
            json.writeEndArray();
        });
    }

    private static void writeMachine(JsonGenerator json, Problem problem, Instance instance, int machine)
            throws IOException {
        TimeScale scale = problem.timeScale();
        json.writeStartObject();
        json.writeStringField("name", instance.machineName(machine));
        if (instance.hasSpeeds() && instance.speed(machine) != 1) {
            json.writeNumberField("speed", BigDecimal.valueOf(instance.speed(machine)));
        }
        if (instance.readyTime(machine) != 0) {
            json.writeNumberField("ready", scale.toUnits(instance.readyTime(machine)));
        }
        ShopJsonWriter.writeMachine(json, problem.instance(), scale, machine);
        json.writeEndObject();
    }

    private static void writeJob(JsonGenerator json, Problem problem, Instance relaxed, int job) throws IOException {
        TimeScale scale = problem.timeScale();
        json.writeStartObject();
        json.writeStringField("name", relaxed.jobName(job));
        if (relaxed.hasDue(job)) {
            json.writeNumberField("due", scale.toUnits(relaxed.due(job)));
        }
        ShopJsonWriter.writeJob(json, problem.instance(), scale, job);
        if (relaxed.hasWeights()) {
            json.writeNumberField("weight", problem.weight(job));
        }
        if (relaxed.hasSpeeds()) {
            json.writeNumberField("time", scale.toUnits(relaxed.work(job)));
        } else {
            json.writeObjectFieldStart("times");
            for (int k = 0; k < relaxed.eligibleCount(job); k++) {
                json.writeNumberField(
                        relaxed.machineName(relaxed.eligibleMachine(job, k)),
                        scale.toUnits(relaxed.eligibleTime(job, k)));
            }
            json.writeEndObject();
        }
        int pin = problem.instance().pinnedMachine(job);
        if (pin >= 0) {
            json.writeStringField("pin", relaxed.machineName(pin));
        }
        JsonOutput.writeTexts(json, problem, job);
        json.writeEndObject();
    }
}
