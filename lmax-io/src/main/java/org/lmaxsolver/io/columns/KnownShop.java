package org.lmaxsolver.io.columns;

import java.util.List;
import org.lmaxsolver.io.parsed.NameIndex;

/**
 * What is known of the shop before the jobs are read, from options, settings and other tables.
 *
 * @param machines the machines that options or settings list
 * @param tableNames the machines and groups of the machine table; none without one
 * @param tableHasSpeeds whether the machine table gives a speed other than 1
 * @param families the families of the changeovers, or those that settings list; none without either
 * @param needsFamilies whether those were given outright, and not just found on a sheet that could be about anything
 * @param ignoredInTable what {@code --ignore} names among the columns of the machine table
 */
public record KnownShop(
        NameIndex machines,
        NameIndex tableNames,
        boolean tableHasSpeeds,
        NameIndex families,
        boolean needsFamilies,
        List<String> ignoredInTable) {
    boolean hasMachines() {
        return !machines.names().isEmpty() || !tableNames.names().isEmpty();
    }

    boolean isMachineOrGroup(String name) {
        return machines.find(name) >= 0 || tableNames.find(name) >= 0;
    }
}
