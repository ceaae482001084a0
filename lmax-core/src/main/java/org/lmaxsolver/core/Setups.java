package org.lmaxsolver.core;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The families of jobs and machines, the jobs' own setups and the tables: all that decides a setup. */
final class Setups {
    static final Setups NONE = new Setups(SetupTables.NONE, new String[0], new String[0], new long[0]);

    final SetupTables tables;
    /** Whether some setup is above 0. */
    final boolean any;

    private final SetupTable[] distinct;
    private final Families.Positions[] positions;
    private final String[] familyNames;
    // Each of these three is empty if it would hold nothing.
    private final int[] familyOfJob;
    private final int[] familyOfMachine;
    private final long[] own;

    Setups(SetupTables tables, @Nullable String[] ofJob, @Nullable String[] ofMachine, long[] own) {
        this.tables = tables;
        var families = new Families();
        distinct = tables.distinct.toArray(SetupTable[]::new);
        positions = tables.distinct.stream().map(families::positionsIn).toArray(Families.Positions[]::new);
        familyOfJob = numbers(families, ofJob);
        familyOfMachine = numbers(families, ofMachine);
        familyNames = families.names();
        this.own = Arrays.stream(own).anyMatch(setup -> setup > 0) ? own : new long[0];
        any = this.own.length > 0 || longestInTables() > 0;
    }

    private static int[] numbers(Families families, @Nullable String[] names) {
        int[] numbers = new int[names.length];
        Arrays.setAll(numbers, index -> families.number(names[index]));
        return Arrays.stream(numbers).allMatch(number -> number == Families.NONE) ? new int[0] : numbers;
    }

    int familyOfJob(int job) {
        return familyOfJob.length == 0 ? Families.NONE : familyOfJob[job];
    }

    int familyOfMachine(int machine) {
        return familyOfMachine.length == 0 ? Families.NONE : familyOfMachine[machine];
    }

    @Nullable
    String name(int family) {
        return family == Families.NONE ? null : familyNames[family];
    }

    long own(int job) {
        return own.length == 0 ? 0 : own[job];
    }

    long longestInTables() {
        return Arrays.stream(distinct).mapToLong(table -> table.longest).max().orElse(0);
    }

    /** The setup before a job, or -1 if the machine's table lacks the family of either job. */
    long time(int machine, int previousJob, int job) {
        int from = previousJob < 0 ? familyOfMachine(machine) : familyOfJob(previousJob);
        int to = familyOfJob(job);
        long time = from == to && to != Families.NONE ? 0 : own(job);
        int place = tables.placeOf(machine);
        if (place < 0) {
            return time;
        }
        int row = positions[place].of(from);
        int column = positions[place].of(to);
        if (column < 0 || (row < 0 && previousJob >= 0)) {
            return -1;
        }
        return time + (row < 0 ? distinct[place].initial(column) : distinct[place].time(row, column));
    }

    /** Refuses a machine or a job whose family is not in a table that it needs. */
    void checkFamilies(Instance instance) {
        if (distinct.length == 0) {
            return;
        }
        boolean[] inUse = new boolean[distinct.length];
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            if (familyOfMachine(machine) != Families.NONE && lacks(machine, familyOfMachine(machine))) {
                throw new IllegalArgumentException("machine " + instance.machineName(machine) + " is set up for family "
                        + name(familyOfMachine(machine)) + ", which its setup table lacks");
            }
            if (tables.placeOf(machine) >= 0 && !instance.workingTime(machine).isNeverOpen()) {
                inUse[tables.placeOf(machine)] = true;
            }
        }
        // A family that is in every table spares its jobs the walk over their machines.
        int[] used =
                IntStream.range(0, inUse.length).filter(place -> inUse[place]).toArray();
        boolean[] inAll = new boolean[familyNames.length + 1];
        for (int index = 0; index < inAll.length; index++) {
            int family = index - 1;
            inAll[index] = Arrays.stream(used).allMatch(place -> positions[place].of(family) >= 0);
        }
        for (int job = 0; job < instance.jobCount(); job++) {
            for (int k = 0; !inAll[familyOfJob(job) + 1] && k < instance.eligibleCount(job); k++) {
                if (lacks(instance.eligibleMachine(job, k), familyOfJob(job))) {
                    throw notInTable(instance, job, instance.eligibleMachine(job, k));
                }
            }
        }
    }

    boolean lacks(int machine, int family) {
        return tables.placeOf(machine) >= 0 && positions[tables.placeOf(machine)].of(family) < 0;
    }

    IllegalArgumentException notInTable(Instance instance, int job, int machine) {
        String family = name(familyOfJob(job));
        return new IllegalArgumentException("job " + instance.jobName(job)
                + (family == null
                        ? " has no family, but needs one for the setup table of machine "
                                + instance.machineName(machine)
                        : " is of family " + family + ", which the setup table of machine "
                                + instance.machineName(machine) + " lacks"));
    }

    /** Families are numbered in an order that depends on the content alone. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Setups that
                && Arrays.equals(familyNames, that.familyNames)
                && Arrays.equals(familyOfJob, that.familyOfJob)
                && Arrays.equals(familyOfMachine, that.familyOfMachine)
                && Arrays.equals(own, that.own)
                && tables.equals(that.tables);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Arrays.hashCode(familyOfJob) + Arrays.hashCode(own)) + tables.hashCode();
    }
}
