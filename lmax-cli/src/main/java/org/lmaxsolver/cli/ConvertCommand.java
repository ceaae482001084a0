package org.lmaxsolver.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.lmaxsolver.io.FileFormat;
import org.lmaxsolver.io.InstanceFiles;
import org.lmaxsolver.io.Problem;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lmax convert}. */
@Command(
        name = "convert",
        description = {
            "Writes a file as Lmax understood it, in a form that needs no options and no guesses.",
            "Example: lmax convert orders.csv --machines 3 --output shop.xlsx"
        })
final class ConvertCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = Input.FILE_HELP)
    private Path file = Path.of("-");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write .csv, .tsv, .json or .xlsx instead of printing CSV. May be repeated.")
    private List<Path> outputs = new ArrayList<>();

    @ArgGroup(validate = false, heading = Input.HEADING)
    private Input input = new Input();

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Outputs.refuseCharts(outputs);
        Outputs.refuseInput(outputs, file);
        for (Path other : input.shopFiles()) {
            Outputs.refuseInput(outputs, other);
        }
        Outputs.refuseUnwritable(outputs);
        Problem problem = input.read(file, terminal);
        if (outputs.isEmpty()) {
            InstanceFiles.write(problem, terminal.bytes(), FileFormat.CSV);
        }
        return Outputs.writeAll(outputs, terminal, output -> InstanceFiles.write(problem, output))
                ? Main.DONE
                : Main.BAD_INPUT;
    }
}
