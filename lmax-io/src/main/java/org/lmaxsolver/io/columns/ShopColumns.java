package org.lmaxsolver.io.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Texts;

/** Finds the columns of releases, setups, families and allowed machines. Header and contents must both fit. */
final class ShopColumns {
    private final ColumnUses uses;
    private final Header header;
    private final KnownShop shop;

    ShopColumns(ColumnUses uses) {
        this.uses = uses;
        header = uses.header;
        shop = uses.shop;
    }

    void choose() {
        if (!uses.has(ColumnRole.RELEASE)) {
            List<Integer> found = fitting(Topic.RELEASE, ColumnSurvey::hasNumbersOrDates);
            uses.choose(
                    ColumnRole.RELEASE,
                    found.stream().filter(column -> !isFlag(column)).toList());
        }
        if (!uses.has(ColumnRole.SETUP)) {
            uses.choose(ColumnRole.SETUP, fitting(Topic.SETUP, ColumnSurvey::hasNumbers));
        }
        if (!uses.has(ColumnRole.FAMILY)) {
            chooseFamily();
        }
        if (!uses.has(ColumnRole.ALLOWED)) {
            chooseAllowed();
        }
    }

    private List<Integer> fitting(Topic topic, Predicate<ColumnSurvey> fits) {
        List<Integer> found = new ArrayList<>();
        for (int column : uses.open(topic, fits)) {
            ColumnSurvey values = uses.values(column);
            boolean mostlyText = values.texts > values.amounts + values.dates && !values.hasErrors;
            if (!uses.heading(column).isUnmodelled() && (mostlyText || (values.amounts == 0 && !uses.mayRefuse()))) {
                uses.set(column, ColumnUses.Use.TEXT);
            } else {
                found.add(column);
            }
        }
        return found;
    }

    /** "Available" over ones and zeros says whether, not when. */
    private boolean isFlag(int column) {
        Magnitudes numbers = uses.values(column).magnitudes;
        return uses.heading(column).rank(Topic.RELEASE) > 0 && numbers.least() == 1 && numbers.greatest() == 1;
    }

    private void chooseFamily() {
        List<Integer> headed = new ArrayList<>(uses.open(Topic.FAMILY, values -> true));
        headed.addAll(uses.open(Topic.SETUP, values -> values.texts > 0));
        if (!shop.families().names().isEmpty()) {
            chooseFamilyOfTable(headed);
        }
        if (!uses.has(ColumnRole.FAMILY) && uses.has(ColumnRole.SETUP)) {
            // In a wide table, numbers under "Colour" or "Tool" may be a machine's times.
            List<Integer> found = headed.stream()
                    .filter(column -> !uses.values(column).isEmpty() && uses.isOpen(column))
                    .filter(column -> uses.values(column).texts > 0
                            || uses.heading(column).isLabel()
                            || !JobColumns.isWide(uses))
                    .toList();
            uses.choose(
                    ColumnRole.FAMILY,
                    found.stream()
                            .filter(column -> uses.heading(column).rank(Topic.FAMILY)
                                    == uses.heading(found.get(0)).rank(Topic.FAMILY))
                            .toList());
        }
    }

    private void chooseFamilyOfTable(List<Integer> headed) {
        Optional<Integer> best =
                headed.stream().filter(column -> share(column) > 0).max(Comparator.comparingDouble(this::share));
        if (best.isEmpty()) {
            best = uses.all(ColumnUses.Use.OPEN).stream()
                    .filter(column -> share(column) >= 0.5
                            && (uses.values(column).texts > 0
                                    || uses.heading(column).isLabel()))
                    .max(Comparator.comparingDouble(this::share));
            best.ifPresent(column -> uses.source.guess(
                    header.describe(column) + " is read as the family, since the changeovers list its values",
                    ColumnRole.FAMILY.option(),
                    header.nameForOption(column)));
        }
        if (best.isEmpty() && shop.needsFamilies()) {
            best = headed.stream()
                    .filter(column -> uses.heading(column).key().equals(ColumnRole.FAMILY.label()))
                    .findFirst();
        }
        best.ifPresent(column -> uses.give(ColumnRole.FAMILY, column));
    }

