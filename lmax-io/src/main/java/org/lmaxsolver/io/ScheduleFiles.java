package org.lmaxsolver.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.json.ScheduleJsonReader;
import org.lmaxsolver.io.model.ScheduleConversion;
import org.lmaxsolver.io.tables.ScheduleTableReader;

/**
 * Reads schedules from CSV, TSV, XLSX and JSON; {@link ScheduleReport} writes them.
 *
 * <p>A table needs the columns {@code job} and {@code machine}. Without {@code start} or {@code end}, each machine
 * runs its jobs in due-date order. Of the options, only the encoding, the decimal mark and the date style apply.
 */
public final class ScheduleFiles {
    private ScheduleFiles() {}

    /**
     * Reads a plan of the problem and checks it.
     *
     * @throws InvalidScheduleException if the file is readable but the plan cannot be carried out
     */
    public static Schedule read(Path file, Problem problem) throws IOException {
        return read(file, problem, ReadOptions.defaults());
    }

    /** As {@link #read(Path, Problem)}, with options. */
    public static Schedule read(Path file, Problem problem, ReadOptions options) throws IOException {
        return Source.read(file, options.given().forCompanion(), source -> parse(source, problem, false));
    }

    /** As {@link #read(Path, Problem)}, from a stream that is left open. Messages call it {@code name}. */
    public static Schedule read(InputStream input, String name, Problem problem, ReadOptions options)
            throws IOException {
        return Source.read(input, name, options.given().forCompanion(), source -> parse(source, problem, false));
    }

    /**
     * Reads an earlier plan, perhaps of a slightly different problem, as a warm start for the solver. Times only
     * give the order on a machine, and jobs that are gone or no longer fit their machine are dropped. So unless every job of the problem is
     * placed, the result is a schedule of a smaller instance: the jobs that are.
     */
    public static Schedule readWarmStart(Path file, Problem problem, ReadOptions options) throws IOException {
        return Source.read(file, options.given().forCompanion(), source -> parse(source, problem, true));
    }

    private static Schedule parse(Source source, Problem problem, boolean forWarmStart) throws IOException {
        ScheduleConversion plan =
                new ScheduleConversion(source, problem, problem.origin().isRounded(), forWarmStart);
        if (source.isJson()) {
            ScheduleJsonReader.read(source, plan);
        } else {
            ScheduleTableReader.read(source, plan);
        }
        return plan.toSchedule();
    }
}
