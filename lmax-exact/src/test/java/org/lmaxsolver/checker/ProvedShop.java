package org.lmaxsolver.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.assignment.Trials;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.oracle.Neighbours;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.Shop;
import org.lmaxsolver.solve.EngineProofs;

/**
 * A seeded shop with the proofs that the engines write for it.
 *
 * @param versions the shop itself, and then a few that differ a little
 * @param proofs that of a whole solve, and then those of single methods
 * @param failedProofs what a method wrote for one unit too much
 */
record ProvedShop(List<Version> versions, List<String> proofs, List<String> failedProofs) {
    private static final int NEIGHBOURS = 2;
    private static final long WORK_FOR_A_SCHEDULE = 5_000;

    /** Some schedule has this value, so any higher claim is false. */
    record Version(Shop shop, Instance instance, long value) {}

    static List<ProvedShop> tiny(int seed) {
        Shop shop = seed % 4 == 0 ? RandomShops.weighted(RandomShops.tiny(seed)) : RandomShops.tiny(seed);
        return of(shop, Shop::optimum, false, seed);
    }

    static List<ProvedShop> plain(int seed) {
        return of(Neighbours.shopOf(Trials.mixed(seed, 13)), ProvedShop::bestAssignment, true, seed);
    }

    /** These are too large for brute force, so their values are the solver's. */
    static List<ProvedShop> branching(int seed) {
        Random random = RandomShops.random(seed);
        // Many machines with fine and similar times leave LR II a gap. The first two are twins.
        long[][] times = new long[14 + seed % 3][];
        for (int job = 0; job < times.length; job++) {
            long base = 1_000 + random.nextInt(2_000);
            times[job] = random.longs(5, base, base + 300).toArray();
            times[job][1] = times[job][0];
        }
        Instance plain =
                Instance.of(times, random.longs(times.length, 5_000, 6_000).toArray());
        Shop shop = Neighbours.withSetups(Neighbours.shopOf(plain), random);
        return of(shop, each -> solve(each, each == shop ? Long.MAX_VALUE : WORK_FOR_A_SCHEDULE), false, seed);
    }

    private static long solve(Shop shop, long work) {
        return Solver.solve(
                        shop.instance(),
                        SolverOptions.builder().workLimit(work).polish(false).build())
                .objective();
    }

    private static long bestAssignment(Shop plain) {
        Instance instance = plain.instance();
        return new Reduction(instance, Trials.meter()).callerLateness(Trials.optimum(Trials.problem(instance)));
    }

    /** Nothing for a shop without due dates. */
    private static List<ProvedShop> of(Shop shop, ToLongFunction<Shop> solver, boolean plain, int seed) {
        Instance instance = shop.instance();
        if (IntStream.range(0, instance.jobCount()).noneMatch(instance::hasDue)) {
            return List.of();
        }
        Random random = RandomShops.random(seed);
        long optimum = solver.applyAsLong(shop);
        List<Version> versions = new ArrayList<>(List.of(new Version(shop, instance, optimum)));
        for (int k = 0; k < NEIGHBOURS; k++) {
            Shop neighbour = Neighbours.of(shop, random);
            versions.add(new Version(neighbour, neighbour.instance(), solver.applyAsLong(neighbour)));
        }
        var options = SolverOptions.builder().proof(true).polish(false).build();
        List<String> proofs = new ArrayList<>();
        proofs.add(EngineProofs.text(Solver.solve(instance, options).proof().orElseThrow()));
        var engines = new EngineProofs(instance, random);
        if (plain) {
            proofs.addAll(engines.byPackings(optimum));
        } else if (!instance.hasWeights()) {
            proofs.add(engines.bySequences(optimum));
        }
        return List.of(new ProvedShop(versions, proofs, plain ? List.of(engines.falseByKinds(optimum)) : List.of()));
    }
}
