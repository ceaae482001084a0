package org.lmaxsolver.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.cells.CsvSink;
import org.lmaxsolver.io.cells.TableSink;
import org.lmaxsolver.io.cells.XlsxSink;
import org.lmaxsolver.io.common.ShopFacts;

/** Opens the table writer for a format. */
final class Sinks {
    private Sinks() {}

    static TableSink open(Problem problem, OutputStream output, FileFormat format, boolean toFile) throws IOException {
        if (format == FileFormat.XLSX) {
            return new XlsxSink(output);
        }
        // Excel needs the byte-order mark to see UTF-8, but it trips up scripts, so pipes and plain ASCII go without.
        boolean byteOrderMark = toFile && texts(problem).anyMatch(Sinks::isBeyondAscii);
        return new CsvSink(output, format == FileFormat.TSV ? '\t' : ',', byteOrderMark);
    }

    private static Stream<String> texts(Problem problem) {
        Instance instance = problem.instance();
        return Stream.of(
                        IntStream.range(0, instance.machineCount()).mapToObj(instance::machineName),
                        IntStream.range(0, instance.jobCount()).mapToObj(instance::jobName),
                        ShopFacts.families(instance).stream(),
                        problem.textColumns().keySet().stream(),
                        problem.textColumns().values().stream().flatMap(List::stream))
                .flatMap(texts -> texts);
    }

    private static boolean isBeyondAscii(String text) {
        return text.chars().anyMatch(c -> c > Byte.MAX_VALUE);
    }
}
