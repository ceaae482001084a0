package org.lmaxsolver.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks the files that a command will write before it spends any time, and writes as many of them as it can. */
final class Outputs {
    private static final Path STANDARD_INPUT = Path.of("/dev/stdin");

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

    static void refuseUnwritable(List<Path> outputs) {
        Set<Path> seen = new HashSet<>();
        for (Path output : outputs) {
            Path absolute = output.toAbsolutePath();
            Path folder = absolute.getParent();
            if (folder == null || Files.isDirectory(absolute)) {
                throw new Mistake(output + " is a folder; name a file to write");
            }
            if (!Files.isDirectory(folder)) {
                throw new Mistake(output + " cannot be written: its folder does not exist");
            }
            if (!Files.isWritable(folder) || (Files.exists(absolute) && !Files.isWritable(absolute))) {
                throw new Mistake(output + " cannot be written: permission is denied");
            }
            if (!seen.add(absolute.normalize())) {
                throw new Mistake(output + " is named twice as an output");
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
}
