package org.lmaxsolver.io.tables;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.columns.Header;
import org.lmaxsolver.io.columns.Heading;
import org.lmaxsolver.io.columns.JobColumns;
import org.lmaxsolver.io.columns.MachineNames;
import org.lmaxsolver.io.columns.Topic;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.common.Words;
import org.lmaxsolver.io.parsed.ParsedMachines;

/** Turns the cells of a machine column, or of a column of allowed machines, into machines. */
final class MachineLists {
    private static final int MOST_REMEMBERED = 100_000;
    private static final Pattern BETWEEN_LETTERS = Pattern.compile("(?<!\\d)[\\p{P}\\s]|[\\p{P}\\s](?!\\d)");
    private static final Pattern NUMBERED = Pattern.compile("\\p{L}+-?\\d+");
    private static final Pattern STRONGER_THAN_COMMA = Pattern.compile("[;|\\n]");
    private static final Pattern DESCRIBED_NAME = Pattern.compile("\\p{Lu}[^,]*, ?\\p{Ll}[^,]*");

    private final ParsedMachines machines;
    private final boolean isComplete;
    private final boolean prefersGroups;
    private final Function<String, List<String>> split;
    private final Map<String, int[]> known = new HashMap<>();

    private MachineLists(
            ParsedMachines machines, boolean isComplete, Heading heading, Function<String, List<String>> split) {
        this.machines = machines;
        this.isComplete = isComplete;
        this.prefersGroups = heading.is(Topic.GROUP) || heading.is(Topic.WORK_CENTRE);
        this.split = split;
    }

    /** For a column of allowed machines, where every separator separates unless it is part of a known name. */
    static MachineLists ofAllowed(ParsedMachines machines, Heading heading, Set<String> cells, Source source) {
        Set<String> whole = cells.stream()
                .map(MachineNames::split)
                .filter(parts -> parts.size() > 1)
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        boolean isComplete = !machines.names().isEmpty();
        if (!isComplete) {
            doubtCommas(cells, source);
        }
        return new MachineLists(machines, isComplete, heading, cell -> splitKeepingKnown(cell, machines)
                .flatMap(part -> (whole.contains(part) && !isComplete) || machines.resolve(part).length > 0
                        ? Stream.of(part)
                        : MachineNames.splitAtSlashes(part).stream())
                .flatMap(part -> splitAtSpaces(part, machines).stream())
                .map(part -> unlessExclusion(part, machines))
                .toList());
    }

    private static Stream<String> splitKeepingKnown(String cell, ParsedMachines machines) {
        return (MachineNames.isBracketed(cell)
                        ? MachineNames.split(cell).stream()
                        : STRONGER_THAN_COMMA.splitAsStream(cell))
                .map(String::strip)
                .flatMap(part ->
                        machines.resolve(part).length > 0 ? Stream.of(part) : MachineNames.split(part).stream());
    }

    private static String unlessExclusion(String name, ParsedMachines machines) {
        if (Words.EXCEPT.matches(name) && machines.resolve(name).length == 0) {
            throw new IllegalArgumentException("says where the job must not run; list the machines that it may use");
        }
        return name;
    }

    private static void doubtCommas(Set<String> cells, Source source) {
        cells.stream()
                .filter(DESCRIBED_NAME.asMatchPredicate())
                .findFirst()
                .ifPresent(cell -> source.guess(Texts.quote(cell)
                        + " is read as a list of machines; if it is one machine, list it in a --machine-table"));
    }

    private static List<String> splitAtSpaces(String part, ParsedMachines machines) {
        List<String> words = List.of(part.split(" +", -1));
        boolean areNames = machines.resolve(part).length == 0
                && words.stream()
                        .allMatch(word -> machines.resolve(word).length > 0
                                || NUMBERED.matcher(word).matches());
        return areNames ? words : List.of(part);
    }

    /** For a machine column, where a separator may as well be part of a name. */
    static MachineLists ofMachineColumn(
            ParsedMachines machines, boolean isComplete, Header header, JobColumns columns, Source source)
            throws IOException {
        int column = columns.of(ColumnRole.MACHINE);
        Set<String> cells = columns.survey.column(column).values();
        var lists =
                new ListsOrNames(machines.names(), cells.stream().allMatch(MachineNames::isOneName) ? Set.of() : cells);
        lists.settle(header, columns.of(ColumnRole.JOB), column, source);
        return new MachineLists(machines, isComplete, header.heading(column), lists::split);
    }

    /** Doubts the machines that only the jobs' cells have named. */
    static void doubtNames(List<String> names, Source source) {
        doubtSpellings(names, "machines", source);
        List<String> odd = names.stream()
                .filter(name -> MachineNames.meansAny(name) || Words.NO_MACHINE.matches(name))
                .map(Texts::quote)
                .toList();
        if (!odd.isEmpty()) {
            source.guess("each of " + Texts.list(odd)
                    + " is read as one machine of its own; list a job's choices as 'Saw, Drill', or"
                    + " the real machines in a --machine-table; Lmax gives no job two machines");
        }
    }

    /** A slip such as "Lathe." makes a machine or a group that does not exist. */
    static void doubtSpellings(Collection<String> names, String kind, Source source) {
        Map<String, String> spellings = new HashMap<>();
        for (String name : names) {
            String other = spellings.putIfAbsent(
                    BETWEEN_LETTERS
                            .matcher(Texts.withoutAccents(Texts.fold(name)))
                            .replaceAll(""),
                    name);
            if (other != null && !Texts.fold(other).equals(Texts.fold(name))) {
                source.guess(Texts.quote(other) + " and " + Texts.quote(name) + " are read as two " + kind
                        + "; spell them alike if they are one");
            }
        }
    }

    /** Returns a cell's machines in rising order. A fault continues a sentence that starts with the cell. */
    int[] resolve(String cell) {
        int[] found = known.get(cell);
        return found != null ? found : resolveNew(cell);
    }

    private int[] resolveNew(String cell) {
        int[] found = lookUp(cell);
        if (found.length == 0) {
            List<String> names = split.apply(cell);
            found = names.size() == 1
                    ? require(names.get(0), cell)
                    : names.stream()
                            .flatMapToInt(name -> Arrays.stream(require(name, cell)))
                            .distinct()
                            .toArray();
        }
        if (found.length == 0) {
            throw new IllegalArgumentException("names no machine");
        }
        Arrays.sort(found);
        if (known.size() < MOST_REMEMBERED) {
            known.put(cell, found);
        }
        return found;
    }

    private int[] lookUp(String name) {
        int[] group = prefersGroups ? machines.group(name) : new int[0];
        return group.length > 0 ? group : machines.resolve(name);
    }

    private int[] require(String name, String cell) {
        int[] found = lookUp(name);
        if (found.length == 0 && isComplete && name.matches("\\d+")) {
            found = machines.resolve("M" + name);
        }
        if (found.length == 0 && isComplete) {
            throw new IllegalArgumentException((name.equals(cell) ? "" : "names " + Texts.quote(name) + ", which ")
                    + "is neither a group nor one of the machines " + Texts.list(machines.names()));
        }
        return found.length > 0 ? found : new int[] {machines.findOrAdd(name)};
    }
}
