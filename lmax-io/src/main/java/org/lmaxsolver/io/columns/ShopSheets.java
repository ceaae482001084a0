package org.lmaxsolver.io.columns;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.common.Texts;

/** The names of the sheets that describe a workbook's shop. */
public final class ShopSheets {
    public static final List<String> SETUPS = List.of(
            "Setups",
            "Changeovers",
            "Setup times",
            "Changeover times",
            "Setup matrix",
            "Changeover matrix",
            "Rüstzeiten",
            "Rüstmatrix");
    public static final List<String> MACHINES = List.of("Machines", "Maschinen", "Máquinas", "Makineler", "설비");

    private static final Pattern HOURS = Pattern.compile(
            ".*(holiday|calendar|shift|downtime|maintenance|closed|feiertag|kalender|schicht|wartung|calendrier|turno|vardiya).*");

    private ShopSheets() {}

    static boolean isAboutHours(String sheet) {
        return HOURS.matcher(Texts.fold(sheet)).matches();
    }

    static boolean isOne(@Nullable String sheet) {
        return sheet != null
                && Stream.concat(SETUPS.stream(), MACHINES.stream())
                        .map(Texts::fold)
                        .anyMatch(Texts.fold(sheet)::equals);
    }
}
