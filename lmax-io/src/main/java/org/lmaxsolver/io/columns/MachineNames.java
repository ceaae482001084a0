package org.lmaxsolver.io.columns;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lmaxsolver.io.common.Words;
import org.lmaxsolver.io.values.ValueReader;

/** Takes apart a cell that lists machines: {@code Saw, Drill}, or with {@code ;}, {@code /} or {@code |}, or as a program prints it: {@code ['Saw', 'Drill']}. */
public final class MachineNames {
    private static final Pattern BETWEEN = Pattern.compile("[,;|\\n]| or ");
    private static final Pattern BRACKETED = Pattern.compile("[\\[{(]([^\\[\\]{}()]*)[\\]})]");
    private static final Pattern QUOTED = Pattern.compile("['\"‘“„]([^'\"]+)['\"’”“]");

    private MachineNames() {}

    /** Tells whether a cell leaves a job free to use every machine. */
    public static boolean meansAny(String cell) {
        return ValueReader.isNothing(cell) || Words.ANY.matches(cell);
    }

    /** Tells quickly that a cell has a name, and no separator, bracket or quote round it. */
    public static boolean isOneName(String cell) {
        for (int at = 0; at < cell.length(); at++) {
            if (",;|/\n".indexOf(cell.charAt(at)) >= 0) {
                return false;
            }
        }
        return !cell.isBlank() && !cell.contains(" or ") && "[{('\"‘“„".indexOf(cell.charAt(0)) < 0;
    }

    /** Splits at every separator but the slash, which may be part of a name. */
    public static List<String> split(String cell) {
        if (isOneName(cell)) {
            return List.of(cell);
        }
        String list = inside(BRACKETED, cell);
        // Python's arrays have only spaces between their numbers or quoted names.
        String parted = list.equals(cell)
                ? cell
                : list.matches("[\\d ]+") ? list.replace(' ', ',') : list.replace("' '", "','");
        return parts(BETWEEN.splitAsStream(inside(QUOTED, parted)).map(part -> inside(QUOTED, part.strip())));
    }

    public static List<String> splitAtSlashes(String part) {
        return parts(Arrays.stream(part.split("/", -1)));
    }

    /** Returns every name that these cells could hold. */
    public static Set<String> mentionedIn(Collection<String> cells) {
        return cells.stream()
                .filter(cell -> !meansAny(cell))
                .flatMap(cell -> split(cell).stream())
                .flatMap(part -> splitAtSlashes(part).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public static boolean isBracketed(String cell) {
        return BRACKETED.matcher(cell).matches();
    }

    static boolean isList(String cell) {
        return !isOneName(cell) && mentionedIn(List.of(cell)).size() > 1;
    }

    private static String inside(Pattern wrapping, String text) {
        Matcher wrapped = wrapping.matcher(text);
        return wrapped.matches() ? wrapped.group(1) : text;
    }

    private static List<String> parts(Stream<String> pieces) {
        return pieces.map(String::strip).filter(piece -> !piece.isEmpty()).toList();
    }
}
