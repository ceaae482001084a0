package org.lmaxsolver.io.json;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.model.ScheduleConversion;
import org.lmaxsolver.io.values.Amount;
import org.lmaxsolver.io.values.ValueReader;

/** Reads the plan in the JSON form of a schedule. What the file claims about lateness is not trusted, so not read. */
public final class ScheduleJsonReader {
    static final String FORM = "lmax-schedule";

    private final ScheduleConversion plan;
    private final ValueReader values;
    private @Nullable String job;
    private @Nullable String machine;
    private @Nullable Long start;
    private @Nullable Long end;
    private @Nullable Amount order;

    private ScheduleJsonReader(ScheduleConversion plan, ValueReader values) {
        this.plan = plan;
        this.values = values;
    }

    public static void read(Source source, ScheduleConversion plan) throws IOException {
        JsonInput.checkForm(source, FORM, JsonOutput.SHOP_VERSION);
        ValueReader values = plan.values().withMark('.');
        JsonInput.walk(source, (input, key) -> {
            if (key.equals("jobs")) {
                input.forEachElement(() -> new ScheduleJsonReader(plan, values).readJob(input, source));
            } else {
                input.skip();
            }
        });
    }

    private void readJob(JsonInput input, Source source) throws IOException {
        String place = source.name() + ", line " + input.line();
        input.forEachMember((member, key) -> {
            switch (key) {
                case "job" -> job = member.text();
                case "machine" -> machine = member.text();
                case "start" -> start = ticks(member);
                case "end" -> end = ticks(member);
                default -> member.skip();
            }
        });
        if (job == null || machine == null) {
            throw input.fault("each entry of a schedule needs a \"job\" and a \"machine\"");
        }
        plan.add(place, job, machine, start, end);
        if (plan.wantsOrder()) {
            plan.setOrder(job, order);
        }
    }

    private @Nullable Long ticks(JsonInput input) throws IOException {
        String text = input.text();
        if (plan.wantsOrder() && order == null) {
            order = values.moment(text, null, false);
        }
        return plan.wantsTimes() ? plan.toTicks(values.moment(text, null, false)) : null;
    }
}
