package org.lmaxsolver.io.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.GivenOptions;
import org.lmaxsolver.io.common.Remedy;

/** What each column of a table of jobs has been found to be so far, and the questions about the rest. */
final class ColumnUses {
    /** What becomes of a column. */
    enum Use {
        OPEN,
        ROLE,
        TIME_OF_DAY,
        MACHINE,
        TEXT,
        LEFT_OUT,
        UNCLEAR
    }

    final Header header;
    final TableSurvey survey;
    final SideNotes sideNotes;
    final KnownShop shop;
    final Source source;
    final GivenOptions.NamedColumns named;

    private final Use[] uses;
    private final Map<ColumnRole, Integer> roles = new EnumMap<>(ColumnRole.class);
    private final Map<Integer, Integer> timeOfDay = new HashMap<>();
    private final Set<ColumnRole> asked = EnumSet.noneOf(ColumnRole.class);
    private final List<String> questions = new ArrayList<>();
    private final List<String> remedies = new ArrayList<>();

    private boolean needsEditing;

    ColumnUses(Header header, TableSurvey survey, int job, KnownShop shop, Source source) {
        this.header = header;
        this.survey = survey;
        this.shop = shop;
        this.source = source;
        sideNotes = new SideNotes(header, survey, job);
        named = source.options().columns();
        uses = new Use[header.width()];
        Arrays.fill(uses, Use.OPEN);
        give(ColumnRole.JOB, job);
    }

    Heading heading(int column) {
        return header.heading(column);
    }

    ColumnSurvey values(int column) {
        return survey.column(column);
    }

    /** Returns the column that has a role, or -1. */
    int of(ColumnRole role) {
        return roles.getOrDefault(role, -1);
    }

    boolean has(ColumnRole role) {
        return roles.containsKey(role);
    }

    /** Tells whether no column has the role, and none has been suggested for it. */
    boolean lacks(ColumnRole role) {
        return !has(role) && !asked.contains(role);
    }

    void give(ColumnRole role, int column) {
        roles.put(role, column);
        uses[column] = Use.ROLE;
    }

    /** Moves a column from one role to another. */
    void change(ColumnRole from, ColumnRole to) {
        give(to, of(from));
        roles.remove(from);
    }

    void withdraw(ColumnRole role) {
        roles.remove(role);
    }

    void set(int column, Use use) {
        uses[column] = use;
    }

    boolean isOpen(int column) {
        return uses[column] == Use.OPEN;
    }

    List<Integer> all(Use use) {
        return IntStream.range(0, uses.length)
                .filter(column -> uses[column] == use)
                .boxed()
                .toList();
    }

    /** Returns the open columns that are about a topic and whose values fit it, the most telling first. */
    List<Integer> open(Topic topic, Predicate<ColumnSurvey> fits) {
        return header.about(topic).stream()
                .filter(column -> isOpen(column) && fits.test(values(column)))
                .filter(column -> !JobColumns.isWide(this)
                        || !shop.isMachineOrGroup(heading(column).name()))
                .toList();
    }

    /** Gives a role to the one candidate, or asks which of several it is. */
    void choose(ColumnRole role, List<Integer> found) {
        if (role == ColumnRole.DUE || role == ColumnRole.RELEASE) {
            found.forEach(this::joinTimeOfDay);
        }
        List<Integer> candidates =
                found.stream().filter(column -> uses[column] != Use.TIME_OF_DAY).toList();
        if (candidates.isEmpty()) {
            return;
        }
        int first = candidates.get(0);
        give(role, first);
        for (int other : candidates.subList(1, candidates.size())) {
            ask(
                    other,
                    "--ignore",
                    header.describe(first) + " and " + header.describe(other) + " could both be the " + role.label()
                            + " column; pick one with " + role.option() + ", and leave the other out with --ignore");
        }
    }

    /** "Due date" and "Due time" are one moment. */
    private void joinTimeOfDay(int dates) {
        String key = heading(dates).wording().key();
        if (values(dates).dates == 0 || !key.endsWith("date")) {
            return;
        }
        String wanted = key.substring(0, key.length() - "date".length()) + "time";
        for (int column : all(Use.OPEN)) {
            ColumnSurvey cells = values(column);
            if (heading(column).wording().key().equals(wanted)
                    && cells.lengths > 0
                    && cells.lengths == cells.filled()) {
                uses[column] = Use.TIME_OF_DAY;
                timeOfDay.put(dates, column);
                return;
            }
        }
    }

    /** Returns the column with the times of day that go with a column of dates, or -1. */
    int timeOfDay(int dates) {
        return timeOfDay.getOrDefault(dates, -1);
    }

    /** Refuses a column with no option to suggest, since any would plan something else. */
    void refuse(int column, String reason) {
        uses[column] = Use.UNCLEAR;
        questions.add(header.place() + ": " + header.describe(column) + " " + reason);
        needsEditing = true;
    }

    /** Asks about a column, and suggests an option for it. */
    void ask(int column, String option, String question) {
        uses[column] = Use.UNCLEAR;
        ask(new Remedy(option, header.nameForOption(column)), header.place() + ": " + question);
    }

    /** Asks whether a column has a role. */
    void suggest(ColumnRole role, int column, String question) {
        asked.add(role);
        ask(column, role.option(), question);
    }

    /** Asks to leave a column out; {@code reason} stands between its name and that. */
    void askToIgnore(int column, String reason) {
        ask(
                column,
                "--ignore",
                header.describe(column) + " " + reason + " leave it out with --ignore " + header.argument(column));
    }

    void ask(Remedy remedy, String placedQuestion) {
        questions.add(placedQuestion);
        remedies.addAll(List.of(remedy.option(), remedy.value()));
    }

    /** The text columns of a table with settings stay text, since Lmax may have written it. */
    boolean mayRefuse() {
        return !header.preamble().hasSettings();
    }

    /** Leaves a column to the next trial, which will know the times and can give better advice. Returns whether it did. */
    boolean postpone(int column) {
        boolean waits = source.isTrial() && asked.contains(ColumnRole.TIME);
        uses[column] = waits ? Use.UNCLEAR : uses[column];
        return waits;
    }

    boolean hasQuestions() {
        return !questions.isEmpty();
    }

    /** Suggests no options if the file needs editing first. */
    void refuseIfUnclear() throws InvalidFileException {
        if (hasQuestions()) {
            throw new InvalidFileException(questions.get(0), questions, needsEditing ? List.of() : remedies);
        }
    }

    /** Returns a line for each column that says how it is read. */
    List<String> describe() {
        Map<Integer, ColumnRole> roleOf = new HashMap<>();
        roles.forEach((role, column) -> roleOf.put(column, role));
        return IntStream.range(0, uses.length)
                .filter(column ->
                        !heading(column).text().isEmpty() || !values(column).isEmpty())
                .mapToObj(column -> header.describe(column).substring("column ".length()) + " = "
                        + switch (uses[column]) {
                            case ROLE -> describe(Objects.requireNonNull(roleOf.get(column)));
                            case TIME_OF_DAY -> "time of day";
                            case MACHINE -> "a machine";
                            case TEXT -> "text";
                            case LEFT_OUT -> "left out";
                            case OPEN, UNCLEAR -> JobColumns.UNCLEAR;
                        })
                .toList();
    }

    private static String describe(ColumnRole role) {
        return switch (role) {
            case DUE -> "due date";
            case ALLOWED -> "allowed machines";
            default -> role.label();
        };
    }
}
