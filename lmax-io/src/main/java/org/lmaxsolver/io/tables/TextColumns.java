package org.lmaxsolver.io.tables;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lmaxsolver.io.Problem;
import org.lmaxsolver.io.common.Texts;

/** Names the carried columns of an output so that none is mistaken for one of ours. */
final class TextColumns {
    private TextColumns() {}

    static Map<String, List<String>> beside(List<String> ownHeaders, Problem problem) {
        Set<String> taken = new HashSet<>();
        ownHeaders.forEach(header -> taken.add(Texts.fold(header)));
        Map<String, List<String>> columns = new LinkedHashMap<>();
        problem.textColumns().forEach((name, values) -> {
            String free = name;
            while (!taken.add(Texts.fold(free))) {
                free += " (text)";
            }
            columns.put(free, values);
        });
        return columns;
    }
}
