package org.lmaxsolver.io.parsed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lmaxsolver.io.common.Texts;

/** Names of machines or of families, in order. A name is found as spelled or, failing that, in any letter case and spacing. */
public final class NameIndex {
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> folded = new HashMap<>();

    /** Adds a name and returns its index, or -1 if it is there already. */
    public int add(String name) {
        int index = names.size();
        if (exact.putIfAbsent(name, index) != null) {
            return -1;
        }
        names.add(name);
        folded.merge(Texts.fold(name), index, (one, other) -> -1);
        return index;
    }

    /** Returns the index, or -1. */
    public int find(String name) {
        Integer index = exact.get(name);
        return index != null ? index : folded.getOrDefault(Texts.fold(name), -1);
    }

    public int findOrAdd(String name) {
        int found = find(name);
        return found >= 0 ? found : add(name);
    }

    public List<String> names() {
        return names;
    }
}
