package org.lmaxsolver.io.columns;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.common.Vocabulary;

/** The names of the sheets that describe a workbook's shop. */
public final class ShopSheets {
    public static final List<String> SETUPS = Vocabulary.list("setup-sheets");
    public static final List<String> MACHINES = Vocabulary.list("machine-sheets");

    /** The template's instructions. */
    public static final String HELP = "Lmax help";

    private ShopSheets() {}

    static boolean isOne(@Nullable String sheet) {
        return sheet != null
                && Stream.of(SETUPS, MACHINES, List.of(HELP))
                        .flatMap(List::stream)
                        .map(Texts::fold)
                        .anyMatch(Texts.fold(sheet)::equals);
    }
}
