package org.lmaxsolver.bench.micro;

import java.util.concurrent.TimeUnit;
import org.lmaxsolver.bench.cases.Shape;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.heuristics.Combined;
import org.lmaxsolver.heuristics.DeMortonA;
import org.lmaxsolver.heuristics.DeMortonB;
import org.lmaxsolver.heuristics.DeMortonC;
import org.lmaxsolver.heuristics.EarliestDueDate;
import org.lmaxsolver.heuristics.EarliestDueReleased;
import org.lmaxsolver.heuristics.FamilyBatching;
import org.lmaxsolver.heuristics.LongestProcessingTime;
import org.lmaxsolver.heuristics.OpportunityCost;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time of each heuristic with its default parameters. That of C leaves out SA, whose schedule it improves. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init") // JMH fills the fields
public class HeuristicBenchmark {
    @Param({"paper-50x10-wide", "u1-1000x50-narrow"})
    String shape;

    private Instance instance;
    private Schedule start;

    @Setup
    public void generate() {
        instance = Shape.parse(shape).generate(1);
        start = new Combined().schedule(instance);
    }

    @Benchmark
    public Schedule edd() {
        return new EarliestDueDate().schedule(instance);
    }

    @Benchmark
    public Schedule eddR() {
        return new EarliestDueReleased().schedule(instance);
    }

    @Benchmark
    public Schedule batch() {
        return new FamilyBatching().schedule(instance);
    }

    @Benchmark
    public Schedule lpt() {
        return new LongestProcessingTime().schedule(instance);
    }

    @Benchmark
    public Schedule a() {
        return new DeMortonA().schedule(instance);
    }

    @Benchmark
    public Schedule b() {
        return new DeMortonB().schedule(instance);
    }

    @Benchmark
    public Schedule c() {
        return new DeMortonC(unused -> start).schedule(instance);
    }

    @Benchmark
    public Schedule s() {
        return new OpportunityCost().schedule(instance);
    }

    @Benchmark
    public Schedule sa() {
        return new Combined().schedule(instance);
    }
}
