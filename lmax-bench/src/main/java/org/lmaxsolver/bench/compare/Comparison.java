package org.lmaxsolver.bench.compare;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lmaxsolver.bench.cases.Case;
import org.lmaxsolver.bench.report.Sample;
import org.lmaxsolver.bench.report.Table;
import org.lmaxsolver.bench.solvers.LmaxContender;
import org.lmaxsolver.core.Goal;

/** The tables and findings of a set of runs with one goal. */
final class Comparison {
    private final List<Run> runs;
    private final Map<String, List<Run>> runsOfSolver;
    private final Map<String, List<Run>> runsOfInstance;
    private final String gapHeading;

    Comparison(List<Run> runs) {
        this.runs = runs;
        gapHeading = runs.stream().map(Run::goal).allMatch(Goal.MAX_LATENESS::equals)
                ? "gap % of makespan"
                : "gap % of value";
        runsOfSolver = group(runs, Run::solver);
        runsOfInstance = group(runs, run -> run.subject().name());
    }

    Table byInstance() {
        var table = new Table(
                "instance",
                "solver",
                "value",
                "bound",
                "gap",
                gapHeading,
                "% above best known",
                "to best s",
                "to proof s",
                "total s",
                "work",
                "nodes",
                "certified");
        for (List<Run> ofInstance : runsOfInstance.values()) {
            for (Run run : ofInstance) {
                table.add(
                        run.subject().name(),
                        run.solver(),
                        run.value(),
                        run.ifBounded(run.bound()),
                        run.ifBounded(run.gap()),
                        run.gapPercent(),
                        run.percentAboveBestKnown(),
                        run.answer().secondsToBest(),
                        run.secondsToProof(),
                        run.answer().seconds(),
                        run.answer().work(),
                        run.answer().nodes(),
                        run.answer()
                                .certificate()
                                .map(proof -> Table.format(run.subject().inUnits(proof.lowerBound())))
                                .orElse("-"));
            }
        }
        return table;
    }

    Table byGroup(String heading, Function<Case, String> groupOf) {
        var table = new Table(
                heading,
                "solver",
                "proved",
                "of",
                "gap sum",
                "mean " + gapHeading,
                "worst " + gapHeading,
                "median to best s",
                "median to proof s",
                "total s",
                "work");
        group(runs, run -> groupOf.apply(run.subject())).forEach((name, members) -> group(members, Run::solver)
                .forEach((solver, own) -> table.add(
                        name,
                        solver,
                        count(own, Run::proved),
                        own.size(),
                        own.get(0).ifBounded(own.stream().map(Run::gap).reduce(BigDecimal.ZERO, BigDecimal::add)),
                        Sample.of(own, Run::gapPercent).mean(),
                        Sample.of(own, Run::gapPercent).max(),
                        Sample.of(own, run -> run.answer().secondsToBest()).median(),
                        Sample.of(own, Run::secondsToProof).median(),
                        Sample.of(own, Comparison::seconds).sum(),
                        own.stream().mapToLong(run -> run.answer().work()).sum())));
        return table;
    }

    /** Lmax beside each peer. An instance that Lmax did not prove counts with its whole time. */
    Table againstPeers() {
        var table = new Table(
                "peer",
                "it proved",
                "of those, lmax did not",
                "speed-up on those (geometric mean)",
                "speed-up in total time",
                "lmax value better",
                "worse",
                "lmax bound better",
                "worse");
        pairsOfPeer().forEach((peer, pairs) -> {
            List<Pair> proved =
                    pairs.stream().filter(pair -> pair.theirs().proved()).toList();
            table.add(
                    peer,
                    proved.size(),
                    count(proved, pair -> !pair.ours().proved()),
                    Sample.of(proved, pair -> seconds(pair.theirs()) / seconds(pair.ours()))
                            .geometricMean(),
                    Sample.of(pairs, pair -> seconds(pair.theirs())).sum()
                            / Sample.of(pairs, pair -> seconds(pair.ours())).sum(),
                    count(pairs, pair -> pair.valueLead() > 0),
                    count(pairs, pair -> pair.valueLead() < 0),
                    pairs.get(0).theirs().ifBounded(count(pairs, pair -> pair.boundLead() > 0)),
                    pairs.get(0).theirs().ifBounded(count(pairs, pair -> pair.boundLead() < 0)));
        });
        return table;
    }

    boolean hasPeers() {
        return !pairsOfPeer().isEmpty();
    }

    /** One solver's false claims, among them a bound above a schedule that another solver found. */
    List<String> faults(String solver) {
        List<String> faults = new ArrayList<>();
        for (Run run : runsOf(solver)) {
            run.faults().forEach(fault -> faults.add(run.label() + ": " + fault));
            for (Run other : runsOfInstance.getOrDefault(run.subject().name(), List.of())) {
                if (!other.solver().equals(solver) && run.bound().compareTo(other.value()) > 0) {
                    faults.add(run.label() + ": bound " + run.bound() + " is above the value " + other.value() + " of "
                            + other.solver());
                }
            }
        }
        return faults;
    }

    /** Where Lmax did worse than a peer, in this run or in the reference. */
    List<String> losses() {
        List<String> losses = new ArrayList<>();
        runsOf(LmaxContender.NAME).forEach(run -> run.losses().forEach(loss -> losses.add(run.label() + ": " + loss)));
        pairsOfPeer().forEach((peer, pairs) -> pairs.stream()
                .filter(pair -> pair.valueLead() < 0 || pair.boundLead() < 0)
                .forEach(pair -> losses.add(pair.ours().label() + ": " + range(pair.ours()) + ", but " + peer + " has "
                        + range(pair.theirs()))));
        return losses;
    }

    String certificateSummary() {
        List<Run> ours = runsOf(LmaxContender.NAME);
        return "Certificates: " + count(ours, run -> run.answer().certificate().isPresent()) + " of " + ours.size()
                + " results carry one, and " + count(ours, Run::provedByCertificate) + " alone prove optimality.";
    }

    Map<String, List<Double>> proofSeconds() {
        Map<String, List<Double>> proofSeconds = new LinkedHashMap<>();
        runsOfSolver.forEach((solver, own) -> proofSeconds.put(
                solver,
                own.stream().filter(Run::proved).map(Comparison::seconds).toList()));
        return proofSeconds;
    }

    private record Pair(Run ours, Run theirs) {
        int valueLead() {
            return theirs.value().compareTo(ours.value());
        }

        int boundLead() {
            return ours.bound().compareTo(theirs.bound());
        }
    }

    private Map<String, List<Pair>> pairsOfPeer() {
        List<Pair> pairs = new ArrayList<>();
        for (Run ours : runsOf(LmaxContender.NAME)) {
            runsOfInstance.getOrDefault(ours.subject().name(), List.of()).stream()
                    .filter(other -> !other.solver().equals(LmaxContender.NAME))
                    .forEach(theirs -> pairs.add(new Pair(ours, theirs)));
        }
        return group(pairs, pair -> pair.theirs().solver());
    }

    private List<Run> runsOf(String solver) {
        return runsOfSolver.getOrDefault(solver, List.of());
    }

    private static String range(Run run) {
        return "bound " + run.ifBounded(run.bound()) + " and value " + run.value();
    }

    private static double seconds(Run run) {
        return run.answer().seconds();
    }

    private static <T> long count(List<T> items, Predicate<T> test) {
        return items.stream().filter(test).count();
    }

    private static <T> Map<String, List<T>> group(List<T> items, Function<T, String> key) {
        return items.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
    }
}
