package org.lmaxsolver.io.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.parsed.Declarations;
import org.lmaxsolver.io.parsed.ParsedInstance;
import org.lmaxsolver.io.parsed.ParsedShop;
import org.lmaxsolver.io.parsed.ParsedTimes;
import org.lmaxsolver.io.values.Amount;
import org.lmaxsolver.io.values.ValueReader;

/** Reads the JSON form of an instance: a pass for the machines and the calendar, one for the shop, and one for the jobs. */
public final class InstanceJsonReader {
    static final String FORM = "lmax-instance";

    static final Set<String> MACHINE_SHOP_KEYS = Set.of("family", "shifts", "breaks");

    private final Source source;
    private final Declarations declarations;
    private final JsonKeys keys;
    private final List<String> families = new ArrayList<>();
    private boolean hasShop;
    private boolean hasJobs;

    private InstanceJsonReader(Source source, int version) {
        this.keys = new JsonKeys(source, version);
        this.source = source;
        this.declarations = new Declarations(source.options());
    }

    public static ParsedInstance read(Source source) throws IOException {
        return new InstanceJsonReader(source, JsonInput.checkForm(source, FORM, JsonOutput.SHOP_VERSION)).read();
    }

    private ParsedInstance read() throws IOException {
        JsonInput.walk(source, this::readSetting);
        if (!hasJobs || !declarations.hasMachines()) {
            throw source.fault("an instance needs a list of \"machines\" and a list of \"jobs\"");
        }
        ParsedInstance parsed = new ParsedInstance(source, declarations, new ParsedShop(), source.name() + ", line ");
        families.forEach(parsed.shop().families()::add);
        if (hasShop) {
            JsonInput.walk(source, new ShopJsonReader(parsed, keys)::readSetting);
        }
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
        hasShop |= key.equals("setups");
        switch (key) {
            case "unit" -> declarations.declareUnit(input.text());
            case "start" -> declarations.declareStart(input.text());
            case "ticksPerUnit" -> declarations.declareTicksPerUnit(Long.toString(input.wholeNumber()));
            case "machines" -> input.forEachElement(() -> readMachine(input));
            case "families" -> {
                if (keys.readsShopKey(input, key)) {
                    input.forEachElement(() -> families.add(input.text()));
                }
            }
            case "format", "version", "jobs", "setups" -> input.skip();
            default -> keys.skipUnknown(input, key);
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
                default -> {
                    if (MACHINE_SHOP_KEYS.contains(key)) {
                        hasShop = true;
                        member.skip();
                    } else {
                        keys.skipUnknown(member, key);
                    }
                }
            }
        });
        String name = fields.getOrDefault("name", "");
        try {
            declarations.declareMachine(name, fields.getOrDefault("speed", ""), fields.getOrDefault("ready", ""));
        } catch (IllegalArgumentException e) {
            throw input.fault("machine " + Texts.quote(name) + " " + e.getMessage());
        }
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
        private @Nullable Amount release;
        private @Nullable Amount setup;
        private String family = "";
        private String weight = "";
        private char weightMark;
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
            if (release != null) {
                parsed.shop().releases().put(job, release);
            }
            if (setup != null) {
                parsed.shop().ownSetups().put(job, setup);
            }
            if (!family.isEmpty()) {
                parsed.shop().setFamily(job, family);
            }
            parsed.weights().set(job, name, weight, weightMark);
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
                case "due" -> due = input.reader(values).moment(input.text().strip(), null, true);
                case "time" -> addTime(input, ParsedTimes.ANY_MACHINE);
                case "times" -> readTimes(input);
                case "release", "setup", "family", "weight" -> {
                    if (keys.readsShopKey(input, key)) {
                        readShopKey(input, key);
                    }
                }
                case "text" -> input.forEachMember((member, column) -> texts.put(column, member.text()));
                default -> keys.skipUnknown(input, key);
            }
        }

        private void readShopKey(JsonInput input, String key) throws IOException {
            switch (key) {
                case "release" ->
                    release = input.reader(values).moment(input.text().strip(), null, false);
                case "setup" -> setup = input.reader(values).setup(input.text().strip(), null);
                case "weight" -> {
                    weight = input.text().strip();
                    weightMark = input.reader(values).decimalMark();
                }
                default -> family = input.text();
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
            times.add(input.reader(values).time(input.text().strip(), null));
            machines.add(machine);
        }
    }
}
