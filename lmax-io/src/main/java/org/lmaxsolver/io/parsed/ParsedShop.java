package org.lmaxsolver.io.parsed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** The releases, families and setups of a file. A job that has none of them takes no memory here. */
public final class ParsedShop {
    /** The family that a machine is set up for now, and the place that says so. */
    public record PresentFamily(String place, String machine, String family) {}

    private final NameIndex families = new NameIndex();
    private final IntArrayList familyOfJob = new IntArrayList();
    private final AmountList releases = new AmountList();
    private final AmountList ownSetups = new AmountList();
    private final List<ParsedSetupTable> tables = new ArrayList<>();
    private final List<PresentFamily> presentFamilies = new ArrayList<>();

    public NameIndex families() {
        return families;
    }

    public AmountList releases() {
        return releases;
    }

    public AmountList ownSetups() {
        return ownSetups;
    }

    public List<ParsedSetupTable> tables() {
        return tables;
    }

    public List<PresentFamily> presentFamilies() {
        return presentFamilies;
    }

    public ParsedSetupTable addTable(String place) {
        var table = new ParsedSetupTable(place);
        tables.add(table);
        return table;
    }

    /** Adds a family to a table's own list, where two names that differ only in letter case are two families. */
    public int list(ParsedSetupTable table, String name) {
        if (name.isEmpty()) {
            throw new IllegalArgumentException("is no name for a family");
        }
        int family = families.findOrAdd(name);
        if (table.positionOf(family) >= 0) {
            family = families.add(name);
        }
        if (family < 0) {
            throw new IllegalArgumentException("is listed twice among the families");
        }
        return table.include(family);
    }

    /** Returns a job's family, or -1. */
    public int familyOf(int job) {
        return job < familyOfJob.size() ? familyOfJob.getInt(job) : -1;
    }

    /** Sets a job's family. Returns false, and changes nothing, if it has another already. */
    public boolean setFamily(int job, String name) {
        int family = families.findOrAdd(name);
        while (familyOfJob.size() <= job) {
            familyOfJob.add(-1);
        }
        if (familyOf(job) < 0) {
            familyOfJob.set(job, family);
        }
        return familyOf(job) == family;
    }
}
