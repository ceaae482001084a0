package org.lmaxsolver.io.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.columns.Heading;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.parsed.Declarations;
import org.lmaxsolver.io.parsed.ParsedInstance;
import org.lmaxsolver.io.parsed.ParsedTimes;
import org.lmaxsolver.io.values.Amount;
import org.lmaxsolver.io.values.ValueReader;

/** Reads the JSON form of an instance: one pass for the machines and the calendar, and one for the jobs. */
public final class InstanceJsonReader {
    static final String FORM = "lmax-instance";

    private static final int MOST_UNKNOWN_KEYS = 100;
    private static final Set<String> OWN_KEYS = Set.of("unit", "ticksperunit", "machines", "times", "text");

    private final Source source;
    private final Declarations declarations;
    private final Set<String> unknownKeys = new HashSet<>();
    private boolean hasJobs;

    private InstanceJsonReader(Source source) {
        this.source = source;
        this.declarations = new Declarations(source.options());
    }

    public static ParsedInstance read(Source source) throws IOException {
        JsonInput.checkForm(source, FORM);
        return new InstanceJsonReader(source).read();
    }

    private ParsedInstance read() throws IOException {
        JsonInput.walk(source, this::readSetting);
        if (!hasJobs || !declarations.hasMachines()) {
            throw source.fault("an instance needs a list of \"machines\" and a list of \"jobs\"");
        }
        ParsedInstance parsed = new ParsedInstance(source, declarations, source.name() + ", line ");
        JsonInput.walk(source, (input, key) -> {
            if (key.equals("jobs")) {
                input.forEachElement(() -> new JobReader(parsed).read(input));
            } else {
                input.skip();
            }
        });
        return parsed;
    }

    private void readSetting(JsonInput input, String key) throws IOException {
        hasJobs |= key.equals("jobs");
        switch (key) {
            case "unit" -> declarations.declareUnit(input.text());
            case "start" -> declarations.declareStart(input.text());
            case "ticksPerUnit" -> declarations.declareTicksPerUnit(Long.toString(input.wholeNumber()));
            case "machines" -> input.forEachElement(() -> readMachine(input));
            case "format", "version", "jobs" -> input.skip();
            default -> skipUnknown(input, key);
        }
    }

    private void readMachine(JsonInput input) throws IOException {
        if (!input.isObject()) {
            declarations.declareMachine(input.text(), "", "");
            return;
        }
        Map<String, String> fields = new HashMap<>();
        input.forEachMember((member, key) -> {
            switch (key) {
                case "name", "speed", "ready" -> fields.put(key, member.text());
                default -> skipUnknown(member, key);
            }
        });
        String name = fields.getOrDefault("name", "");
        try {
            declarations.declareMachine(name, fields.getOrDefault("speed", ""), fields.getOrDefault("ready", ""));
        } catch (IllegalArgumentException e) {
            throw input.fault("machine " + Texts.quote(name) + " " + e.getMessage());
        }
    }

    /** Passes over a key that we do not know, unless leaving it out could change the problem. */
    private void skipUnknown(JsonInput input, String key) throws IOException {
        if (!unknownKeys.contains(key) && !source.options().columns().ignored().contains(key)) {
            Heading heading = Heading.of(key);
            boolean isLabel = heading.rank(ColumnRole.JOB) >= 0;
            if ((heading.hasRole() && !isLabel) || heading.isUnmodelled() || OWN_KEYS.contains(Texts.fold(key))) {
                throw input.fault("the key " + Texts.quote(key) + " is not read here, and would change the problem;"
                        + " correct it, or leave it out with --ignore " + Texts.argument(key));
            }
            if (unknownKeys.size() < MOST_UNKNOWN_KEYS) {
                unknownKeys.add(key);
                source.note("the key " + Texts.quote(key) + " is left out");
            }
        }
        input.skip();
    }

    /** Gathers one job, whose name may come last. */
    private final class JobReader {
        private final ParsedInstance parsed;
        private final ValueReader values = declarations.values();
        private final Map<String, String> texts = new LinkedHashMap<>();
        private final List<Integer> machines = new ArrayList<>();
        private final List<Amount> times = new ArrayList<>();
        private String name = "";
        private @Nullable String pin;
        private @Nullable Amount due;
        private int timeKeys;
        private int listed;

        JobReader(ParsedInstance parsed) {
            this.parsed = parsed;
        }

        void read(JsonInput input) throws IOException {
            long line = input.line();
            input.forEachMember(this::readMember);
            if (name.isEmpty()) {
                throw input.fault("the job has no \"name\"");
            }
            if (timeKeys > 1) {
                throw input.fault("job " + Texts.quote(name) + " has both \"time\" and \"times\"; keep one");
            }
            if (parsed.findJob(name) >= 0) {
                throw input.fault(Texts.quote(name) + " is already the name of the job in line "
                        + parsed.rowOf(parsed.findJob(name)) + "; each job needs its own");
            }
            try {
                store(line);
            } catch (IllegalArgumentException e) {
                throw input.fault("a value of job " + Texts.quote(name) + " " + e.getMessage());
            }
        }

        private void store(long line) {
            int job = parsed.addJob(name, line);
            if (due != null) {
                parsed.setDue(job, due);
            }
            if (pin != null) {
                parsed.setPin(job, pin);
            }
            parsed.times().beginGroup(job, line);
            for (int k = 0; k < times.size(); k++) {
                parsed.times().add(machines.get(k), times.get(k));
            }
            texts.forEach((column, text) -> {
                parsed.addTextColumn(column);
                parsed.setText(column, job, text);
            });
        }

        private void readMember(JsonInput input, String key) throws IOException {
            timeKeys += key.equals("time") || key.equals("times") ? 1 : 0;
            switch (key) {
                case "name" -> name = input.text();
                case "pin" -> pin = input.text();
                case "due" -> due = readerFor(input).moment(input.text().strip(), null, true);
                case "time" -> addTime(input, ParsedTimes.ANY_MACHINE);
                case "times" -> readTimes(input);
                case "text" -> input.forEachMember((member, column) -> texts.put(column, member.text()));
                default -> skipUnknown(input, key);
            }
        }

        private void readTimes(JsonInput input) throws IOException {
            List<String> names = parsed.machines().names();
            if (!input.isArray()) {
                input.forEachMember((member, machine) -> {
                    if (parsed.machines().find(machine) < 0) {
                        throw member.fault(Texts.quote(machine) + " is not among the machines " + Texts.list(names));
                    }
                    addTime(member, parsed.machines().find(machine));
                });
                return;
            }
            input.forEachElement(() -> {
                if (listed++ < names.size() && !input.isNull()) {
                    addTime(input, listed - 1);
                }
                input.skip();
            });
            if (listed != names.size()) {
                throw input.fault("there are " + listed + " times for " + names.size()
                        + " machines; write null where the job cannot run");
            }
        }

        private void addTime(JsonInput input, int machine) throws IOException {
            times.add(readerFor(input).time(input.text().strip(), null));
            machines.add(machine);
        }

        private ValueReader readerFor(JsonInput input) {
            return input.isNumber() ? values.withMark('.') : values;
        }
    }
}
