package org.lmaxsolver.io.tables;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.SetupTable;
import org.lmaxsolver.io.TimeScale;
import org.lmaxsolver.io.cells.TableSink;
import org.lmaxsolver.io.cells.TextGuard;
import org.lmaxsolver.io.columns.Heading;
import org.lmaxsolver.io.columns.Preamble;
import org.lmaxsolver.io.columns.ShopSheets;
import org.lmaxsolver.io.common.FileLimits;
import org.lmaxsolver.io.common.ShopFacts;
import org.lmaxsolver.io.values.ValueReader;

/**
 * Writes an instance's changeovers and hours. A workbook gets the sheets Setups and Machines where they read back
 * exactly. Everything else goes in {@code lmax:} rows above the header, which can hold any shop under any names.
 */
final class ShopTableWriter {
    private static final Pattern ORDINARY = Pattern.compile(
            "(?i)(?!start$|initial$|machine|resource|processor)[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]*( [\\p{L}\\p{N}_.-]+)*");
    private static final int MOST_BREAKS_IN_A_CELL = 200;
    private static final int MOST_FAMILIES_ON_A_SHEET = 1000;

    private final Instance instance;
    private final TimeScale scale;
    private final TableSink sink;
    private final Map<SetupTable, List<String>> tables;
    private final Set<String> families;
    private final boolean hasSetupSheet;
    private final boolean hasMachineSheet;

    ShopTableWriter(Instance instance, TimeScale scale, TableSink sink) {
        this.instance = instance;
        this.scale = scale;
        this.sink = sink;
        tables = ShopFacts.tables(instance);
        families = ShopFacts.families(instance);
        boolean suitsSheets = sink.hasSheets() && instance.jobCount() > 0 && areOrdinary(families);
        hasSetupSheet = suitsSheets
                && List.copyOf(tables.values()).equals(List.of(List.of()))
                && families.size() <= MOST_FAMILIES_ON_A_SHEET
                && families.stream()
                        .map(Heading::of)
                        .noneMatch(heading -> heading.unit() != null || SetupTableReader.isListHeader(heading));
        hasMachineSheet = suitsSheets
                && (instance.hasBreaks()
                        || machines().anyMatch(machine -> instance.machineFamily(machine)
                                .isPresent()))
                && areOrdinary(machines().mapToObj(instance::machineName).toList())
                && machines()
                        .allMatch(machine ->
                                instance.workingTime(machine).listedBreaks().length <= 2 * MOST_BREAKS_IN_A_CELL);
    }

    private static boolean areOrdinary(Collection<String> names) {
        return !ShopFacts.lookAlike(names)
                && names.stream()
                        .allMatch(name -> name.length() < FileLimits.NUMBER_CHARS
                                && ORDINARY.matcher(name).matches()
                                && !ValueReader.isNothing(name)
                                && !TextGuard.isTotal(name));
    }

    void writeSettings() throws IOException {
        boolean needsNoList = (!tables.isEmpty() || instance.hasSetups())
                && !ShopFacts.lookAlike(families)
                && families.stream().noneMatch(ValueReader::isNothing);
        for (String family : needsNoList ? Set.<String>of() : families) {
            row(Preamble.FAMILY, family);
        }
        if (!hasMachineSheet) {
            writeMachineSettings();
        }
        if (!hasSetupSheet) {
            for (Map.Entry<SetupTable, List<String>> table : tables.entrySet()) {
                writeTableSettings(table.getKey(), table.getValue());
            }
        }
    }

    private void writeMachineSettings() throws IOException {
        boolean shareHours =
                machines().mapToObj(instance::workingTime).distinct().count() == 1;
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            if (instance.machineFamily(machine).isPresent()) {
                row(Preamble.FAMILY, instance.machineFamily(machine).get(), instance.machineName(machine));
            }
            if (machine == 0 || !shareHours) {
                String name = shareHours ? "" : instance.machineName(machine);
                if (!shiftsOf(machine).isEmpty()) {
                    row(Preamble.SHIFTS, shiftsOf(machine), name);
                }
                for (String span : spansOf(machine)) {
                    row(Preamble.CLOSED, span, name);
                }
            }
        }
    }

    private void writeTableSettings(SetupTable table, List<String> machines) throws IOException {
        sink.text(Preamble.SETUPS);
        row(table.families().toArray(String[]::new));
        for (String machine : machines) {
            row(Preamble.SETUPS_ON, machine);
        }
        for (int from = 0; from < table.families().size(); from++) {
            sink.text(Preamble.FROM);
            writeChangeovers(table, from);
        }
        writeInitial(table, Preamble.INITIAL);
    }

    void writeSheets() throws IOException {
        if (hasMachineSheet) {
            sink.beginSheet(ShopSheets.MACHINES.get(0));
            header(List.of("name", "family", "shifts", "closed"));
            for (int machine = 0; machine < instance.machineCount(); machine++) {
                row(
                        instance.machineName(machine),
                        instance.machineFamily(machine).orElse(""),
                        shiftsOf(machine),
                        String.join("; ", spansOf(machine)));
            }
        }
        if (hasSetupSheet) {
            SetupTable table = tables.keySet().iterator().next();
            sink.beginSheet(ShopSheets.SETUPS.get(0));
            sink.text("from/to");
            header(table.families());
            for (int from = 0; from < table.families().size(); from++) {
                writeChangeovers(table, from);
            }
            writeInitial(table, "start");
        }
    }

    private void writeChangeovers(SetupTable table, int from) throws IOException {
        sink.text(table.families().get(from));
        for (int to = 0; to < table.families().size(); to++) {
            sink.number(scale.toUnits(table.time(from, to)));
        }
        sink.endRow();
    }

    private void writeInitial(SetupTable table, String label) throws IOException {
        if (ShopFacts.hasInitialSetups(table)) {
            sink.text(label);
            for (int to = 0; to < table.families().size(); to++) {
                sink.number(scale.toUnits(table.initial(to)));
            }
            sink.endRow();
        }
    }

    private String shiftsOf(int machine) {
        return instance.workingTime(machine)
                .shifts()
                .map(shifts -> ShopFacts.spell(shifts, scale))
                .orElse("");
    }

    private List<String> spansOf(int machine) {
        long[] edges = instance.workingTime(machine).listedBreaks();
        return IntStream.range(0, edges.length / 2)
                .mapToObj(at -> scale.toUnits(edges[2 * at]).toPlainString() + "/"
                        + scale.toUnits(edges[2 * at + 1]).toPlainString())
                .toList();
    }

    private void header(List<String> cells) throws IOException {
        for (String cell : cells) {
            sink.text(cell);
        }
        sink.endHeader();
    }

    private void row(String... cells) throws IOException {
        int count = cells.length;
        while (cells[count - 1].isEmpty()) {
            count--;
        }
        for (int cell = 0; cell < count; cell++) {
            sink.text(cells[cell]);
        }
        sink.endRow();
    }

    private IntStream machines() {
        return IntStream.range(0, instance.machineCount());
    }
}
