package org.lmaxsolver.bench.soak;

import java.time.Duration;
import java.util.Random;
import java.util.function.Supplier;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.bench.solvers.Answer;
import org.lmaxsolver.bench.solvers.Audit;
import org.lmaxsolver.bench.solvers.Contender;
import org.lmaxsolver.bench.solvers.LmaxContender;
import org.lmaxsolver.core.Instance;

/** One instance beyond brute force, against a peer: neither's bound may be above the other's schedule. */
record MidSizedTrial(String repeat, String kind, Contender peer, Duration limit, Tally tally) {
    static void run(long seed, Contender peer, Duration limit, Tally tally) {
        Random random = Puzzle.random(seed);
        new MidSizedTrial("--seed " + seed + " --mid 1", "mid-sized instances", peer, limit, tally)
                .compare(
                        () -> new Puzzle(random, 20 + random.nextInt(31), 3 + random.nextInt(6), false).instance(),
                        random);
    }

    void compare(Supplier<Instance> source, Random random) {
        try {
            Instance instance = source.get();
            var options = SolverOptions.builder().threads(1 + random.nextInt(4)).checking(random.nextInt(4) == 0);
            Answer ours = new LmaxContender(() -> options).solve(instance, limit);
            Answer theirs = peer.solve(instance, limit);
            long ourValue = Audit.recompute(instance, ours.schedule());
            long theirValue = Audit.recompute(instance, theirs.schedule());

            tally.count(kind);
            boolean weProved = ours.lowerBound() == ourValue;
            boolean theyProved = theirs.lowerBound() == theirValue;
            String provers =
                    weProved ? (theyProved ? "both" : "lmax alone") : (theyProved ? "the peer alone" : "neither");
            tally.count(kind + " proved by " + provers);
            if (Math.max(ours.lowerBound(), theirs.lowerBound()) > Math.min(ourValue, theirValue)) {
                tally.disagreement(
                        repeat,
                        "lmax has bound " + ours.lowerBound() + " and value " + ourValue + ", but " + peer.name()
                                + " has bound " + theirs.lowerBound() + " and value " + theirValue);
            }
        } catch (RuntimeException | AssertionError e) {
            tally.disagreement(repeat, e.toString());
        }
    }
}
