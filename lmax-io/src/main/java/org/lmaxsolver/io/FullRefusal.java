package org.lmaxsolver.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.columns.JobColumns;
import org.lmaxsolver.io.common.FileLimits;
import org.lmaxsolver.io.common.GivenOptions;
import org.lmaxsolver.io.common.Texts;

/**
 * Makes one refusal of all that is unclear in a file. It reads the file again with each option that a refusal suggests,
 * so it meets every later question too. It offers options only once the file has been read with them, and shows what
 * that reading still assumed.
 */
final class FullRefusal {
    /** A larger file is refused with its first questions and no options, since the rest would keep the user waiting. */
    private static final long MOST_BYTES_TO_REREAD = 64 * FileLimits.MEGABYTE;

    private static final int MOST_READINGS = 12;
    private static final int MOST_LINES = 40;

    /** Reads a file, and tells how each column is read as soon as that is known. */
    interface Attempt {
        Problem read(Source source, Consumer<List<String>> columns) throws IOException;
    }

    private final Set<String> questions = new LinkedHashSet<>();
    private final List<String> suggested = new ArrayList<>();
    private List<String> columns = List.of();

    /** What is read with the suggested options, once that has succeeded. */
    private @Nullable Problem tried;

    private FullRefusal() {}

    static Problem readOrRefuse(Source source, ReadOptions options, Attempt attempt) throws IOException {
        FullRefusal full = new FullRefusal();
        try {
            return attempt.read(source, full::keepFirst);
        } catch (InvalidFileException first) {
            if (first.suggestedOptions().isEmpty()
                    && full.columns.stream().noneMatch(line -> line.endsWith(JobColumns.UNCLEAR))) {
                throw first;
            }
            // The first trial has no options yet: knowing that the file is refused, the reader may suggest better ones.
            boolean goesOn = canReread(source);
            if (goesOn) {
                full.columns = List.of();
            } else {
                full.add(first);
            }
            for (int reading = 0; goesOn && reading < MOST_READINGS; reading++) {
                goesOn = full.tryAgain(source, options, attempt);
            }
            throw full.refusal();
        }
    }

    /** Turns every assumption into a question. */
    static void refuseAssumptions(Problem problem, Source source) throws InvalidFileException {
        List<Assumption> open = new ArrayList<>(problem.assumptions());
        if (!problem.origin().statesHours()) {
            OffHours.foresee(problem.instance(), problem.timeScale()).ifPresent(open::add);
        }
        List<String> questions = open.stream()
                .map(each -> source.name() + ": " + each
                        + (each.options().isEmpty() ? " (to confirm: write the file anew with 'lmax convert')" : ""))
                .toList();
        if (!open.isEmpty()) {
            throw new InvalidFileException(
                    String.join(". Also: ", questions),
                    questions,
                    open.stream().flatMap(each -> each.options().stream()).toList());
        }
    }

    private static boolean canReread(Source source) throws IOException {
        GivenOptions.ShopOptions shop = source.options().shop();
        // A pipe can be read only once.
        return Files.size(source.path()) <= MOST_BYTES_TO_REREAD
                && Stream.concat(Stream.ofNullable(shop.setups()), Stream.ofNullable(shop.machineTable()))
                        .allMatch(Files::isRegularFile);
    }

    private void keepFirst(List<String> read) {
        columns = columns.isEmpty() ? read : columns;
    }

    private boolean tryAgain(Source source, ReadOptions options, Attempt attempt) throws IOException {
        try (InputStream input = Files.newInputStream(source.path())) {
            tried = Source.read(
                    input,
                    source.name(),
                    options.with(suggested).given(),
                    again -> attempt.read(again.asTrial(), this::keepFirst));
            return false;
        } catch (InvalidFileException next) {
            return add(next);
        }
    }

    /** Returns whether the refusal brought an option to try. */
    private boolean add(InvalidFileException refusal) {
        questions.addAll(refusal.details());
        List<String> options = refusal.suggestedOptions();
        int before = suggested.size();
        for (int at = 0; at < options.size(); at += 2) {
            boolean repeats = Set.of("--ignore", "--text", "--machine-columns").contains(options.get(at));
            List<String> pair = options.subList(at, at + 2);
            if (Collections.indexOfSubList(suggested, repeats ? pair : pair.subList(0, 1)) < 0) {
                suggested.addAll(pair);
            }
        }
        return suggested.size() > before;
    }

    private InvalidFileException refusal() {
        if (tried == null) {
            suggested.clear();
        } else {
            tried.assumptions().forEach(assumption -> questions.add("with the options below, " + assumption));
        }
        List<String> lines = shortened(questions);
        String message = String.join(". Also: ", lines);
        if (!columns.isEmpty()) {
            message += ". The columns were read as: " + String.join("; ", shortened(columns));
            lines.add("the columns were read as:");
            shortened(columns).forEach(column -> lines.add("  " + column));
        }
        String options = suggested.stream().map(Texts::argument).collect(Collectors.joining(" "));
        return new InvalidFileException(
                suggested.isEmpty() ? message : message + ". If these guesses are right, add: " + options,
                lines,
                suggested);
    }

    private static List<String> shortened(Collection<String> lines) {
        List<String> kept = lines.stream().limit(MOST_LINES).collect(Collectors.toCollection(ArrayList::new));
        if (lines.size() > MOST_LINES) {
            kept.add("and " + (lines.size() - MOST_LINES) + " more");
        }
        return kept;
    }
}
