package org.lmaxsolver.io.tables;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.columns.Header;
import org.lmaxsolver.io.columns.Heading;
import org.lmaxsolver.io.columns.MachineEvidence;
import org.lmaxsolver.io.columns.MachineNames;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.common.Words;

/** Tells a list in a machine column, {@code Saw, Drill}, from a machine's name, {@code Cut/Weld} or {@code Mill, large}. */
final class ListsOrNames {
    private final Set<String> listed;
    private final Set<String> cells;

    /** In how many different cells each name stands, alone or in what could be a list. */
    private final Map<String, Integer> mentions = new HashMap<>();

    /** Whether the cells look like "Hale, Ann" and "Voss, Jo": pairs that share nothing and sound like no machines. */
    private final boolean arePeople;

    private final boolean arePaths;

    private boolean splits = true;
    private boolean jobsRepeat;

    ListsOrNames(List<String> machines, Set<String> cells) {
        listed = machines.stream().map(Texts::fold).collect(Collectors.toSet());
        this.cells = cells;
        for (String cell : cells) {
            Set<String> names = MachineNames.mentionedIn(List.of(cell));
            // "Cut/Weld 1" and "Cut/Weld 2" do not vouch for a machine called Cut.
            if (names.size() == 1
                    || MachineNames.split(cell).size() > 1
                    || cells.stream().filter(other -> sharesFirst(cell, other)).count() == 1) {
                names.forEach(name -> mentions.merge(Texts.fold(name), 1, Integer::sum));
            }
        }
        arePaths = listed.isEmpty() && arePaths(cells);
        arePeople = cells.size() > 1 && cells.stream().map(MachineNames::split).allMatch(this::couldBePerson);
    }

    private boolean couldBePerson(List<String> parts) {
        return parts.size() == 2
                && parts.stream()
                        .noneMatch(part -> standsElsewhere(part)
                                || !part.matches("\\D+")
                                || MachineEvidence.isNamedLikeMachine(Heading.of(part)));
    }

    private static boolean sharesFirst(String cell, String other) {
        return other.startsWith(cell.substring(0, cell.indexOf('/') + 1));
    }

    /** Reads every cell as one name after all, if lists would give some job two times on one machine. */
    void settle(Header header, int job, int column, Source source) throws IOException {
        if (cells.stream().anyMatch(cell -> split(cell).size() > 1)) {
            Set<String> jobs = new HashSet<>();
            Set<List<String>> pairs = new HashSet<>();
            boolean[] clash = {false};
            header.forEachRow(row -> {
                String name = Texts.fold(row.text(job));
                clash[0] |= !split(row.text(column)).stream()
                                .map(Texts::fold)
                                .distinct()
                                .allMatch(machine -> pairs.add(List.of(name, machine)))
                        && !name.isEmpty();
                jobsRepeat |= !jobs.add(name) && !name.isEmpty();
            });
            splits = !clash[0];
        }
        cells.stream()
                .filter(cell -> split(cell).size() > 1
                        && !MachineNames.isBracketed(cell)
                        && !listed.containsAll(
                                split(cell).stream().map(Texts::fold).toList()))
                .findFirst()
                .ifPresent(cell -> source.guess(
                        "values such as " + Texts.quote(cell)
                                + " are read as lists of machines, any of which will do; if it is one, list it in a --machine-table",
                        jobsRepeat ? new String[0] : new String[] {"--allowed-column", header.nameForOption(column)}));
        cells.stream()
                .filter(cell -> split(cell).size() == 1 && !listed.contains(Texts.fold(cell)))
                .filter(cell -> MachineNames.mentionedIn(List.of(cell)).size() > 1)
                .findFirst()
                .ifPresent(cell -> source.guess(Texts.quote(cell) + " is read as one machine; if it is a list, add"
                        + " --allowed-column " + header.argument(column)));
    }

    List<String> split(String cell) {
        if (MachineNames.isOneName(cell)) {
            return List.of(cell);
        }
        List<String> parts = MachineNames.split(cell);
        if (!splits || parts.isEmpty() || listed.contains(Texts.fold(cell))) {
            return List.of(cell);
        }
        if (MachineNames.isBracketed(cell)) {
            return parts;
        }
        if (parts.size() > 1) {
            // Where a job has a row for each machine, a list is less likely.
            boolean isOne = describesOne(parts) || arePeople || (jobsRepeat && couldBePerson(parts));
            return cell.contains(",") && isOne ? List.of(cell) : parts;
        }
        parts = MachineNames.splitAtSlashes(cell);
        long vouched = parts.stream().filter(this::standsElsewhere).count();
        boolean isList = vouched == parts.size()
                || (!jobsRepeat && ((vouched > 0 && !describesOne(parts)) || areNumberedAlike(parts)));
        return parts.size() > 1 && isList && !arePaths ? parts : List.of(cell);
    }

    /** "M1/M2" and "Lathe 1/Lathe 3" are hardly one machine. */
    private static boolean areNumberedAlike(List<String> parts) {
        Set<String> stems = parts.stream().map(part -> Heading.of(part).stem()).collect(Collectors.toSet());
        return stems.size() == 1 && !stems.contains("");
    }

    /** In "Mill, large" and "Press 2,5 t", what follows the name is no name. */
    private boolean describesOne(List<String> parts) {
        char first = parts.get(0).charAt(0);
        return parts.stream()
                .skip(1)
                .anyMatch(part -> !listed.contains(Texts.fold(part))
                        && !cells.contains(part)
                        && ((Character.isUpperCase(first) && Character.isLowerCase(part.charAt(0)))
                                || (Words.PLACE.matches(part) && !Words.PLACE.matches(parts.get(0)))
                                || part.matches("(\\p{L}\\. ?)+")
                                || isShortSuffix(parts.get(0), part)
                                || (Character.isLetter(first) && Character.isDigit(part.charAt(0)))));
    }

    /** As in "Leeds, UK" and "Smith, J", but not "Saw, QC". */
    private boolean isShortSuffix(String name, String part) {
        return part.matches("\\p{Lu}{1,2}")
                && name.matches("\\p{Lu}\\p{Ll}\\D*")
                && !standsElsewhere(name)
                && !MachineEvidence.isNamedLikeMachine(Heading.of(name))
                && cells.stream().noneMatch(cell -> cell.startsWith(part + ","));
    }

    /** "H1/M1" and "H2/M1" are a hall and a machine in it: each side is numbered in its own way. */
    private static boolean arePaths(Set<String> cells) {
        Set<List<String>> stems = cells.stream()
                .map(cell -> MachineNames.splitAtSlashes(cell).stream()
                        .map(part -> Heading.of(part).stem())
                        .toList())
                .collect(Collectors.toSet());
        return stems.size() == 1
                && stems.stream()
                        .allMatch(each -> !each.contains("") && Set.copyOf(each).size() > 1);
    }

    private boolean standsElsewhere(String name) {
        return listed.contains(Texts.fold(name))
                || cells.contains(name)
                || mentions.getOrDefault(Texts.fold(name), 0) > 1;
    }
}
