package org.lmaxsolver.bench.micro;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.internal.DueDateSequence;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time that the local search takes to price a random change to one machine, against recomputing its lateness. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(MoveBenchmark.TRIALS)
@SuppressWarnings("NullAway.Init") // JMH fills the fields
public class MoveBenchmark {
    static final int TRIALS = 4096;

    @Param({"10", "100"})
    int jobsOnMachine;

    private final int[] entering = new int[TRIALS];
    private final int[] leavingPosition = new int[TRIALS];
    private PairProblem problem;
    private DueDateSequence sequence;
    private long currentLateness;

    /** With one machine a pair is a job. The even ones are on the machine, and the odd ones try to enter. */
    @Setup
    public void fillMachine() {
        var random = new Random(1);
        var builder = new PairProblem.Builder(1, 1);
        for (int job = 0; job < 2 * jobsOnMachine; job++) {
            builder.allow(0, 1 + random.nextInt(100), 25L * job);
            builder.endJob();
        }
        problem = builder.build();
        sequence = new DueDateSequence(0, jobsOnMachine);
        for (int position = 0; position < jobsOnMachine; position++) {
            sequence.insert(position, 2 * position, problem.due(2 * position), problem.time(2 * position));
        }
        sequence.refresh();
        currentLateness = recomputed(-1, -1);
        for (int trial = 0; trial < TRIALS; trial++) {
            entering[trial] = 2 * random.nextInt(jobsOnMachine) + 1;
            leavingPosition[trial] = random.nextInt(jobsOnMachine);
        }
        if (swap() != swapFromScratch()) {
            throw new IllegalStateException("the two evaluations disagree");
        }
    }

    @Benchmark
    public long insertion() {
        long sum = 0;
        for (int pair : entering) {
            sum += sequence.with(sequence.position(pair), problem.due(pair), problem.time(pair));
        }
        return sum;
    }

    /** Counts the swaps that leave the machine no later. */
    @Benchmark
    public int swap() {
        int acceptable = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            int pair = entering[trial];
            long lateness = sequence.replacing(
                    leavingPosition[trial],
                    sequence.position(pair),
                    problem.due(pair),
                    problem.time(pair),
                    currentLateness);
            acceptable += lateness <= currentLateness ? 1 : 0;
        }
        return acceptable;
    }

    @Benchmark
    public int swapFromScratch() {
        int acceptable = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            acceptable += recomputed(2 * leavingPosition[trial], entering[trial]) <= currentLateness ? 1 : 0;
        }
        return acceptable;
    }

    private long recomputed(int leavingPair, int enteringPair) {
        long end = 0;
        long worst = Long.MIN_VALUE;
        for (int pair = 0; pair < 2 * jobsOnMachine; pair += 2) {
            if (pair != leavingPair) {
                end += problem.time(pair);
                worst = Math.max(worst, end - problem.due(pair));
            }
            if (pair + 1 == enteringPair) {
                end += problem.time(enteringPair);
                worst = Math.max(worst, end - problem.due(enteringPair));
            }
        }
        return worst;
    }
}
