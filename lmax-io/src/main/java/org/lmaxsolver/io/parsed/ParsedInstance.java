package org.lmaxsolver.io.parsed;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.common.FileLimits;
import org.lmaxsolver.io.values.Amount;

/** An instance as its file gives it, in exact amounts and with the row of each job, whatever the file's form. */
public final class ParsedInstance {
    private final Declarations declarations;
    private final JobNames jobNames = new JobNames();
    private final LongArrayList rowOfJob = new LongArrayList();
    private final AmountList dues = new AmountList();
    private final Int2ObjectMap<String> pins = new Int2ObjectLinkedOpenHashMap<>();

    private final Map<String, List<String>> textColumns = new LinkedHashMap<>();
    private final ParsedMachines machines;
    private final ParsedTimes times = new ParsedTimes();
    private final Int2ObjectMap<int[]> allowed = new Int2ObjectOpenHashMap<>();
    private final ParsedShop shop;
    private final ParsedHours hours;
    private final ParsedWeights weights;
    private final String rowPrefix;
    private @Nullable Duration preferredUnit;

    /** Starts with no jobs; {@code rowPrefix} and a row's number name a place, as in "orders.csv, row ". */
    public ParsedInstance(Source source, Declarations declarations, ParsedShop shop, String rowPrefix)
            throws InvalidFileException {
        this.shop = shop;
        this.declarations = declarations;
        this.machines = new ParsedMachines(source, declarations);
        this.hours = new ParsedHours(declarations);
        this.weights = new ParsedWeights(source.options().worths());
        this.rowPrefix = rowPrefix;
    }

    public ParsedMachines machines() {
        return machines;
    }

    public Declarations declarations() {
        return declarations;
    }

    public JobNames jobNames() {
        return jobNames;
    }

    public AmountList dues() {
        return dues;
    }

    public Int2ObjectMap<String> pins() {
        return pins;
    }

    /** Returns the machines to which jobs with one time are kept, by job. */
    public Int2ObjectMap<int[]> allowed() {
        return allowed;
    }

    public ParsedTimes times() {
        return times;
    }

    public ParsedShop shop() {
        return shop;
    }

    public ParsedWeights weights() {
        return weights;
    }

    public ParsedHours hours() {
        return hours;
    }

    /** Returns all amounts, by what a message calls them. */
    public Map<String, List<AmountList>> amountsByKind() {
        Map<String, List<AmountList>> kinds = new LinkedHashMap<>();
        kinds.put("times", List.of(times.amounts()));
        kinds.put("due dates", List.of(dues));
        kinds.put("ready times", List.of(machines.ready()));
        kinds.put("releases", List.of(shop.releases()));
        kinds.put("setups", List.of(shop.ownSetups()));
        kinds.put(
                "changeovers",
                shop.tables().stream().map(ParsedSetupTable::times).toList());
        kinds.put("breaks", List.of(hours.edges()));
        return kinds;
    }

    public List<AmountList> amounts() {
        return amountsByKind().values().stream().flatMap(List::stream).toList();
    }

    /** Makes room for this many jobs at once. */
    public void reserveJobs(long count) {
        int capacity = (int) Math.min(count, Instance.MAX_JOBS);
        jobNames.reserve(capacity);
        rowOfJob.ensureCapacity(capacity);
        dues.reserve(capacity);
    }

    public int jobCount() {
        return jobNames.size();
    }

    /** Returns a job's index, or -1. */
    public int findJob(String name) {
        return jobNames.find(name);
    }

    public long rowOf(int job) {
        return rowOfJob.getLong(job);
    }

    /** Adds a job whose name is new, and returns its index. */
    public int addJob(String name, long row) {
        if (jobCount() == Instance.MAX_JOBS) {
            throw new IllegalArgumentException("is past the limit of " + Instance.MAX_JOBS + " jobs");
        }

        jobNames.add(name);
        rowOfJob.add(row);
        return dues.addAbsent();
    }

    /** Sets a due date. Returns false, and changes nothing, if the job has another already. */
    public boolean setDue(int job, Amount due) {
        return dues.putOnce(job, due, unit());
    }

    /** Pins a job to a machine that may yet have to appear. Returns false if it is pinned elsewhere already. */
    public boolean setPin(int job, String machine) {
        String earlier = pins.putIfAbsent(job, machine);
        return earlier == null || earlier.equalsIgnoreCase(machine);
    }

    public void addTextColumn(String column) {
        if (!textColumns.containsKey(column) && textColumns.size() == FileLimits.COLUMNS) {
            throw new IllegalArgumentException("is past the limit of " + FileLimits.COLUMNS + " columns");
        }
        textColumns.putIfAbsent(column, new ArrayList<>());
    }

    /** Sets a job's text in a column, unless an earlier row did. */
    public void setText(String column, int job, String text) {
        List<String> values = textColumns.computeIfAbsent(column, name -> new ArrayList<>());
        pad(values, job + 1);
        if (values.get(job).isEmpty()) {
            values.set(job, text);
        }
    }

    public String text(String column, int job) {
        List<String> values = textColumns.getOrDefault(column, List.of());
        return job < values.size() ? values.get(job) : "";
    }

    public Map<String, List<String>> textColumns() {
        textColumns.values().forEach(values -> pad(values, jobCount()));
        return textColumns;
    }

    /** Suggests the unit for output, in case none is given. The first suggestion stands. */
    public void preferUnit(@Nullable Duration unit) {
        preferredUnit = preferredUnit != null ? preferredUnit : unit;
    }

    /** Returns the unit of bare numbers, if the options or the file give one. */
    public @Nullable Duration unit() {
        return declarations.unit();
    }

    public @Nullable Duration preferredUnit() {
        return preferredUnit;
    }

    public InvalidFileException fault(long row, String problem) {
        return new InvalidFileException(rowPrefix + row + ": " + problem);
    }

    private static void pad(List<String> values, int size) {
        while (values.size() < size) {
            values.add("");
        }
    }
}
