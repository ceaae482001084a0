package org.lmaxsolver.io.tables;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.Problem;
import org.lmaxsolver.io.TimeScale;
import org.lmaxsolver.io.cells.TableSink;
import org.lmaxsolver.io.columns.Contents;
import org.lmaxsolver.io.columns.Heading;
import org.lmaxsolver.io.columns.JobColumns.TableLayout;
import org.lmaxsolver.io.columns.MachineEvidence;
import org.lmaxsolver.io.columns.Preamble;
import org.lmaxsolver.io.columns.StepDoubts;
import org.lmaxsolver.io.columns.TableSurvey;
import org.lmaxsolver.io.common.ShopFacts;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.ticks.TickChoice;
import org.lmaxsolver.io.values.Dates;
import org.lmaxsolver.io.values.Units;

/** Writes an instance in the layout that suits its shape, with settings above the header only where they are needed. */
public final class InstanceTableWriter {
    /** Up to this many machines, a wide table is readable however sparse. */
    private static final int FEW_MACHINES = 64;

    private static final String WEIGHT = "weight";
    private static final int MOST_WIDE_MACHINES = 10_000;
    private static final int MOST_BLANKS_A_TIME = 10;

    /** From this many ticks to a unit, values have so many places that they could pass for floating-point noise. */
    private static final long FINE_TICKS = 10_000_000;

    private final Problem problem;
    private final Instance full;
    private final ShopTableWriter shop;
    private final boolean hasFamilies;
    private final boolean hasOwnSetups;
    private final Instance instance;
    private final TimeScale scale;
    private final TableSink sink;
    private final TableLayout layout;
    private final boolean hasPins;
    private final List<String> headers = new ArrayList<>();
    private final Map<String, List<String>> texts;

    private InstanceTableWriter(Problem problem, TableSink sink) {
        this.problem = problem;
        this.full = problem.instance();
        this.instance = full.relaxed();
        this.scale = problem.timeScale();
        this.sink = sink;
        layout =
                instance.hasSpeeds() ? TableLayout.ONE_TIME : suitsWide(instance) ? TableLayout.WIDE : TableLayout.LONG;
        hasPins = jobs().anyMatch(job -> full.pinnedMachine(job) >= 0);
        headers.addAll(List.of("job", "due"));
        switch (layout) {
            case WIDE -> machines().mapToObj(instance::machineName).forEach(headers::add);
            case LONG -> headers.addAll(List.of("machine", "time"));
            case ONE_TIME -> headers.add("time");
        }
        if (hasPins) {
            headers.add("pin");
        }
        shop = new ShopTableWriter(full, scale, sink);
        hasFamilies = ShopFacts.jobsHaveFamilies(full);
        hasOwnSetups = jobs().anyMatch(job -> full.ownSetup(job) > 0);
        if (full.hasReleases()) {
            headers.add("release");
        }
        if (hasFamilies) {
            headers.add("family");
        }
        if (hasOwnSetups) {
            headers.add("setup");
        }
        if (full.hasWeights()) {
            headers.add(WEIGHT);
        }
        texts = TextColumns.beside(headers, problem);
    }

    public static void write(Problem problem, TableSink sink) throws IOException {
        new InstanceTableWriter(problem, sink).write();
    }

    private static boolean suitsWide(Instance instance) {
        int machines = instance.machineCount();
        long times = IntStream.range(0, instance.jobCount())
                .mapToLong(instance::eligibleCount)
                .sum();
        boolean sparse = (long) machines * instance.jobCount() > MOST_BLANKS_A_TIME * times;
        if (machines == 0 || machines > MOST_WIDE_MACHINES || (machines > FEW_MACHINES && sparse)) {
            return false;
        }
        Set<String> seen = new HashSet<>();
        return IntStream.range(0, machines).mapToObj(instance::machineName).allMatch(name -> {
            Heading heading = Heading.of(name);
            boolean special = heading.hasMeaning()
                    || heading.unit() != null
                    || name.endsWith(":")
                    || MachineEvidence.isStep(heading);
            return !special && seen.add(Texts.fold(name));
        });
    }

    private void write() throws IOException {
        writePreamble();
        for (String header : headers) {
            sink.text(header);
        }
        for (String header : texts.keySet()) {
            sink.text(header);
        }
        sink.endHeader();
        for (int job = 0; job < instance.jobCount(); job++) {
            int rows = layout == TableLayout.LONG ? instance.eligibleCount(job) : 1;
            for (int k = 0; k < rows; k++) {
                writeRow(job, k);
            }
        }
        shop.writeSheets();
        sink.finish();
    }