    /** Returns the share of a column's values that are known families. */
    private double share(int column) {
        Set<String> values = uses.values(column).values();
        return (double) values.stream()
                        .filter(value -> shop.families().find(value) >= 0)
                        .count()
                / Math.max(1, values.size());
    }

    private void chooseAllowed() {
        int machine = uses.of(ColumnRole.MACHINE);
        boolean hasSpeeds = shop.tableHasSpeeds()
                || !uses.source.options().machines().speeds().isEmpty();
        if (machine >= 0
                && hasSpeeds
                && !JobColumns.isWide(uses)
                && !uses.named.roles().containsKey(ColumnRole.MACHINE)
                && (uses.values(machine).values().stream().anyMatch(MachineNames::isList) || isAboutGroups(machine))) {
            uses.change(ColumnRole.MACHINE, ColumnRole.ALLOWED);
            return;
        }
        List<Integer> found = new ArrayList<>();
        for (int column : uses.open(Topic.ALLOWED, this::couldNameMachines)) {
            boolean isPlain = uses.heading(column).rank(Topic.ALLOWED) == 0;
            if (staysText() || (JobColumns.isWide(uses) && !namesMachines(column))) {
                if (uses.values(column).texts > 0) {
                    uses.set(column, ColumnUses.Use.TEXT);
                }
            } else if (isPlain || (uses.values(column).texts > 0 && (namesMachines(column) || !shop.hasMachines()))) {
                found.add(column);
            }
        }
        uses.choose(ColumnRole.ALLOWED, found);
        for (Topic topic : List.of(Topic.GROUP, Topic.WORK_CENTRE)) {
            for (int column : uses.open(topic, this::couldNameMachines)) {
                if (uses.lacks(ColumnRole.ALLOWED) && !uses.has(ColumnRole.MACHINE)) {
                    chooseGroup(column);
                }
            }
        }
    }

    private void chooseGroup(int column) {
        boolean isOneKind = uses.values(column).values().size() == 1 && shop.hasMachines();
        if (!staysText() && namesMachines(column)) {
            uses.give(ColumnRole.ALLOWED, column);
        } else if (staysText() || isOneKind || JobColumns.isWide(uses)) {
            if (uses.values(column).texts > 0 || uses.heading(column).isLabel()) {
                uses.set(column, ColumnUses.Use.TEXT);
            }
        } else {
            String question = header.describe(column)
                    + " keeps jobs to a group of machines, but no machine is in such a"
                    + " group; list the machines with their group in a --machine-table, or use --machine-column "
                    + header.argument(column) + " if each group is one machine, or --ignore " + header.argument(column);
            if (shop.hasMachines()) {
                uses.ask(column, "--ignore", question);
            } else {
                uses.suggest(ColumnRole.MACHINE, column, question);
            }
        }
    }

    private boolean isAboutGroups(int column) {
        return uses.heading(column).is(Topic.WORK_CENTRE) && namesMachines(column);
    }

    private boolean staysText() {
        boolean needsNoList =
                JobColumns.isWide(uses) || !shop.machines().names().isEmpty();
        return uses.has(ColumnRole.MACHINE)
                || (!uses.mayRefuse()
                        && needsNoList
                        && shop.tableNames().names().isEmpty());
    }

    private boolean couldNameMachines(ColumnSurvey values) {
        return !MachineNames.mentionedIn(values.values()).stream().allMatch(Contents::isYesOrNo);
    }

    private boolean namesMachines(int column) {
        Set<String> names = new HashSet<>(uses.values(column).values());
        names.addAll(MachineNames.mentionedIn(names));
        Set<String> headers = uses.all(ColumnUses.Use.OPEN).stream()
                .filter(each -> each != column && JobColumns.isWide(uses))
                .map(each -> Texts.fold(uses.heading(each).name()))
                .collect(Collectors.toSet());
        return names.stream()
                .flatMap(name -> Stream.concat(Stream.of(name), Arrays.stream(name.split(" ", -1))))
                .anyMatch(name -> shop.isMachineOrGroup(name) || headers.contains(Texts.fold(name)));
    }
}
