package org.lmaxsolver.bench.cases;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Known figures for one instance, in the unit of its file. Any may be missing.
 *
 * @param lower the best bound known
 * @param upper the value of the best schedule known
 * @param peerLower the best bound that a general solver reached
 * @param peerUpper the best value that a general solver reached
 * @param lp the value of the linear relaxation
 * @param published the best value in the literature
 */
public record Reference(
        @Nullable BigDecimal lower,
        @Nullable BigDecimal upper,
        @Nullable BigDecimal peerLower,
        @Nullable BigDecimal peerUpper,
        @Nullable BigDecimal lp,
        @Nullable BigDecimal published) {
    public static final Reference NONE = new Reference(null, null, null, null, null, null);

    /** Reads a folder's reference.tsv and published.tsv, if it has them. */
    static Map<String, Reference> readFolder(Path folder) throws IOException {
        Map<String, Reference> references = read(folder.resolve("reference.tsv"));
        read(folder.resolve("published.tsv"))
                .forEach((name, row) -> references.merge(
                        name,
                        row,
                        (known, record) -> new Reference(
                                known.lower,
                                known.upper,
                                known.peerLower,
                                known.peerUpper,
                                known.lp,
                                record.published)));
        return references;
    }

    /** Reads a tab-separated file with the columns instance, lower, upper, peer_lower, peer_upper, lp and value. */
    private static Map<String, Reference> read(Path file) throws IOException {
        if (!Files.exists(file)) {
            return new HashMap<>();
        }
        List<String> lines = Files.readAllLines(file);
        List<String> header = lines.isEmpty() ? List.of() : cells(lines.get(0));
        if (header.indexOf("instance") != 0) {
            throw new IOException(file + ": the first column must be 'instance'");
        }
        Map<String, Reference> references = new HashMap<>();
        for (int line = 1; line < lines.size(); line++) {
            List<String> row = cells(lines.get(line));
            try {
                references.put(
                        row.get(0),
                        new Reference(
                                number(row, header.indexOf("lower")),
                                number(row, header.indexOf("upper")),
                                number(row, header.indexOf("peer_lower")),
                                number(row, header.indexOf("peer_upper")),
                                number(row, header.indexOf("lp")),
                                number(row, header.indexOf("value"))));
            } catch (NumberFormatException e) {
                throw new IOException(file + ", line " + (line + 1) + ": a cell is not a number in " + row, e);
            }
        }
        return references;
    }

    Reference map(UnaryOperator<BigDecimal> change) {
        return new Reference(
                lower == null ? null : change.apply(lower),
                upper == null ? null : change.apply(upper),
                peerLower == null ? null : change.apply(peerLower),
                peerUpper == null ? null : change.apply(peerUpper),
                null,
                published == null ? null : change.apply(published));
    }

    private static List<String> cells(String line) {
        return List.of(line.split("\t", -1));
    }

    private static @Nullable BigDecimal number(List<String> row, int column) {
        boolean missing = column < 0 || column >= row.size() || row.get(column).isBlank();
        return missing ? null : new BigDecimal(row.get(column).strip());
    }
}
