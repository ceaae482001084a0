package org.lmaxsolver.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.SetupTable;
import org.lmaxsolver.core.WorkingTime;
import org.lmaxsolver.io.TimeScale;
import org.lmaxsolver.io.common.ShopFacts;

/** Writes the keys that version 2 adds to an instance, each only where it says something. */
final class ShopJsonWriter {
    private ShopJsonWriter() {}

    static void writeMachine(JsonGenerator json, Instance instance, TimeScale scale, int machine) throws IOException {
        writeFamily(json, instance.machineFamily(machine));
        WorkingTime clock = instance.workingTime(machine);
        if (clock.shifts().isPresent()) {
            json.writeStringField("shifts", ShopFacts.spell(clock.shifts().get(), scale));
        }
        long[] edges = clock.listedBreaks();
        if (edges.length > 0) {
            json.writeArrayFieldStart("breaks");
            for (int at = 0; at < edges.length; at += 2) {
                int from = at;
                writeAmounts(json, scale, 2, edge -> edges[from + edge]);
            }
            json.writeEndArray();
        }
    }

    static void writeJob(JsonGenerator json, Instance instance, TimeScale scale, int job) throws IOException {
        if (instance.release(job) > 0) {
            json.writeNumberField("release", scale.toUnits(instance.release(job)));
        }
        writeFamily(json, instance.family(job));
        if (instance.ownSetup(job) > 0) {
            json.writeNumberField("setup", scale.toUnits(instance.ownSetup(job)));
        }
    }

    static void writeSetups(JsonGenerator json, Instance instance, TimeScale scale) throws IOException {
        Set<String> families = ShopFacts.families(instance);
        if (ShopFacts.lookAlike(families)) {
            JsonOutput.writeStrings(json, "families", families);
        }
        Map<SetupTable, List<String>> tables = ShopFacts.tables(instance);
        if (!tables.isEmpty()) {
            json.writeArrayFieldStart("setups");
            for (Map.Entry<SetupTable, List<String>> table : tables.entrySet()) {
                writeTable(json, scale, table.getKey(), table.getValue());
            }
            json.writeEndArray();
        }
    }

    private static void writeTable(JsonGenerator json, TimeScale scale, SetupTable table, List<String> machines)
            throws IOException {
        int size = table.families().size();
        json.writeStartObject();
        if (!machines.isEmpty()) {
            JsonOutput.writeStrings(json, "machines", machines);
        }
        JsonOutput.writeStrings(json, "families", table.families());
        json.writeArrayFieldStart("times");
        for (int row = 0; row < size; row++) {
            int from = row;
            writeAmounts(json, scale, size, to -> table.time(from, to));
        }
        json.writeEndArray();
        if (ShopFacts.hasInitialSetups(table)) {
            json.writeFieldName("initial");
            writeAmounts(json, scale, size, table::initial);
        }
        json.writeEndObject();
    }

    private static void writeAmounts(JsonGenerator json, TimeScale scale, int count, IntToLongFunction ticks)
            throws IOException {
        json.writeStartArray();
        for (int at = 0; at < count; at++) {
            json.writeNumber(scale.toUnits(ticks.applyAsLong(at)));
        }
        json.writeEndArray();
    }

    private static void writeFamily(JsonGenerator json, Optional<String> family) throws IOException {
        if (family.isPresent()) {
            json.writeStringField("family", family.get());
        }
    }
}
