package org.lmaxsolver.io.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Shifts;
import org.lmaxsolver.core.WorkingTime;
import org.lmaxsolver.io.TimeScale;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.parsed.ParsedInstance;
import org.lmaxsolver.io.values.Dates;
import org.lmaxsolver.io.values.Units;

/** The line that tells a file's author what was understood. */
final class ReadingSummary {
    private ReadingSummary() {}

    static String of(ParsedInstance parsed, Instance instance, TimeScale scale) {
        List<String> parts = new ArrayList<>();
        List<String> machines = parsed.machines().names();
        parts.add(Texts.count(parsed.jobCount(), "job") + " on " + Texts.count(machines.size(), "machine") + " ("
                + Texts.list(machines) + ")");
        if (IntStream.range(0, parsed.jobCount()).anyMatch(job -> instance.eligibleCount(job) > 1)) {
            parts.add("a job needs just one of them");
        }
        parts.add(scale.unit().map(unit -> "times in " + Units.name(unit)).orElse("times in the file's own unit"));
        scale.start().ifPresent(start -> parts.add("starting " + Dates.formatStart(start)));
        long undated = IntStream.range(0, parsed.jobCount())
                .filter(parsed.dues()::isAbsent)
                .count();
        if (undated > 0) {
            parts.add(undated + " without a due date");
        }
        if (!parsed.pins().isEmpty()) {
            parts.add(parsed.pins().size() + " pinned");
        }
        if (instance.hasWeights()) {
            List<BigDecimal> weights = IntStream.range(0, parsed.jobCount())
                    .mapToObj(parsed.weights()::of)
                    .toList();
            parts.add("weights from " + Collections.min(weights).toPlainString() + " to "
                    + Collections.max(weights).toPlainString());
        }
        addShop(parts, instance);
        if (!parsed.textColumns().isEmpty()) {
            parts.add("carried as text: " + Texts.list(parsed.textColumns().keySet()));
        }
        return String.join("; ", parts);
    }

    private static void addShop(List<String> parts, Instance instance) {
        if (instance.hasReleases()) {
            parts.add(IntStream.range(0, instance.jobCount())
                            .filter(job -> instance.release(job) > 0)
                            .count() + " released after the start");
        }
        if (instance.hasSetups()) {
            long families = IntStream.range(0, instance.jobCount())
                    .mapToObj(instance::family)
                    .flatMap(Optional::stream)
                    .distinct()
                    .count();
            parts.add(
                    families == 0
                            ? "with setups"
                            : "setups for " + families + (families == 1 ? " family" : " families"));
        }
        List<WorkingTime> clocks = IntStream.range(0, instance.hasBreaks() ? instance.machineCount() : 0)
                .mapToObj(instance::workingTime)
                .toList();
        List<Shifts> shifts =
                clocks.stream().flatMap(clock -> clock.shifts().stream()).toList();
        if (!shifts.isEmpty()) {
            boolean same =
                    shifts.size() == clocks.size() && shifts.stream().distinct().count() == 1;
            parts.add(same ? "working " + shifts.get(0).text() : "shifts on " + Texts.count(shifts.size(), "machine"));
        }
        long closed =
                clocks.stream().filter(clock -> clock.listedBreaks().length > 0).count();
        if (closed > 0) {
            parts.add("closed times on " + Texts.count(closed, "machine"));
        }
    }
}
