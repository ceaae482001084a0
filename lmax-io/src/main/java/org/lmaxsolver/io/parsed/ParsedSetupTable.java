package org.lmaxsolver.io.parsed;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.lmaxsolver.core.Instance;

/** One table of changeovers as its file gives it. Families are numbered as in {@link ParsedShop#families}. */
public final class ParsedSetupTable {
    public static final String IF_FORBIDDEN =
            "if the changeover is forbidden, give it a large time, longer than the whole plan,"
                    + " and it is used only where no other order of the jobs is possible";

    /** In place of the family that is left: the setup before a machine's first job. */
    public static final int INITIAL = -1;

    private final String place;
    private final List<String> machines = new ArrayList<>();
    private final IntArrayList families = new IntArrayList();
    private final Int2IntOpenHashMap positions = new Int2IntOpenHashMap();
    private final Int2ObjectMap<String> placeOfPosition = new Int2ObjectOpenHashMap<>();
    private final AmountList times = new AmountList();

    ParsedSetupTable(String place) {
        this.place = place;
        positions.defaultReturnValue(-1);
    }

    public String place() {
        return place;
    }

    /** Returns the machines or groups that have this table, to be added to. None means all that have no other. */
    public List<String> machines() {
        return machines;
    }

    public IntList families() {
        return families;
    }

    /** Returns a family's position in this table, or -1. */
    public int positionOf(int family) {
        return positions.get(family);
    }

    /** Returns a family's position, after adding it if it is new. */
    public int include(int family) {
        if (!positions.containsKey(family)) {
            if (families.size() == Instance.MAX_FAMILIES) {
                throw new IllegalArgumentException(
                        "is past the limit of " + Instance.MAX_FAMILIES + " families in a table");
            }
            positions.put(family, families.size());
            families.add(family);
        }
        return positions.get(family);
    }

    /** Records where the changeovers from a position begin, for the message if one is missing. */
    public void locate(int from, Supplier<String> where) {
        if (!placeOfPosition.containsKey(from)) {
            placeOfPosition.put(from, where.get());
        }
    }

    public String placeOf(int from) {
        return placeOfPosition.getOrDefault(from, place);
    }

    public AmountList times() {
        return times;
    }

    /** Numbers the cells in growing squares, so that a new family moves none of them. */
    public static int cell(int from, int to) {
        int row = from + 1;
        return row < to ? to * to + row : row * row + row + to;
    }

    /** Takes from a more general table all that this one does not say. */
    public void inherit(ParsedSetupTable general) {
        int[] position = general.families.intStream().map(this::include).toArray();
        for (int from = INITIAL; from < position.length; from++) {
            for (int to = 0; to < position.length; to++) {
                int own = cell(from == INITIAL ? INITIAL : position[from], position[to]);
                if (times.isAbsent(own) && !general.times.isAbsent(cell(from, to))) {
                    times.put(own, general.times.get(cell(from, to)));
                }
            }
        }
    }
}
