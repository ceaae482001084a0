package org.lmaxsolver.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lmaxsolver.io.FileFormat;
import org.lmaxsolver.io.ScheduleReport;

/** Checks the files that a command will write before it spends any time, and writes as many of them as it can. */
final class Outputs {
    private static final Path STANDARD_INPUT = Path.of("/dev/stdin");
    private static final int MOST_LINKS = 40;

    /** Writes one file. */
    interface Writing {
        void to(Path file) throws IOException;
    }

    private Outputs() {}

    static void refuseInput(List<Path> outputs, Path input) throws IOException {
        Path read = Input.isStandardInput(input) ? STANDARD_INPUT : input;
        for (Path output : outputs) {
            if (Files.exists(output) && Files.exists(read) && Files.isSameFile(output, read)) {
                throw new Mistake(output + " is the input and will not be overwritten; give the output another name");
            }
        }
    }

    /** Refuses the outputs that cannot hold an instance. */
    static void refuseCharts(List<Path> outputs) {
        for (Path output : outputs) {
            FileFormat form = Mistake.blaming("--output", () -> FileFormat.of(output));
            if (form == FileFormat.SVG || form == FileFormat.HTML) {
                throw new Mistake("--output: " + output + " would be a chart, which needs a plan; use 'lmax solve'");
            }
        }
    }

    static void refuseUnwritable(List<Path> outputs) throws IOException {
        Set<Path> seen = new HashSet<>();
        for (Path output : outputs) {
            if (Files.isDirectory(output)) {
                throw new Mistake(output + " is a folder; name a file to write");
            }
            if (isStream(output)) {
                continue;
            }
            Path target = followLinks(output);
            Path folder = target.getParent();
            if (folder == null || !Files.isDirectory(folder)) {
                throw new Mistake(output + " cannot be written: its folder does not exist");
            }
            if (!Files.isWritable(folder) || (Files.exists(target) && !Files.isWritable(target))) {
                throw new Mistake(output + " cannot be written: permission is denied");
            }
            if (!seen.add(folder.toRealPath().resolve(target.getFileName()))) {
                throw new Mistake(output + " is named twice as an output");
            }
        }
    }

    /** Returns the form that an output's extension names. A pipe or device that has none takes {@code --format}'s. */
    static FileFormat formOf(Path output, Format printed) {
        if (isUnnamedStream(output)) {
            return printed == Format.JSON ? FileFormat.JSON : FileFormat.CSV;
        }
        return FileFormat.of(output);
    }

    static void write(ScheduleReport report, Path output, Format printed, Terminal terminal) throws IOException {
        if (!isUnnamedStream(output)) {
            report.write(output);
        } else if (output.toString().matches("/dev/stdout|/(dev|proc/self)/fd/1")) {
            report.write(terminal.bytes(), formOf(output, printed));
        } else {
            try (OutputStream stream = Files.newOutputStream(output, StandardOpenOption.APPEND)) {
                report.write(stream, formOf(output, printed));
            } catch (IOException e) {
                String reason = e instanceof AccessDeniedException ? "permission is denied" : e.getMessage();
                throw new IOException(output + ": cannot be written: " + reason, e);
            }
        }
    }

    /** Returns whether all were written. One that fails does not cost the others. */
    static boolean writeAll(List<Path> outputs, Terminal terminal, Writing writing) {
        boolean written = true;
        for (Path output : outputs) {
            try {
                writing.to(output);
                terminal.say("wrote " + output);
            } catch (IOException e) {
                terminal.say(String.valueOf(e.getMessage()));
                written = false;
            }
        }
        return written;
    }

    private static boolean isUnnamedStream(Path output) {
        return !String.valueOf(output.getFileName()).contains(".") && isStream(output);
    }

    /** Tells whether an output is written to rather than replaced: a pipe, a device or an open descriptor. */
    private static boolean isStream(Path output) {
        return Files.exists(output)
                && !Files.isDirectory(output)
                && (!Files.isRegularFile(output)
                        || output.toString().matches("/dev/std(out|err)|/(dev|proc/self)/fd/\\d+"));
    }

    private static Path followLinks(Path output) throws IOException {
        Path target = output.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new Mistake(output + " cannot be written: its links go round in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }
}
