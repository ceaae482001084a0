package org.lmaxsolver.io.parsed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.common.FileLimits;
import org.lmaxsolver.io.values.Amount;
import org.lmaxsolver.io.values.PlainNumber;

/**
 * The processing times of a file in the order that they were read. Only the pairs that the file lists take memory. A
 * group is the times that one row gave to one job.
 */
public final class ParsedTimes {
    /** Stands for the machine of a time that holds on any machine, divided by its speed. */
    public static final int ANY_MACHINE = -1;

    private final AmountList amounts = new AmountList();

    private final IntArrayList jobOfGroup = new IntArrayList();
    private final LongArrayList rowOfGroup = new LongArrayList();
    private final IntArrayList firstOfGroup = new IntArrayList();
    /** Not stored while every group lists machines 0, 1, 2 and so on, as in a full table. */
    private @Nullable IntArrayList machines;

    private int capacity;
    private int groupStart;

    /** Makes room for this many times at once, which spares a large file the copies of a growing array. */
    public void reserve(long count) {
        capacity = (int) Math.min(count, FileLimits.TIMES);
        amounts.reserve(capacity);
    }

    /** Says whose times follow, and from which row. */
    public void beginGroup(int job, long row) {
        jobOfGroup.add(job);
        rowOfGroup.add(row);
        groupStart = amounts.size();
        firstOfGroup.add(groupStart);
    }

    public void add(int machine, Amount time) {
        amounts.set(append(machine), time);
    }

    public void add(int machine, Ratio time, @Nullable Duration unit) {
        amounts.set(append(machine), time, unit);
    }

    /** Adds a time that is packed as a {@link PlainNumber} with a decimal mark, or none. */
    public void add(int machine, long plainNumber, @Nullable Duration unit) {
        amounts.set(append(machine), PlainNumber.digits(plainNumber), PlainNumber.places(plainNumber), unit);
    }

    /** Returns the rough sum of the times on each machine, in seconds if they have units; the last is for any. */
    public double[] totals(int machineCount, @Nullable Duration fileUnit) {
        double[] totals = new double[machineCount + 1];
        for (int group = 0; group < jobOfGroup.size(); group++) {
            for (int entry = first(group); entry < end(group); entry++) {
                int machine = machine(group, entry);
                totals[machine == ANY_MACHINE ? machineCount : machine] +=
                        amounts.get(entry).comparable(fileUnit).doubleValue();
            }
        }
        return totals;
    }

    public int machine(int group, int entry) {
        return machines == null ? entry - first(group) : machines.getInt(entry);
    }

    /** Tells whether a group is one time for any machine. */
    public boolean isWork(int group) {
        return end(group) > first(group) && machine(group, first(group)) == ANY_MACHINE;
    }

    public AmountList amounts() {
        return amounts;
    }

    public int groupCount() {
        return jobOfGroup.size();
    }

    public int jobOf(int group) {
        return jobOfGroup.getInt(group);
    }

    public long rowOf(int group) {
        return rowOfGroup.getLong(group);
    }

    public int first(int group) {
        return firstOfGroup.getInt(group);
    }

    public int end(int group) {
        return group + 1 < firstOfGroup.size() ? first(group + 1) : amounts.size();
    }

    /** Returns the groups by job, and within a job by row. */
    public int[] groupsByJob() {
        int[] groups = new int[jobOfGroup.size()];
        Arrays.setAll(groups, group -> group);
        IntArrays.mergeSort(groups, (a, b) -> Integer.compare(jobOfGroup.getInt(a), jobOfGroup.getInt(b)));
        return groups;
    }

    private int append(int machine) {
        if (amounts.size() == FileLimits.TIMES) {
            throw new IllegalArgumentException("is past the limit of " + FileLimits.TIMES + " times in a file");
        }
        if (machines == null && machine != amounts.size() - groupStart) {
            machines = spellOutMachines();
        }
        if (machines != null) {
            machines.add(machine);
        }
        return amounts.addAbsent();
    }

    private IntArrayList spellOutMachines() {
        IntArrayList listed = new IntArrayList(capacity);
        for (int group = 0; group < jobOfGroup.size(); group++) {
            IntStream.range(0, end(group) - first(group)).forEach(listed::add);
        }
        return listed;
    }
}
