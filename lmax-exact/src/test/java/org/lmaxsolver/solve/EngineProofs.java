package org.lmaxsolver.solve;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.assignment.Trials;
import org.lmaxsolver.engine.assignment.branch.AssignmentTree;
import org.lmaxsolver.engine.assignment.count.CountingBound;
import org.lmaxsolver.engine.assignment.kind.KindArgument;
import org.lmaxsolver.engine.assignment.kind.KindBound;
import org.lmaxsolver.engine.assignment.kind.KindProblem;
import org.lmaxsolver.engine.assignment.kind.KindProfits;
import org.lmaxsolver.engine.assignment.kind.KindTree;
import org.lmaxsolver.engine.assignment.kind.Kinds;
import org.lmaxsolver.engine.assignment.load.LoadRelaxation;
import org.lmaxsolver.engine.assignment.model.PackingArgument;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.assignment.table.KnapsackTable;
import org.lmaxsolver.engine.lagrangean.BundleState;
import org.lmaxsolver.engine.proof.Refutation;
import org.lmaxsolver.engine.runtime.PerThread;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.branch.PricingSpace;
import org.lmaxsolver.engine.sequence.branch.SequenceTree;
import org.lmaxsolver.engine.sequence.model.MachinePrices;
import org.lmaxsolver.engine.sequence.model.ShopModel;
import org.lmaxsolver.engine.sequence.model.ShopPairs;
import org.lmaxsolver.engine.sequence.model.TimeWindows;
import org.lmaxsolver.engine.sequence.table.PairShortlist;
import org.lmaxsolver.engine.tree.Explorer;
import org.lmaxsolver.engine.tree.Tree;
import org.lmaxsolver.engine.tree.TreeSearch;
import org.lmaxsolver.engine.tree.TreeSource;
import org.lmaxsolver.proof.Proof;

/** Proofs from each method alone. In a whole solve of a small instance, the cheapest would nearly always come first. */
public final class EngineProofs {
    private static final long NO_LIMIT = Long.MAX_VALUE;

    private final Instance instance;
    private final Random random;
    private final WorkMeter meter = new WorkMeter(new Trials(), false);

    /** The instance has no weights, and a job with a due date. */
    public EngineProofs(Instance instance, Random random) {
        this.instance = instance;
        this.random = random;
    }

    public static String text(Proof proof) {
        try (InputStream text = proof.open()) {
            return new String(text.readAllBytes(), US_ASCII);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String bySequences(long optimum) {
        var model = new ShopModel(instance, meter);
        var pairs = new ShopPairs(model, meter);
        var shortlist = new PairShortlist(pairs, new MachinePrices(model, meter), meter);
        double[] profits = random.doubles(instance.jobCount(), 1, 2).toArray();
        var spaces = new PerThread<>(1, () -> new PricingSpace(pairs, shortlist));
        var tree = new SequenceTree(new TimeWindows(pairs, optimum - 1, meter), profits, spaces, NO_LIMIT);
        explore(tree);
        return text(new SolveProof(
                instance, new Refutation(optimum, 0, optimum - 1, Objects.requireNonNull(tree.argument()))));
    }

    /** For a plain instance. The kinds give one only if their relaxation is tight. */
    public List<String> byPackings(long optimum) {
        var reduction = new Reduction(instance, meter);
        long bound = reduction.lateness(optimum);
        if (bound == reduction.structuralBound()) {
            return List.of();
        }
        List<String> proofs = new ArrayList<>();
        PairProblem problem = PairProblem.ofPrefix(reduction, reduction.jobCount(), meter);
        var start = BundleState.of(Trials.crudeProfits(problem));
        var tree = new AssignmentTree(problem, bound - 1, start, new PerThread<>(1, KnapsackTable::new), NO_LIMIT);
        explore(tree);
        proofs.add(text(tree.argument(), reduction, bound));
        CountingBound counted = CountingBound.of(reduction, reduction.structuralBound(), meter);
        if (counted.value() > reduction.structuralBound()) {
            proofs.add(text(counted.argument(), reduction, counted.value()));
        }
        KindTree kinds = kindTree(reduction, bound - 1);
        explore(kinds);
        if (kinds.isRefuted()) {
            proofs.add(text(KindArgument.of(kinds.bound(), reduction.timeDivisor(), kinds.trials()), reduction, bound));
        }
        return proofs;
    }

    /** For a plain instance: a claim of one unit too much, with the best profits that the kinds find for it. */
    public String falseByKinds(long optimum) {
        var reduction = new Reduction(instance, meter);
        long target = reduction.lateness(optimum);
        KindBound bound = kindTree(reduction, target).bound();
        return text(KindArgument.of(bound, reduction.timeDivisor(), 0), reduction, target + 1);
    }

    private KindTree kindTree(Reduction reduction, long target) {
        int jobs = reduction.jobCount();
        int early = random.nextBoolean() ? 0 : random.nextInt(jobs);
        Kinds kinds = (random.nextBoolean()
                        ? Kinds.fluid(reduction, early, jobs, jobs, meter)
                        : Kinds.merged(reduction, early, jobs, jobs, meter))
                .orElseThrow();
        var relaxation = new LoadRelaxation(reduction, 1 + random.nextInt(4), meter);
        for (int step = random.nextInt(12); step > 0; step--) {
            relaxation.evaluate(4, target + 1);
            relaxation.adjust(4);
        }
        var problem = new KindProblem(reduction, kinds, relaxation.current(), target, meter);
        var profits = new KindProfits(new KindBound(problem, 1L << random.nextInt(10), meter), null);
        for (int step = random.nextInt(20); step > 0 && !profits.hasStalled(); step--) {
            profits.step(meter);
        }
        return profits.plantTree(1L << random.nextInt(12), meter);
    }

    private String text(PackingArgument argument, Reduction reduction, long bound) {
        return text(new SolveProof(instance, argument.toRefutation(reduction, bound)));
    }

    /** Two explorers take turns, as threads would, so that the steps are not written in the order of the text. */
    private <S, W> void explore(Tree<S, W> tree) {
        var source = new TreeSource() {
            @Override
            public Tree<S, W> tree() {
                return tree;
            }

            @Override
            public double treeShare() {
                return 1;
            }
        };
        var owner = new TreeSearch(source, 1, meter);
        List<Explorer<S, W>> team = Arrays.asList(tree.newExplorer(owner), tree.newExplorer(owner));
        while (tree.solution() == null && team.stream().anyMatch(Explorer::hasWork)) {
            team.get(random.nextInt(team.size())).step();
        }
    }
}
