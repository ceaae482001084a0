package org.lmaxsolver.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.lmaxsolver.io.bytes.AtomicFile;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.cells.XlsxSink;
import org.lmaxsolver.io.common.ShopFacts;
import org.lmaxsolver.io.json.InstanceJsonReader;
import org.lmaxsolver.io.json.InstanceJsonWriter;
import org.lmaxsolver.io.model.InstanceConversion;
import org.lmaxsolver.io.parsed.ParsedInstance;
import org.lmaxsolver.io.tables.InstanceTableReader;
import org.lmaxsolver.io.tables.InstanceTableWriter;
import org.lmaxsolver.io.tables.ShopTables;

/**
 * Reads and writes instances as CSV, TSV, XLSX and JSON.
 *
 * <pre>{@code
 * Problem problem = InstanceFiles.read(Path.of("orders.xlsx"));
 * Result result = Solver.solve(problem.instance());
 * ScheduleReport.of(problem, result).write(Path.of("plan.html"));
 * }</pre>
 *
 * <p>The form, encoding, separator and layout are told from the content. A file that could mean two things is refused
 * with an {@link InvalidFileException}; a lesser doubt is among the {@linkplain Problem#assumptions assumptions}.
 * What is written here reads back as an equal instance, with
 * no options.
 */
public final class InstanceFiles {
    private InstanceFiles() {}

    /** Reads a file that needs no options. */
    public static Problem read(Path file) throws IOException {
        return read(file, ReadOptions.defaults());
    }

    /** Reads a file. */
    public static Problem read(Path file, ReadOptions options) throws IOException {
        return Source.read(
                file, options.given(), source -> FullRefusal.readOrRefuse(source, options, InstanceFiles::parse));
    }

    /** Reads a stream to its end, through a temporary file, and leaves it open. Messages call it {@code name}. */
    public static Problem read(InputStream input, String name, ReadOptions options) throws IOException {
        return Source.read(
                input,
                name,
                options.given(),
                source -> FullRefusal.readOrRefuse(source, options, InstanceFiles::parse));
    }

    /** Writes a file in the form that its extension names. If that fails, an existing file is left as it was. */
    public static void write(Problem problem, Path file) throws IOException {
        FileFormat format = FileFormat.of(file);
        AtomicFile.write(file, output -> write(problem, output, format, true));
    }

    /** Writes to a stream and leaves it open. */
    public static void write(Problem problem, OutputStream output, FileFormat format) throws IOException {
        write(problem, output, format, false);
    }

    /** Writes an empty workbook, with instructions, that is read with no guessing once it is filled in. */
    public static void writeTemplate(Path file) throws IOException {
        if (FileFormat.of(file) != FileFormat.XLSX) {
            throw new IllegalArgumentException("the template is a workbook, so its name must end in .xlsx");
        }
        AtomicFile.write(file, output -> Template.write(new XlsxSink(output)));
    }

    private static void write(Problem problem, OutputStream output, FileFormat format, boolean toFile)
            throws IOException {
        ShopFacts.requireCalendar(problem.instance(), problem.timeScale());
        switch (format) {
            case JSON -> InstanceJsonWriter.write(problem, output);
            case CSV, TSV, XLSX -> InstanceTableWriter.write(problem, Sinks.open(problem, output, format, toFile));
            case SVG, HTML ->
                throw new IllegalArgumentException("an instance is written as CSV, TSV, XLSX or JSON, not " + format);
        }
    }

    private static Problem parse(Source source, Consumer<List<String>> columns) throws IOException {
        ParsedInstance parsed = source.isJson()
                ? ShopTables.addNamedFiles(InstanceJsonReader.read(source), source)
                : InstanceTableReader.read(source, columns);
        InstanceConversion conversion = InstanceConversion.of(parsed, source);
        var origin = new Problem.Origin(
                source.notes(),
                source.assumptions(),
                source.rules(),
                parsed.hours().areStated(),
                conversion.roundsNoise(),
                parsed.weights().scale(parsed.jobCount()));
        var problem = new Problem(conversion.instance(), conversion.scale(), parsed.textColumns(), origin);
        if (source.options().isStrict()) {
            FullRefusal.refuseAssumptions(problem, source);
        }
        return problem;
    }
}
