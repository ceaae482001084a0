package org.lmaxsolver.bench.cases;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Goal;

/**
 * Known figures for one instance and goal, in the unit of its file. Any may be missing.
 *
 * @param lower the best bound known
 * @param upper the value of the best schedule known
 * @param peerLower the best bound that a general solver reached
 * @param peerUpper the best value that a general solver reached
 * @param lp the value of the linear relaxation
 * @param published the best value in the literature
 * @param thenTardiness the least total tardiness known among the plans whose maximum lateness is at most {@code upper}
 */
public record Reference(
        @Nullable BigDecimal lower,
        @Nullable BigDecimal upper,
        @Nullable BigDecimal peerLower,
        @Nullable BigDecimal peerUpper,
        @Nullable BigDecimal lp,
        @Nullable BigDecimal published,
        @Nullable BigDecimal thenTardiness) {
    public static final Reference NONE = new Reference(null, null, null, null, null, null, null);

    /**
     * Reads a folder's tables, if it has them. In reference.tsv, the columns lower, upper, peer_lower, peer_upper, lp and
     * then-tardiness are about the maximum lateness, and a column that is named after another goal has its best value.
     * A published.tsv has the column value, or lower and upper, and does not say of which goal.
     */
    static Map<String, Reference> readFolder(Path folder, Goal goal, boolean isPublishedGoal) throws IOException {
        Map<String, Reference> references = read(
                folder.resolve("reference.tsv"),
                row -> goal.equals(Goal.MAX_LATENESS)
                        ? new Reference(
                                row.number("lower"),
                                row.number("upper"),
                                row.number("peer_lower"),
                                row.number("peer_upper"),
                                row.number("lp"),
                                null,
                                row.number("then-tardiness"))
                        : new Reference(null, row.number(goal.name()), null, null, null, null, null));
        if (isPublishedGoal) {
            read(folder.resolve("published.tsv"), Reference::ofPublished)
                    .forEach((name, row) -> references.merge(name, row, Reference::withPublished));
        }
        return references;
    }

    private static Reference ofPublished(Row row) {
        BigDecimal value = row.number("value");
        BigDecimal upper = row.number("upper");
        return new Reference(row.number("lower"), upper, null, null, null, value == null ? upper : value, null);
    }

    private Reference withPublished(Reference record) {
        return new Reference(
                lower == null ? record.lower : lower,
                upper == null ? record.upper : upper,
                peerLower,
                peerUpper,
                lp,
                record.published,
                thenTardiness);
    }

    private record Row(List<String> header, List<String> cells) {
        @Nullable
        BigDecimal number(String name) {
            int column = header.indexOf(name);
            boolean missing =
                    column < 0 || column >= cells.size() || cells.get(column).isBlank();
            return missing ? null : new BigDecimal(cells.get(column).strip());
        }
    }

    /** Reads a tab-separated file whose first column names the instance. */
    private static Map<String, Reference> read(Path file, Function<Row, Reference> reading) throws IOException {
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
                references.put(row.get(0), reading.apply(new Row(header, row)));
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
                published == null ? null : change.apply(published),
                null);
    }

    private static List<String> cells(String line) {
        return List.of(line.split("\t", -1));
    }
}
