package org.lmaxsolver.io.parsed;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Jobs' names in order, found by exact spelling. The index holds only numbers: a table of a million references,
 * filled in random order, keeps the garbage collector busy and misses the cache on every probe.
 */
public final class JobNames {
    private final List<String> names = new ArrayList<>();
    private final Int2IntOpenHashMap lastWithHash = new Int2IntOpenHashMap();
    private final IntArrayList previousWithHash = new IntArrayList();

    public JobNames() {
        lastWithHash.defaultReturnValue(-1);
    }

    public void reserve(int capacity) {
        lastWithHash.ensureCapacity(capacity);
        previousWithHash.ensureCapacity(capacity);
    }

    public void add(String name) {
        previousWithHash.add(lastWithHash.put(name.hashCode(), names.size()));
        names.add(name);
    }

    /** Returns the index, or -1. */
    public int find(String name) {
        int job = lastWithHash.get(name.hashCode());
        while (job >= 0 && !names.get(job).equals(name)) {
            job = previousWithHash.getInt(job);
        }
        return job;
    }

    public String get(int job) {
        return names.get(job);
    }

    public int size() {
        return names.size();
    }
}
