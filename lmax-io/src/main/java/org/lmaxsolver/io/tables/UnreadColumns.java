package org.lmaxsolver.io.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.columns.Contents;
import org.lmaxsolver.io.columns.Header;
import org.lmaxsolver.io.columns.Heading;
import org.lmaxsolver.io.columns.TableSurvey;
import org.lmaxsolver.io.columns.Topic;
import org.lmaxsolver.io.common.Remedy;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.common.Vocabulary;
import org.lmaxsolver.io.common.Words;

/** The columns of a machine table that are not read. Each is asked about or named, unless {@code --ignore} names it. */
final class UnreadColumns {
    private static final String CLOCK = "\\d{1,2}[:h]\\d\\d";
    private static final String DAY = Vocabulary.group("weekday");
    private static final String UNTIL = Vocabulary.group("until");

    /** A span of the day, or several weekdays. */
    private static final Pattern HOURS = Pattern.compile(
            "(.* )?" + CLOCK + " ?" + UNTIL + " ?" + CLOCK + ".*|" + DAY + "( ?([,;/]|" + UNTIL + ") ?" + DAY + ")+");

    private static final int LONGEST_HOURS = 100;

    /** What {@code --ignore} says of this table, and so need not say of the jobs. */
    final List<String> ignored = new ArrayList<>();

    private final Header header;
    private final TableSurvey survey;
    private final List<Integer> columns = new ArrayList<>();

    UnreadColumns(Header header, TableSurvey survey, Collection<Integer> read, List<String> toIgnore) {
        this.header = header;
        this.survey = survey;
        IntStream.range(0, header.width())
                .filter(column ->
                        !read.contains(column) && !survey.cells(column).isEmpty())
                .forEach(columns::add);
        for (String name : header.rejoined(toIgnore)) {
            // A position is one among the jobs' columns.
            if (!name.matches("\\d+") && columns.removeAll(header.columnsNamed(name))) {
                ignored.addAll(List.of(name.split(",", 0)));
            }
        }
    }

    /** Tells whether a column is more than a label. */
    boolean couldMatter() {
        return columns.stream().anyMatch(column -> !isLabel(column));
    }

    /** Refuses what would plainly change the plan, if the table {@code isMeant} for it, and names the rest. */
    void report(boolean isMeant, Source source) throws InvalidFileException {
        String table = header.table().name();
        List<String> rules = texts(columns.stream().filter(this::statesHours).toList());
        if (isMeant && !rules.isEmpty()) {
            throw new InvalidFileException(
                    table + ": the plan would ignore " + Texts.list(rules) + "; use the columns 'shifts'"
                            + " (Mon-Fri 08:00-16:00), 'closed' (FROM/TO) and 'speed' instead, or leave it out with --ignore");
        }
        for (int column : columns) {
            String name = header.nameForOption(column);
            List<String> cells = survey.cells(column);
            if (isMeant && couldCountMachines(column)) {
                throw new Remedy("--count-column", name)
                        .refusal(header.place() + ": " + header.describe(column)
                                + " may say how many jobs a machine runs at once;"
                                + " if each of them has its own start and end, say so with --count-column, or else leave it out with"
                                + " --ignore " + header.argument(column));
            }
            if (!isLabel(column)) {
                source.leaveOut(
                        table + ": " + header.describe(column) + " has " + Contents.of(cells).phrase + ", such as "
                                + Texts.quote(cells.get(0))
                                + ", and is not planned for; the columns that count are name, count, speed, ready, group, family, shifts and closed",
                        name.matches("\\d+") ? new String[0] : new String[] {"--ignore", name});
            }
        }
        List<String> labels = texts(columns.stream().filter(this::isLabel).toList());
        if (!labels.isEmpty()) {
            source.note("of " + table + ", these columns are left out: " + Texts.list(labels));
        }
    }

    private List<String> texts(List<Integer> some) {
        return some.stream().map(column -> header.heading(column).text()).toList();
    }

    private boolean isLabel(int column) {
        return header.heading(column).isPlainLabel() && !statesHours(column);
    }

    private boolean statesHours(int column) {
        Heading heading = header.heading(column);
        return survey.column(column).values().stream()
                .anyMatch(cell -> (heading.says(Words.HOURS) && cell.matches("(?s).*\\d.*") && !cell.equals("100%"))
                        || (heading.says(Words.IN_SERVICE) && Words.NO.matches(cell))
                        || Words.OUT_OF_SERVICE.matches(cell)
                        || (cell.length() < LONGEST_HOURS
                                && HOURS.matcher(Texts.fold(cell)).matches()));
    }

    /** Small whole numbers count machines if the header hints at that, or if it says nothing and some are 1. */
    private boolean couldCountMachines(int column) {
        Heading heading = header.heading(column);
        List<String> cells = survey.cells(column);
        boolean hints = (heading.says(Words.CAPACITY) || heading.is(Topic.QUANTITY))
                && heading.wording().remark().isEmpty();
        boolean saysNothing = !heading.hasMeaning() && !heading.isPlainLabel() && !heading.says(Words.PLACE);
        return cells.stream().allMatch(cell -> cell.matches(hints ? "[1-4]?\\d" : "[1-9]"))
                && cells.stream().anyMatch(cell -> Integer.parseInt(cell) > 1)
                && (hints || (saysNothing && cells.contains("1")));
    }
}
