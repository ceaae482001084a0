package org.lmaxsolver.io.columns;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.common.Texts;

/** The names of the sheets that describe a workbook's shop. */
public final class ShopSheets {
    public static final List<String> SETUPS = List.of("Setups", "Changeovers", "Setup times", "Rüstzeiten");
    public static final List<String> MACHINES = List.of("Machines", "Maschinen", "Máquinas", "Makineler", "설비");

    private ShopSheets() {}

    static boolean isOne(@Nullable String sheet) {
        return sheet != null
                && Stream.concat(SETUPS.stream(), MACHINES.stream())
                        .map(Texts::fold)
                        .anyMatch(Texts.fold(sheet)::equals);
    }
}
