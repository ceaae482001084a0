package org.lmaxsolver.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers the families, so that a setup is found without looking at a name. */
final class Families {
    static final int NONE = -1;

    /** Where the families of a range of numbers stand in one table. */
    static final class Positions {
        private final int first;
        private final int[] positions;

        private Positions(int[] numbers) {
            first = Arrays.stream(numbers).min().orElse(0);
            int count = Arrays.stream(numbers).max().orElse(0) - first + 1;
            positions = InstanceLimits.allocate(4L * count, () -> new int[count]);
            Arrays.fill(positions, -1);
            for (int position = 0; position < numbers.length; position++) {
                positions[numbers[position] - first] = position;
            }
        }

        /** The family's index in the table, or -1. */
        int of(int family) {
            int at = family - first;
            return at >= 0 && at < positions.length ? positions[at] : -1;
        }
    }

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final Map<List<String>, Positions> positions = new HashMap<>();

    int number(@Nullable String name) {
        if (name == null) {
            return NONE;
        }
        Integer known = numbers.putIfAbsent(name, names.size());
        if (known == null) {
            names.add(name);
        }
        return Objects.requireNonNullElse(known, names.size() - 1);
    }

    /** Number the tables' families before any others, to keep each table's range short. */
    Positions positionsIn(SetupTable table) {
        return positions.computeIfAbsent(
                table.families(),
                listed -> new Positions(listed.stream().mapToInt(this::number).toArray()));
    }

    String[] names() {
        return names.toArray(String[]::new);
    }
}
