package org.lmaxsolver.io;

import java.io.IOException;
import java.util.List;
import org.lmaxsolver.io.cells.TableSink;
import org.lmaxsolver.io.columns.Preamble;
import org.lmaxsolver.io.columns.ShopSheets;

/** The empty workbook to fill in. Its headers and settings leave the reader nothing to guess. */
final class Template {
    private static final List<List<String>> HELP = List.of(
            List.of("Jobs", Preamble.UNIT, "What a bare number means: minutes, hours or days."),
            List.of("Jobs", Preamble.START, "When the plan begins, as in 2027-03-01 08:00. Dates and shifts need it."),
            List.of("Jobs", "job", "A name of its own for each job. Only job and time are needed."),
            List.of("Jobs", "time", "How long the job takes on a machine of speed 1, as in 2.5 or 1h30m."),
            List.of("Jobs", "due", "A date, a date and time, or a time from the start. A date means its end."),
            List.of("Jobs", "release", "When the job can start, spelled like a due date. A date means its beginning."),
            List.of(
                    "Jobs",
                    "allowed machines",
                    "Machines or groups, any one of which will do: Saw, Drill. Blank for all."),
            List.of("Jobs", "pin", "The machine that the job must use."),
            List.of("Jobs", "family", "What the machine must be set up for, such as a colour."),
            List.of(
                    "Jobs",
                    "setup",
                    "The job's own setup, which it needs unless the machine is set up for its family."),
            List.of("Jobs", "weight", "How many times over the job's lateness counts. Blank is 1."),
            List.of("Jobs", "customer, note", "Text that is carried through to the plan."),
            List.of("Machines", "name", "A row for each machine. Only the name is needed."),
            List.of("Machines", "count", "How many of this machine there are. Blank is 1."),
            List.of("Machines", "speed", "At a speed of 2, a job takes half its time. Blank is 1."),
            List.of("Machines", "group", "A name that a job can use for several machines."),
            List.of("Machines", "ready", "When the machine comes free."),
            List.of("Machines", "family", "What the machine is set up for now."),
            List.of("Machines", "shifts", "Working hours, as in Mon-Fri 08:00-16:00, or 24/7."),
            List.of("Machines", "closed", "Days or spans, as in 2027-03-02; 2027-12-24/2027-12-31."),
            List.of(
                    "Setups",
                    "from, to, time",
                    "The changeover between each two families, in both directions. May stay empty."));

    private Template() {}

    static void write(TableSink sink) throws IOException {
        row(sink, List.of(Preamble.UNIT, "hours"));
        row(sink, List.of(Preamble.START));
        row(sink, List.of(Preamble.WEIGHT, "weight"));
        header(
                sink,
                "job",
                "time",
                "due",
                "release",
                "allowed machines",
                "pin",
                "family",
                "setup",
                "weight",
                "customer",
                "note");
        sink.beginSheet(ShopSheets.MACHINES.get(0));
        header(sink, "name", "count", "speed", "group", "ready", "family", "shifts", "closed");
        sink.beginSheet(ShopSheets.SETUPS.get(0));
        header(sink, "from", "to", "time");
        sink.beginSheet(ShopSheets.HELP);
        header(sink, "sheet", "column", "what to write");
        for (List<String> line : HELP) {
            row(sink, line);
        }
        sink.finish();
    }

    private static void header(TableSink sink, String... cells) throws IOException {
        for (String cell : cells) {
            sink.text(cell);
        }
        sink.endHeader();
    }

    private static void row(TableSink sink, List<String> cells) throws IOException {
        for (String cell : cells) {
            sink.text(cell);
        }
        sink.endRow();
    }
}
