package org.lmaxsolver.io.draft;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.source.Limits;
import org.lmaxsolver.io.source.Source;
import org.lmaxsolver.io.value.Amount;

/** An instance as its file gives it, in exact amounts and with the row of each job, whatever the file's form. */
public final class Draft {
    final Setup setup;
    final JobNames jobNames = new JobNames();
    final LongArrayList rowOfJob = new LongArrayList();
    final Amounts dues = new Amounts();
    final Int2ObjectMap<String> pins = new Int2ObjectLinkedOpenHashMap<>();

    private final Map<String, List<String>> textColumns = new LinkedHashMap<>();
    private final Shop shop;
    private final Times times = new Times();
    private final String rowPrefix;
    private @Nullable Duration preferredUnit;

    /** Starts a draft; {@code rowPrefix} and a row's number name a place, as in "orders.csv, row ". */
    public Draft(Source source, Setup setup, String rowPrefix) throws InvalidFileException {
        this.setup = setup;
        this.shop = new Shop(source, setup);
        this.rowPrefix = rowPrefix;
    }

    public Shop shop() {
        return shop;
    }

    public Times times() {
        return times;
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
        if (dues.isAbsent(job)) {
            dues.set(job, due);
            return true;
        }
        return dues.get(job).comparable(unit()).compareTo(due.comparable(unit())) == 0;
    }

    /** Pins a job to a machine that may yet have to appear. Returns false if it is pinned elsewhere already. */
    public boolean setPin(int job, String machine) {
        String earlier = pins.putIfAbsent(job, machine);
        return earlier == null || earlier.equalsIgnoreCase(machine);
    }

    public void addTextColumn(String column) {
        if (!textColumns.containsKey(column) && textColumns.size() == Limits.COLUMNS) {
            throw new IllegalArgumentException("is past the limit of " + Limits.COLUMNS + " columns");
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
        return setup.unit();
    }

    @Nullable
    Duration preferredUnit() {
        return preferredUnit;
    }

    InvalidFileException fault(long row, String problem) {
        return new InvalidFileException(rowPrefix + row + ": " + problem);
    }

    private static void pad(List<String> values, int size) {
        while (values.size() < size) {
            values.add("");
        }
    }
}
