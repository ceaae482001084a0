package org.lmaxsolver.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rows of figures, as Markdown that also reads well in a terminal, or as TSV. */
public final class Table {
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]*\\.?[0-9]*");
    private static final MathContext FOUR_DIGITS = new MathContext(4);

    private final List<List<String>> rows = new ArrayList<>();

    public Table(String... header) {
        rows.add(List.of(header));
    }

    /** Doubles are rounded as by {@link #format}. */
    public void add(Object... cells) {
        if (cells.length != rows.get(0).size()) {
            throw new IllegalArgumentException(cells.length + " cells under the header " + rows.get(0));
        }
        rows.add(Arrays.stream(cells).map(Table::format).toList());
    }

    /** A double gets four significant digits, or a dash if it is not a number; anything else stays exact. */
    public static String format(Object cell) {
        if (cell instanceof Double number) {
            return Double.isFinite(number) ? format(new BigDecimal(number, FOUR_DIGITS)) : "-";
        }
        return cell instanceof BigDecimal exact ? exact.stripTrailingZeros().toPlainString() : cell.toString();
    }

    public String markdown() {
        List<List<String>> escaped = rows.stream()
                .map(row -> row.stream().map(cell -> cell.replace("|", "\\|")).toList())
                .toList();
        int[] width = new int[rows.get(0).size()];
        Arrays.setAll(width, column -> escaped.stream()
                .mapToInt(row -> row.get(column).length())
                .max()
                .orElseThrow());
        List<String> lines = new ArrayList<>();
        for (List<String> row : escaped) {
            var line = new StringBuilder("|");
            for (int column = 0; column < width.length; column++) {
                String cell = row.get(column);
                String padding = " ".repeat(width[column] - cell.length());
                line.append(' ')
                        .append(column == 0 ? cell + padding : padding + cell)
                        .append(" |");
            }
            lines.add(line.toString());
        }
        var rule = new StringBuilder("|");
        for (int column = 0; column < width.length; column++) {
            rule.append("-".repeat(width[column] + 1)).append(column == 0 ? "-|" : ":|");
        }
        lines.add(1, rule.toString());
        return String.join("\n", lines) + "\n";
    }

    public String tsv() {
        return rows.stream()
                .map(row -> row.stream().map(Table::inert).collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    /** Names come from file names, which must neither break a row nor run as a spreadsheet formula. */
    private static String inert(String cell) {
        String oneLine = cell.replaceAll("\\p{Cntrl}", " ");
        boolean formula = !NUMBER.matcher(oneLine).matches() && "=+-@\"".indexOf(oneLine.charAt(0)) >= 0;
        return formula ? "'" + oneLine : oneLine;
    }
}
