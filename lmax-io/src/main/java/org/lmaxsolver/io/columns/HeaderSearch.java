package org.lmaxsolver.io.columns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.cells.CellRow;
import org.lmaxsolver.io.cells.Table;
import org.lmaxsolver.io.cells.Tables;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.FileLimits;
import org.lmaxsolver.io.common.GivenOptions;
import org.lmaxsolver.io.common.Remedy;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.common.Words;

/** Finds the header: the first row that is surely one, or else the likeliest. That settles the separator or the sheet. */
public final class HeaderSearch {
    /** Has the names that mean job and due date, or job and machine, whatever stands below them. */
    public static final int SURE = 4;

    /** Has other words for the same. */
    public static final int LIKELY = 3;

    /** Could be a header, though nothing in it is known. */
    public static final int UNKNOWN = 0;

    public static final int NONE = -1;

    /** A possible header, and how likely it is. */
    private record Found(Header header, int rating) {
        boolean beats(@Nullable Found other) {
            return other == null
                    || rating > other.rating
                    || (rating == other.rating
                            && rating < LIKELY
                            && header.texts().size() > other.header.texts().size());
        }
    }

    private final Source source;
    private final GivenOptions.NamedColumns named;
    private final ToIntFunction<Header> rating;
    private final Map<Table, InvalidFileException> faults = new LinkedHashMap<>();

    private HeaderSearch(Source source, GivenOptions.NamedColumns named, ToIntFunction<Header> rating) {
        this.source = source;
        this.named = named;
        this.rating = rating;
    }

    /** Finds the table of jobs. Its header may yet lack a column that is needed. */
    public static Header ofJobs(Tables tables, Source source) throws IOException {
        return new HeaderSearch(source, source.options().columns(), HeaderSearch::rateForJobs)
                .pick(tables.candidates());
    }

    /** Finds a table with the columns job and machine. */
    public static Header ofSchedule(Tables tables, Source source) throws IOException {
        Header header = new HeaderSearch(source, GivenOptions.NamedColumns.NONE, HeaderSearch::rateForSchedule)
                .pick(tables.candidates());
        for (ColumnRole role : List.of(ColumnRole.JOB, ColumnRole.MACHINE)) {
            if (header.best(role) < 0) {
                throw header.fault("there is no " + role.label() + " column among " + Texts.list(header.texts())
                        + "; head one '" + role.label() + "'");
            }
        }
        return header;
    }

    /** Returns the best header in any of the tables that is rated above {@link #UNKNOWN}, or null. */
    public static @Nullable Header among(List<Table> tables, Source source, ToIntFunction<Header> rating)
            throws IOException {
        HeaderSearch search = new HeaderSearch(source, GivenOptions.NamedColumns.NONE, rating);
        List<Found> best = search.best(tables);
        if (!best.isEmpty() && best.get(0).rating > UNKNOWN) {
            return best.get(0).header;
        }
        search.throwFirstFault();
        return null;
    }

    private static int rateForJobs(Header header) {
        if (ShopSheets.HELP.equals(header.table().sheet())) {
            return NONE;
        }
        if (!header.candidates(ColumnRole.JOB).isEmpty()
                && !header.candidates(ColumnRole.DUE).isEmpty()) {
            return SURE;
        }
        if (ShopSheets.isOne(header.table().sheet()) || header.texts().size() < 2) {
            return NONE;
        }
        int job = header.best(ColumnRole.JOB);
        int due = header.best(ColumnRole.DUE);
        if (job >= 0 && due >= 0) {
            return LIKELY;
        }
        int known = (job >= 0 ? 1 : 0) + (due >= 0 ? 1 : 0) + (header.best(ColumnRole.TIME) >= 0 ? 1 : 0);
        // A job may be called "Test", but a header is seldom a number.
        boolean hasValues = header.texts().stream().anyMatch(text -> !ColumnSurvey.isWords(text));
        return hasValues && header.candidates(ColumnRole.JOB).isEmpty() && known < 2 ? NONE : known;
    }

