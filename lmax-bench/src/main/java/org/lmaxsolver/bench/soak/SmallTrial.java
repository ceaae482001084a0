package org.lmaxsolver.bench.soak;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import org.lmaxsolver.Result;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.Status;
import org.lmaxsolver.StopReason;
import org.lmaxsolver.bench.solvers.Audit;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.exact.BranchAndBound;
import org.lmaxsolver.exact.LagrangeanBound;
import org.lmaxsolver.proof.ProofChecker;
import org.lmaxsolver.proof.ProofVerdict;

/** One small instance against brute force. The seed decides the instance and every option. */
final class SmallTrial {
    /** For one to six machines: as many jobs as brute force manages in a few milliseconds. */
    private static final List<Integer> MOST_JOBS = List.of(8, 18, 14, 12, 11, 10);

    private static final List<Integer> MACHINE_COUNTS = List.of(1, 2, 2, 3, 3, 3, 3, 4, 4, 4, 5, 6);
    private static final List<Integer> THREAD_COUNTS = List.of(1, 1, 1, 1, 2, 2, 3, 4);
    private static final Duration BOUND_LIMIT = Duration.ofMillis(10);

    private final String repeat;
    private final Duration limit;
    private final Tally tally;
    private final Random random;
    private final Instance instance;
    private final BruteForce bruteForce;
    private final long optimum;

    private SmallTrial(long seed, Duration limit, Tally tally) {
        this.repeat = repeat(seed);
        this.limit = limit;
        this.tally = tally;
        random = Puzzle.random(seed);
        int machines = pick(MACHINE_COUNTS);
        int choices = MOST_JOBS.get(machines - 1) + 1;
        int jobs = Math.max(random.nextInt(choices), random.nextInt(choices));
        var puzzle = new Puzzle(random, jobs, machines, true);
        instance = puzzle.instance();
        bruteForce = puzzle.bruteForce();
        optimum = bruteForce.optimum();
        tally.count("small instances");
        puzzle.features().forEach(feature -> tally.count("small instances with " + feature));
    }

    static void run(long seed, Duration limit, Tally tally) {
        try {
            var trial = new SmallTrial(seed, limit, tally);
            trial.checkSolver();
            switch (trial.random.nextInt(4)) {
                case 0 -> trial.checkLagrangeanBounds();
                case 1 -> trial.checkEarlyStop();
                default -> trial.checkBranchAndBound();
            }
        } catch (RuntimeException | AssertionError e) {
            tally.disagreement(
                    repeat(seed),
                    e + " at " + Arrays.stream(e.getStackTrace()).limit(3).toList());
        }
    }

    private static String repeat(long seed) {
        return "--seed " + seed + " --small 1";
    }

    private void checkSolver() {
        int threads = pick(THREAD_COUNTS);
        tally.count("solves with threads = " + threads);
        var options = SolverOptions.builder()
                .timeLimit(limit)
                .threads(threads)
                .seed(random.nextLong())
                .polish(random.nextBoolean())
                .checking(sometimes(3, "solves in checking mode"))
                .listener(progress -> expectAround("a listener", progress.lowerBound(), progress.maxLateness()));
        boolean certified = random.nextInt(3) == 0;
        boolean explained = random.nextInt(8) == 0;
        if (sometimes(6, "solves with a warm start")) {
            options.warmStart(randomSchedule());
        }
        Result result = Solver.solve(
                instance,
                options.certificate(certified)
                        .explain(explained)
                        .proof(random.nextBoolean())
                        .build());
        expectProved("Solver", result);
        result.statistics()
                .heuristicValues()
                .forEach((name, value) -> expectAround("heuristic " + name, optimum, value));
        expect(!certified || result.certificate().isPresent(), "the certificate is missing");
        result.certificate().ifPresent(this::checkCertificate);
        result.proof().ifPresent(proof -> {
            tally.count("proofs checked");
            ProofVerdict verdict = ProofChecker.check(instance, proof);
            expect(verdict.lowerBound().equals(OptionalLong.of(result.lowerBound())), proof + " gets " + verdict);
        });
        result.explanation().ifPresent(explanation -> {
            tally.count("explanations confirmed by brute force");
            long alone = bruteForce.optimumOf(explanation.jobs());
            expect(
                    alone >= explanation.lowerBound(),
                    "the jobs " + explanation.jobs() + " force " + alone + ", not " + explanation.lowerBound());
        });
    }

