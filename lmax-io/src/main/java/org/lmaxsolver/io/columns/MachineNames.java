package org.lmaxsolver.io.columns;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.values.ValueReader;

/** Takes apart a cell that lists machines: {@code Saw, Drill}, or with {@code ;}, {@code /} or {@code |}. */
public final class MachineNames {
    private static final Pattern BETWEEN = Pattern.compile("[,;|\\n]| or ");
    private static final Set<String> ANY = Set.of("any", "all", "*", "alle", "toutes", "todas", "hepsi", "전체");

    private MachineNames() {}

    /** Tells whether a cell leaves a job free to use every machine. */
    public static boolean meansAny(String cell) {
        return ValueReader.isNothing(cell) || ANY.contains(Texts.fold(cell));
    }

    /** Tells quickly that a cell has a name and no separator of any kind. */
    public static boolean isOneName(String cell) {
        for (int at = 0; at < cell.length(); at++) {
            if (",;|/\n".indexOf(cell.charAt(at)) >= 0) {
                return false;
            }
        }
        return !cell.isBlank() && !cell.contains(" or ");
    }

    /** Splits at every separator but the slash, which may be part of a name. */
    public static List<String> split(String cell) {
        return isOneName(cell) ? List.of(cell) : parts(BETWEEN.splitAsStream(cell));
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

    static boolean isList(String cell) {
        return !isOneName(cell) && mentionedIn(List.of(cell)).size() > 1;
    }

    private static List<String> parts(Stream<String> pieces) {
        return pieces.map(String::strip).filter(piece -> !piece.isEmpty()).toList();
    }
}
