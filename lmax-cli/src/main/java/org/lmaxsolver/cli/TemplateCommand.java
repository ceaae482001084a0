package org.lmaxsolver.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.lmaxsolver.io.FileFormat;
import org.lmaxsolver.io.InstanceFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code lmax template}. */
@Command(
        name = "template",
        description = {
            "Writes an empty workbook to fill in, which is then read with no options and no guesses.",
            "Example: lmax template shop.xlsx"
        })
final class TemplateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE.xlsx", description = "The workbook to write. It must not exist yet.")
    private Path file = Path.of("");

    TemplateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (Mistake.blaming("template", () -> FileFormat.of(file)) != FileFormat.XLSX) {
            throw new Mistake("the template is a workbook, so its name must end in .xlsx");
        }
        // The likeliest file of that name is the template that the user has filled in.
        if (Files.isRegularFile(file) && Files.size(file) > 0) {
            throw new Mistake(file + " exists and will not be overwritten; give the template another name");
        }
        Outputs.refuseUnwritable(List.of(file));
        return Outputs.writeAll(List.of(file), terminal, InstanceFiles::writeTemplate) ? Main.DONE : Main.BAD_INPUT;
    }
}
