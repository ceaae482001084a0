package org.lmaxsolver.bench.micro;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.SideSolve;
import org.lmaxsolver.engine.StructuralBound;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.engine.runtime.SharedBounds;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.branch.PricingSpace;
import org.lmaxsolver.engine.sequence.model.LivePairs;
import org.lmaxsolver.engine.sequence.model.MachinePrices;
import org.lmaxsolver.engine.sequence.model.ShopModel;
import org.lmaxsolver.engine.sequence.model.ShopPairs;
import org.lmaxsolver.engine.sequence.model.TimeWindows;
import org.lmaxsolver.engine.sequence.search.SequenceAnnealer;
import org.lmaxsolver.engine.sequence.table.PairShortlist;
import org.lmaxsolver.io.InstanceGenerator;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The sequence engine's inner loops, on shops of 150 jobs and 10 machines: annealing, one machine's table, and the labels
 * that list its best sequences. The lines that end in {@code :moves} give the time of one move.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init") // JMH fills the fields
public class SequenceBenchmark {
    private static final int GRAINS_PER_JOB = 100;
    private static final int BEAM_WIDTH = 200;
    private static final long ANNEALING_TICKS = 20 * WorkMeter.MILLISECOND;

    @Param({"shop-release", "shop-family", "shop-matrix", "shop-plant"})
    String family;

    private WorkMeter meter;
    private SharedBounds<int[][]> bounds;
    private SequenceAnnealer annealer;
    private ShopPairs pairs;
    private LivePairs live;
    private PricingSpace space;

    /** Counts moves, so that JMH reports their time. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    public static class Counter {
        public long moves;

        @Setup(Level.Iteration)
        public void reset() {
            moves = 0;
        }
    }

    @Setup
    public void generate() {
        Instance instance = InstanceGenerator.generateShop(family, 150, 10, "a", 1);
        Schedule start = Solver.solve(
                        instance,
                        SolverOptions.builder().threads(1).workLimit(20_000).build())
                .schedule();
        meter = new WorkMeter(SideSolve.alone(Deadline.after(Duration.ofDays(1), () -> false)), false);
        var shop = new ShopModel(instance, meter);
        var prices = new MachinePrices(shop, meter);
        int[][] sequences = new int[instance.machineCount()][];
        Arrays.setAll(sequences, start::sequence);
        bounds =
                new SharedBounds<>(
                        sequences,
                        start.maxLateness(),
                        StructuralBound.of(instance, () -> false).lowerBound()) {
                    @Override
                    protected void publishSchedule(int[][] schedule, long value) {}

                    @Override
                    protected void publishBound(long bound) {}
                };
        annealer = new SequenceAnnealer(shop, prices, bounds, new SplitMix(1), meter);
        pairs = new ShopPairs(shop, meter);
        live = new LivePairs(new TimeWindows(pairs, start.maxLateness(), meter));
        space = new PricingSpace(pairs, new PairShortlist(pairs, prices, meter));
        int[] profit = new int[instance.jobCount()];
        Arrays.setAll(profit, job -> (int) (100 * (prices.leastCost(shop, job) + prices.meanCost() / 2)));
        space.table().candidates().gather(live.windows(), 0, job -> live.isLive(job, 0), profit, meter);
        table();
    }

    @Benchmark
    public void annealing(Counter counter) {
        if (annealer.isCold()) {
            annealer.start(bounds.best(), ANNEALING_TICKS);
        }
        counter.moves += annealer.advance();
    }

    @Benchmark
    public long table() {
        space.table().fill(pairs.tableWidth(GRAINS_PER_JOB), meter);
        return space.table().best();
    }

    @Benchmark
    public int labels() {
        return space.beam()
                .list(space.table(), live, 0, BEAM_WIDTH, BEAM_WIDTH, meter)
                .count();
    }
}
