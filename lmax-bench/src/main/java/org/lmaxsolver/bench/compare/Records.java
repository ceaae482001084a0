package org.lmaxsolver.bench.compare;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.bench.cases.Reference;
import org.lmaxsolver.bench.report.Sample;
import org.lmaxsolver.bench.report.Table;

/** Runs beside the figures that came with their instances. */
final class Records {
    private static final int MOST_SIZES_SHOWN = 6;

    private Records() {}

    /** Counts where each solver is worse or better than the best peer and the best result on record. */
    static Optional<Table> againstReference(List<Run> runs) {
        List<Run> known = runs.stream()
                .filter(run -> run.subject().reference().upper() != null)
                .toList();
        var table = new Table(
                "against reference.tsv",
                "of",
                "value worse than peer_upper",
                "bound worse than peer_lower",
                "value worse than upper",
                "better",
                "bound worse than lower",
                "better");
        known.stream()
                .collect(groupingBy(Run::solver, LinkedHashMap::new, toList()))
                .forEach((solver, own) -> {
                    List<Run> bounded = own.stream().filter(Run::hasBound).toList();
                    table.add(
                            solver,
                            own.size(),
                            count(own, Run::value, 1, Reference::peerUpper),
                            bounded.isEmpty() ? "-" : count(bounded, Run::bound, -1, Reference::peerLower),
                            count(own, Run::value, 1, Reference::upper),
                            count(own, Run::value, -1, Reference::upper),
                            bounded.isEmpty() ? "-" : count(bounded, Run::bound, -1, Reference::lower),
                            bounded.isEmpty() ? "-" : count(bounded, Run::bound, 1, Reference::lower));
                });
        return known.isEmpty() ? Optional.empty() : Optional.of(table);
    }

    /** For each family with published values: each number of jobs, all but the smallest, and all. */
    static Optional<Table> againstPublished(List<Run> runs) {
        List<Run> known = runs.stream()
                .filter(run -> run.subject().reference().published() != null)
                .toList();
        var table = new Table(
                "against published.tsv", "jobs", "solver", "of", "proved", "below", "equal", "above", "mean % above");
        known.stream()
                .collect(groupingBy(run -> run.subject().family(), LinkedHashMap::new, toList()))
                .forEach((family, members) -> {
                    TreeMap<Integer, List<Run>> bySize =
                            members.stream().collect(groupingBy(Records::jobs, TreeMap::new, toList()));
                    if (bySize.size() > 1 && bySize.size() <= MOST_SIZES_SHOWN) {
                        bySize.forEach((jobs, own) -> addRows(table, family, jobs.toString(), own));
                        int fewest = bySize.firstKey();
                        List<Run> larger = members.stream()
                                .filter(run -> jobs(run) > fewest)
                                .toList();
                        addRows(table, family, "over " + fewest, larger);
                    }
                    addRows(table, family, "all", members);
                });
        return known.isEmpty() ? Optional.empty() : Optional.of(table);
    }

    private static void addRows(Table table, String family, String jobs, List<Run> runs) {
        runs.stream()
                .collect(groupingBy(Run::solver, LinkedHashMap::new, toList()))
                .forEach((solver, own) -> table.add(
                        family,
                        jobs,
                        solver,
                        own.size(),
                        own.stream().filter(Run::proved).count(),
                        count(own, Run::value, -1, Reference::published),
                        count(own, Run::value, 0, Reference::published),
                        count(own, Run::value, 1, Reference::published),
                        Sample.of(own, Records::percentAbovePublished).mean()));
    }

    private static double percentAbovePublished(Run run) {
        return run.percentAbove(Objects.requireNonNull(run.subject().reference().published()));
    }

    private interface Figure {
        @Nullable
        BigDecimal of(Reference reference);
    }

    private static long count(List<Run> runs, Function<Run, BigDecimal> result, int sign, Figure figure) {
        return runs.stream()
                .filter(run -> {
                    BigDecimal known = figure.of(run.subject().reference());
                    return known != null && result.apply(run).compareTo(known) == sign;
                })
                .count();
    }

    private static int jobs(Run run) {
        return run.subject().instance().jobCount();
    }
}
