package org.lmaxsolver.core;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The names of the jobs or of the machines. Names that only count from 1 are not stored. */
final class Names {
    static final String JOB_PREFIX = "";
    static final String MACHINE_PREFIX = "M";

    private final String prefix;
    private final int count;
    private final String[] stored;
    private volatile @Nullable Map<String, Integer> indices;

    private Names(String prefix, int count, String[] stored) {
        this.prefix = prefix;
        this.count = count;
        this.stored = stored;
    }

    static Names numbered(String prefix, int count) {
        return new Names(prefix, count, new String[0]);
    }

    static Names of(String prefix, String[] names) {
        for (int index = 0; index < names.length; index++) {
            if (!names[index].equals(prefix + (index + 1))) {
                return new Names(prefix, names.length, names);
            }
        }
        return numbered(prefix, names.length);
    }

    int count() {
        return count;
    }

    String name(int index) {
        return stored.length == 0 ? prefix + (Objects.checkIndex(index, count) + 1) : stored[index];
    }

    int indexOf(String name) {
        if (stored.length == 0) {
            return numberIn(name) - 1;
        }
        Map<String, Integer> known = indices;
        if (known == null) {
            known = new HashMap<>(count + count / 3 + 1);
            for (int index = 0; index < count; index++) {
                known.put(stored[index], index);
            }
            indices = known;
        }
        return known.getOrDefault(name, -1);
    }

    /** The number of a default name, or 0 for any other text. */
    private int numberIn(String name) {
        if (!name.startsWith(prefix)) {
            return 0;
        }
        int number = 0;
        for (int at = prefix.length(); at < name.length(); at++) {
            int digit = name.charAt(at) - '0';
            number = 10 * number + digit;
            if (digit < 0 || digit > 9 || number == 0 || number > count) {
                return 0;
            }
        }
        return number;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Names that && count == that.count && Arrays.equals(stored, that.stored);
    }

    @Override
    public int hashCode() {
        return 31 * count + Arrays.hashCode(stored);
    }
}
