package org.lmaxsolver.core;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The time that a machine needs to change from one family of jobs to another.
 *
 * <p>A table need not be symmetric, may charge between two jobs of one family, and may make a detour through a third
 * family quicker than the direct change. Families are indexed from 0, in the order given to {@link
 * InstanceBuilder#setupTable}. Tables are immutable, and equal when their families, in order, and their times are.
 */
public final class SetupTable {
    final Map<String, Integer> indices;
    /** A row for each family that is left, and then one of the initial setups. */
    final CompactLongs times;

    final long longest;
    private final List<String> families;
    private final int size;
    private final int hash;

    SetupTable(List<String> families, Map<String, Integer> indices, CompactLongs times) {
        this.families = families;
        this.indices = indices;
        this.times = times;
        size = families.size();
        long most = 0;
        int sum = families.hashCode();
        for (int cell = 0; cell < times.length(); cell++) {
            most = Math.max(most, times.get(cell));
            sum = 31 * sum + Long.hashCode(times.get(cell));
        }
        longest = most;
        hash = sum;
    }

    /** Returns the families, in a list that cannot be changed. */
    public List<String> families() {
        return families;
    }

    /** Returns the index of the family, or -1 if the table lacks it. */
    public int indexOf(String family) {
        return indices.getOrDefault(family, -1);
    }

    /** Returns the setup between a job of one family and a job of the next. */
    public long time(int from, int to) {
        return times.get(Objects.checkIndex(from, size) * size + Objects.checkIndex(to, size));
    }

    /** Returns the setup before the first job of a machine that is not set up for any family. */
    public long initial(int to) {
        return times.get(size * size + Objects.checkIndex(to, size));
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof SetupTable that
                        && hash == that.hash
                        && families.equals(that.families)
                        && times.hasSameValues(that.times));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return "SetupTable[" + size + " families]";
    }
}