    /** From a poor schedule, so that the tree has to find the optimum as well as prove it. */
    private void checkBranchAndBound() {
        tally.count("BranchAndBound runs");
        expectProved("BranchAndBound", BranchAndBound.solve(instance, randomSchedule(), limit));
    }

    private void checkLagrangeanBounds() {
        tally.count("LagrangeanBound runs of both kinds");
        for (LagrangeanBound bound : List.of(
                LagrangeanBound.relaxDueDates(instance, BOUND_LIMIT),
                LagrangeanBound.relaxAssignments(instance, BOUND_LIMIT))) {
            expectAround("LagrangeanBound", bound.value(), optimum);
            checkCertificate(bound.certificate());
        }
    }

    private void checkEarlyStop() {
        tally.count("solves with a target, gap or work limit");
        long slack = random.nextInt(4);
        var options = SolverOptions.builder().timeLimit(limit).threads(pick(THREAD_COUNTS));
        long target = optimum + slack - 1;
        int kind = random.nextInt(3);
        switch (kind) {
            case 0 -> options.target(target);
            case 1 -> options.gap(slack);
            default -> options.workLimit(1 + 100 * slack);
        }
        Result result = Solver.solve(instance, options.build());
        long value = checkedValue("a limited solve", result);
        if (result.stopReason() != StopReason.TIME_LIMIT) {
            expect(kind != 0 || result.targetMissed() == (target < optimum), "target " + target + " gave " + value);
            expect(kind != 1 || result.gap() <= slack, "gap " + slack + " gave " + result.gap());
        }
    }

    private void expectProved(String who, Result result) {
        long value = checkedValue(who, result);
        if (result.statistics().nodes() > 1) {
            tally.count(who + " runs that branched");
        }
        if (result.stopReason() == StopReason.TIME_LIMIT) {
            tally.unproved(repeat, who + " has bound " + result.lowerBound() + " and value " + value);
        } else {
            expect(result.status() == Status.OPTIMAL, who + " stopped unproved with " + result.stopReason());
        }
    }

    private long checkedValue(String who, Result result) {
        long value = Audit.recompute(instance, result.schedule());
        expectAround(who, result.lowerBound(), value);
        expect(
                (result.status() == Status.OPTIMAL) == (value == result.lowerBound()),
                who + " says " + result.status() + " with bound " + result.lowerBound() + " and value " + value);
        return value;
    }

    private void checkCertificate(Certificate certificate) {
        tally.count("certificates checked: " + certificate.getClass().getSimpleName());
        Audit.certificateFaults(instance, certificate, optimum).forEach(fault -> tally.disagreement(repeat, fault));
    }

    private void expectAround(String who, long bound, long value) {
        expect(bound <= optimum, who + " has the bound " + bound);
        expect(value >= optimum, who + " has the value " + value);
    }

    private void expect(boolean holds, String otherwise) {
        if (!holds) {
            tally.disagreement(repeat, otherwise + "; the optimum is " + optimum);
        }
    }

    private Schedule randomSchedule() {
        int[] machineOfJob = new int[instance.jobCount()];
        Arrays.setAll(machineOfJob, job -> instance.eligibleMachine(job, random.nextInt(instance.eligibleCount(job))));
        return Schedule.of(instance, machineOfJob);
    }

    private int pick(List<Integer> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private boolean sometimes(int oneIn, String what) {
        boolean drawn = random.nextInt(oneIn) == 0;
        if (drawn) {
            tally.count(what);
        }
        return drawn;
    }
}
