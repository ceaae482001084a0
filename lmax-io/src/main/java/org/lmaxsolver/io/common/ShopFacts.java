package org.lmaxsolver.io.common;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.SetupTable;
import org.lmaxsolver.core.Shifts;
import org.lmaxsolver.io.TimeScale;

/** What the writers need to know of an instance's shop as a whole. */
public final class ShopFacts {
    private ShopFacts() {}

    /** Tells whether an instance has anything that version 1 of the file forms cannot hold. */
    public static boolean isShop(Instance instance) {
        return instance.hasReleases()
                || instance.hasSetups()
                || instance.hasBreaks()
                || instance.hasWeights()
                || !families(instance).isEmpty();
    }

    public static boolean jobsHaveFamilies(Instance instance) {
        return IntStream.range(0, instance.jobCount())
                .anyMatch(job -> instance.family(job).isPresent());
    }

    /** Returns the families of the tables, the jobs and the machines. */
    public static Set<String> families(Instance instance) {
        Set<String> families = new LinkedHashSet<>();
        tables(instance).keySet().forEach(table -> families.addAll(table.families()));
        IntStream.range(0, instance.jobCount())
                .forEach(job -> instance.family(job).ifPresent(families::add));
        IntStream.range(0, instance.machineCount())
                .forEach(machine -> instance.machineFamily(machine).ifPresent(families::add));
        return families;
    }

    /** Tells whether a reader would take two of these names for one, unless they were listed first. */
    public static boolean lookAlike(Collection<String> names) {
        return names.stream().map(Texts::fold).distinct().count() < names.size();
    }

    /** Returns each setup table with the names of its machines, or with none if all machines have it. */
    public static Map<SetupTable, List<String>> tables(Instance instance) {
        Map<SetupTable, List<String>> tables = new LinkedHashMap<>();
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            Optional<SetupTable> table = instance.setupTable(machine);
            if (table.isPresent()) {
                tables.computeIfAbsent(table.get(), key -> new ArrayList<>()).add(instance.machineName(machine));
            }
        }
        tables.replaceAll((table, machines) -> machines.size() == instance.machineCount() ? List.of() : machines);
        return tables;
    }

    public static boolean hasInitialSetups(SetupTable table) {
        return IntStream.range(0, table.families().size()).anyMatch(family -> table.initial(family) > 0);
    }

    /** Spells shifts, with their zone if it is not the plan's. */
    public static String spell(Shifts shifts, TimeScale scale) {
        ZoneId zone = scale.start().map(ZonedDateTime::getZone).orElse(ZoneOffset.UTC);
        return shifts.zone().equals(zone) ? shifts.text() : shifts.toString();
    }

    /** Refuses, before anything is written, shifts that a file could not place on the calendar. */
    public static void requireCalendar(Instance instance, TimeScale scale) {
        boolean needsStart = IntStream.range(0, instance.machineCount())
                .mapToObj(instance::workingTime)
                .anyMatch(clock -> clock.shifts().isPresent() && !clock.isNeverOpen());
        if (needsStart && scale.start().isEmpty()) {
            throw new IllegalArgumentException("the instance has shifts, so its time scale needs a unit and a start");
        }
    }
}