    private static int rateForSchedule(Header header) {
        if (!header.candidates(ColumnRole.JOB).isEmpty()
                && !header.candidates(ColumnRole.MACHINE).isEmpty()) {
            return SURE;
        }
        boolean job = header.best(ColumnRole.JOB) >= 0;
        boolean machine = header.best(ColumnRole.MACHINE) >= 0;
        return job && machine ? LIKELY : job || machine ? UNKNOWN + 1 : UNKNOWN;
    }

    private Header pick(List<Table> tables) throws IOException {
        List<Found> best = best(tables);
        if (best.isEmpty() || best.get(0).rating <= UNKNOWN) {
            throwFirstFault();
        }
        if (best.isEmpty()) {
            throw source.fault("the file is empty");
        }
        Header header = best.get(0).header;
        String sheet = header.table().sheet();
        if (sheet == null) {
            return header;
        }
        // The jobs may well be on the sheet that could not be read, unless they are surely here.
        if (best.get(0).rating < LIKELY) {
            throwFirstFault();
        }
        if (best.size() > 1 && best.get(0).rating > UNKNOWN) {
            List<String> sheets = best.stream()
                    .map(each -> String.valueOf(each.header.table().sheet()))
                    .toList();
            throw new Remedy("--sheet", sheet)
                    .refusal(source.name() + ": several sheets have a table of jobs; pick one with --sheet: "
                            + Texts.list(sheets));
        }
        List<String> unread = tables.stream()
                .filter(table -> table != header.table() && !ShopSheets.isOne(table.sheet()))
                .map(table -> String.valueOf(table.sheet()))
                .toList();
        if (!unread.isEmpty()) {
            source.leaveOut(
                    "the jobs are those of sheet " + Texts.quote(sheet) + "; not read: " + Texts.list(unread)
                            + (unread.stream().anyMatch(Words.HOURS_SHEET::matches)
                                    ? " (--shifts and --closed give working hours)"
                                    : ""),
                    "--sheet",
                    sheet);
        }
        faults.keySet().stream()
                .filter(table -> table != header.table())
                .forEach(table -> source.leaveOut(
                        "sheet " + Texts.quote(String.valueOf(table.sheet())) + " is damaged and was not read",
                        "--sheet",
                        sheet));
        return header;
    }

    private void throwFirstFault() throws InvalidFileException {
        if (!faults.isEmpty()) {
            throw faults.values().iterator().next();
        }
    }

    /** Returns the best header of each table that reaches the highest rating, the best of them first. */
    private List<Found> best(List<Table> tables) throws IOException {
        List<Found> best = new ArrayList<>();
        for (Table table : tables) {
            Found found = scan(table);
            if (found != null) {
                best.add(found.beats(best.isEmpty() ? null : best.get(0)) ? 0 : best.size(), found);
                if (found.rating == SURE && table.sheet() == null) {
                    break;
                }
            }
        }
        return best.stream().filter(found -> found.rating == best.get(0).rating).toList();
    }

    private @Nullable Found scan(Table table) throws IOException {
        Preamble preamble = new Preamble(source.options());
        Found best = null;
        boolean followsBest = false;
        try (Table.RowCursor rows = table.open()) {
            int seen = 0;
            for (CellRow row = rows.next(); row != null; row = rows.next()) {
                if (best != null && followsBest) {
                    best.header.offerUnits(row);
                    followsBest = false;
                }
                if (seen > FileLimits.ROWS_ABOVE_HEADER || (best != null && best.rating == SURE)) {
                    break;
                }
                if (preamble.accept(row, table)) {
                    continue;
                }
                seen++;
                Header header = new Header(table, row, named, preamble);
                Found found = new Found(header, rating.applyAsInt(header));
                if (found.beats(best) && !header.texts().stream().allMatch(text -> text.matches("[,;|\\s]*"))) {
                    best = found;
                    followsBest = true;
                }
            }
        } catch (InvalidFileException e) {
            // Split at the wrong separator, a sound file can look broken; and a damaged sheet may not be needed.
            faults.put(table, e);
        }
        return best;
    }
}