    private void writePreamble() throws IOException {
        if (scale.unit().isPresent()) {
            setting(Preamble.UNIT, Units.name(scale.unit().get()));
        }
        if (scale.start().isPresent()) {
            setting(Preamble.START, Dates.formatStart(scale.start().get()));
        }
        if (!ticksShowInValues()) {
            setting(Preamble.TICKS, Long.toString(scale.ticksPerUnit()));
        }
        if (layout != TableLayout.WIDE
                || instance.jobCount() == 0
                || machines().anyMatch(m -> instance.readyTime(m) != 0)
                || couldRaiseDoubt()) {
            for (int machine = 0; machine < instance.machineCount(); machine++) {
                sink.text(Preamble.MACHINE);
                sink.text(instance.machineName(machine));
                sink.number(BigDecimal.valueOf(speed(machine)).stripTrailingZeros());
                sink.number(scale.toUnits(instance.readyTime(machine)));
                sink.endRow();
            }
        }
        shop.writeSettings();
        if (full.hasWeights()) {
            setting(Preamble.WEIGHT, WEIGHT);
        }
        boolean isShop = ShopFacts.isShop(full);
        for (Map.Entry<String, List<String>> column : texts.entrySet()) {
            String name = column.getKey();
            List<String> cells = column.getValue().stream()
                    .filter(cell -> !cell.isEmpty())
                    .limit(TableSurvey.SAMPLED_ROWS)
                    .toList();
            if (isShop
                    || !Contents.areLabels(Heading.of(name), cells)
                    || !Heading.of(name).isLabel()) {
                setting(Preamble.TEXT, name);
            }
        }
    }

    /** Tells whether a reader would have to guess about the wide layout's machines, unless they are listed. */
    private boolean couldRaiseDoubt() {
        List<Heading> names =
                machines().mapToObj(instance::machineName).map(Heading::of).toList();
        LongSummaryStatistics times = new LongSummaryStatistics();
        jobs().forEach(job -> IntStream.range(0, instance.eligibleCount(job))
                .forEach(k -> times.accept(instance.eligibleTime(job, k))));
        return !names.stream().allMatch(name -> MachineEvidence.isSurelyMachine(name, names))
                || StepDoubts.areNamedLikeSteps(names)
                || StepDoubts.areAllUnlike(names)
                || times.getMin() == 0
                || (names.stream().anyMatch(name -> name.stem().isEmpty())
                        && (times.getMin() == scale.ticksPerUnit()
                                || (double) times.getMax() >= MachineEvidence.FAR * (double) times.getMin()));
    }

    /** Tells whether a reader would arrive at the same tick unaided. */
    private boolean ticksShowInValues() {
        if (machines().anyMatch(machine -> speed(machine) != 1)
                || TickChoice.placesOf(scale.ticksPerUnit()) < 0
                || scale.ticksPerUnit() >= FINE_TICKS) {
            return false;
        }
        return scale.ticksPerUnit() == 1
                || jobs().anyMatch(job -> instance.eligibleTime(job, 0) % 10 != 0
                        || (instance.hasDue(job) && instance.due(job) % 10 != 0));
    }

    private void writeRow(int job, int k) throws IOException {
        sink.text(instance.jobName(job));
        amountOrBlank(instance.hasDue(job), instance.due(job));
        switch (layout) {
            case WIDE -> writeAllTimes(job);
            case LONG -> {
                sink.text(instance.machineName(instance.eligibleMachine(job, k)));
                amountOrBlank(true, instance.eligibleTime(job, k));
            }
            case ONE_TIME -> amountOrBlank(true, instance.work(job));
        }
        if (hasPins) {
            sink.text(full.pinnedMachine(job) < 0 ? "" : instance.machineName(full.pinnedMachine(job)));
        }
        if (full.hasReleases()) {
            amountOrBlank(full.release(job) > 0, full.release(job));
        }
        if (hasFamilies) {
            sink.text(full.family(job).orElse(""));
        }
        if (hasOwnSetups) {
            amountOrBlank(true, full.ownSetup(job));
        }
        if (full.hasWeights()) {
            sink.number(problem.weight(job));
        }
        for (List<String> values : texts.values()) {
            sink.text(values.get(job));
        }
        sink.endRow();
    }

    private void writeAllTimes(int job) throws IOException {
        for (int machine = 0, k = 0; machine < instance.machineCount(); machine++) {
            boolean canRun = k < instance.eligibleCount(job) && instance.eligibleMachine(job, k) == machine;
            amountOrBlank(canRun, canRun ? instance.eligibleTime(job, k++) : 0);
        }
    }

    private void amountOrBlank(boolean present, long ticks) throws IOException {
        if (present) {
            sink.number(scale.toUnits(ticks));
        } else {
            sink.text("");
        }
    }

    private void setting(String key, String value) throws IOException {
        sink.text(key);
        sink.text(value);
        sink.endRow();
    }

    private double speed(int machine) {
        return instance.hasSpeeds() ? instance.speed(machine) : 1;
    }

    private IntStream jobs() {
        return IntStream.range(0, instance.jobCount());
    }

    private IntStream machines() {
        return IntStream.range(0, instance.machineCount());
    }
}
