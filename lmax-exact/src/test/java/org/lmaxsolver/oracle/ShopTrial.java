package org.lmaxsolver.oracle;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.lmaxsolver.Result;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.Status;
import org.lmaxsolver.StopReason;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.certificate.CertificateChecker;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.certificate.LoadCertificate;
import org.lmaxsolver.certificate.ProfitCertificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.exact.BranchAndBound;
import org.lmaxsolver.exact.LagrangeanBound;
import org.lmaxsolver.proof.ProofChecker;
import org.lmaxsolver.proof.ProofVerdict;

/** Holds all that the product says of one tiny shop against brute force. The shop's seed decides every option. */
public final class ShopTrial {
    private static final Duration BOUND_LIMIT = Duration.ofMillis(10);

    private final Shop shop;
    private final Instance instance;
    private final Duration limit;
    private final Consumer<String> covered;
    private final Random random;
    private final ShopBruteForce bruteForce;
    private final long optimum;
    private final List<String> faults = Collections.synchronizedList(new ArrayList<>());
    private final List<String> unproved = new ArrayList<>();

    /** @param covered is told each kind of check that is made */
    public ShopTrial(Shop shop, Duration limit, Consumer<String> covered) {
        this.shop = shop;
        this.limit = limit;
        this.covered = covered;
        instance = shop.instance();
        random = RandomShops.random(31 * shop.seed + 7);
        bruteForce = new ShopBruteForce(shop);
        optimum = bruteForce.optimum();
    }

    /** Makes a full solve and one further check. */
    public void run() {
        try {
            checkSolver();
            switch (random.nextInt(4)) {
                case 0 -> checkLagrangeanBounds();
                case 1 -> checkEarlyStop();
                case 2 -> checkWorkLimit();
                default -> checkBranchAndBound();
            }
        } catch (RuntimeException | AssertionError e) {
            faults.add(e + " at " + Arrays.stream(e.getStackTrace()).limit(4).toList());
        }
    }

    /** Returns the wrong answers and failures. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    /** Returns the solves that ran out of time. */
    public List<String> unproved() {
        return List.copyOf(unproved);
    }

    private void checkSolver() {
        int threads = 1 + random.nextInt(2);
        covered.accept("solves with threads = " + threads);
        boolean certified = random.nextInt(3) == 0;
        boolean explained = random.nextInt(5) == 0;
        SolverOptions.Builder options = options()
                .threads(threads)
                .checking(sometimes(2, "solves in checking mode"))
                .certificate(certified)
                .explain(explained)
                .proof(random.nextBoolean())
                .listener(progress -> {
                    expectAround("a listener", progress.lowerBound(), progress.objective());
                    expect(valueOf(progress.schedule()) == progress.objective(), "a listener got another schedule");
                    expect(
                            progress.maxLateness() == progress.schedule().maxLateness(),
                            "a listener got another lateness");
                });
        if (sometimes(5, "solves with a warm start")) {
            options.warmStart(randomSchedule());
        }
        Result result = Solver.solve(instance, options.build());
        expectProved("Solver", result);
        result.statistics().heuristicValues().forEach((name, value) -> expectAround(name, optimum, value));
        expect(certified == result.certificate().isPresent(), "a certificate is missing or was not asked for");
        expect(explained == result.explanation().isPresent(), "an explanation is missing or was not asked for");
        result.certificate().ifPresent(this::checkCertificate);
        checkProof(result);
        result.explanation().ifPresent(explanation -> {
            covered.accept("explanations confirmed by brute force");
            long alone = bruteForce.optimumOf(explanation.jobs());
            expect(
                    alone >= explanation.lowerBound(),
                    "the jobs " + explanation.jobs() + " force " + alone + ", not " + explanation.lowerBound());
        });
    }

    /** From a poor schedule, so that the tree has to find the optimum as well as prove it. */
    private void checkBranchAndBound() {
        covered.accept("BranchAndBound runs");
        expectProved("BranchAndBound", BranchAndBound.solve(instance, randomSchedule(), limit));
    }

    private void checkLagrangeanBounds() {
        covered.accept("LagrangeanBound runs of both kinds");
        for (LagrangeanBound bound : List.of(
                LagrangeanBound.relaxDueDates(instance, BOUND_LIMIT),
                LagrangeanBound.relaxAssignments(instance, BOUND_LIMIT))) {
            expectAround("LagrangeanBound", bound.value(), optimum);
            checkCertificate(bound.certificate());
        }
    }

    private void checkEarlyStop() {
        covered.accept("solves with a target or gap");
        long slack = random.nextInt(4);
        long target = optimum + slack - 1;
        boolean byTarget = random.nextBoolean();
        SolverOptions.Builder options = options().threads(1 + random.nextInt(2)).proof(true);
        Result result = Solver.solve(instance, (byTarget ? options.target(target) : options.gap(slack)).build());
        long value = checkedValue("a limited solve", result);
        checkProof(result);
        if (result.stopReason() != StopReason.TIME_LIMIT) {
            expect(!byTarget || result.targetMissed() == (target < optimum), "target " + target + " gave " + value);
            expect(byTarget || result.gap() <= slack, "gap " + slack + " gave " + result.gap());
        }
    }

    private void checkWorkLimit() {
        covered.accept("solves with a work limit and a warm start, made twice");
        Schedule start =
                random.nextBoolean() ? randomSchedule() : Schedule.ofSequences(instance, bruteForce.optimalSequences());
        SolverOptions options =
                options().workLimit(100L * random.nextInt(4)).warmStart(start).build();
        Result first = Solver.solve(instance, options);
        Result second = Solver.solve(instance, options);
        long value = checkedValue("a solve with a work limit", first);
        expect(value <= start.objective(), "a warm start of " + start.objective() + " ended at " + value);
        expect(
                first.stopReason() == StopReason.TIME_LIMIT
                        || second.stopReason() == StopReason.TIME_LIMIT
                        || (first.schedule().equals(second.schedule()) && first.lowerBound() == second.lowerBound()),
                "the same seed and work limit gave two results");
    }

    private SolverOptions.Builder options() {
        return SolverOptions.builder().timeLimit(limit).seed(random.nextLong()).polish(random.nextBoolean());
    }

    private void expectProved(String who, Result result) {
        long value = checkedValue(who, result);
        if (result.statistics().nodes() > 1) {
            covered.accept(who + " runs that branched");
        }
        if (result.stopReason() == StopReason.TIME_LIMIT) {
            unproved.add(who + " has bound " + result.lowerBound() + " and value " + value);
        } else {
            expect(result.status() == Status.OPTIMAL, who + " stopped unproved with " + result.stopReason());
        }
    }

    private long checkedValue(String who, Result result) {
        long value = valueOf(result.schedule());
        expectAround(who, result.lowerBound(), value);
        expect(
                (result.status() == Status.OPTIMAL) == (value == result.lowerBound()),
                who + " says " + result.status() + " with bound " + result.lowerBound() + " and value " + value);
        return value;
    }

    /** Times the schedule's sequences afresh, and expects the times that it states. */
    private long valueOf(Schedule schedule) {
        int[][] sequences = new int[shop.machineCount()][];
        Arrays.setAll(sequences, schedule::sequence);
        TimedJobs timed = shop.time(sequences);
        for (int job = 0; job < shop.jobCount(); job++) {
            if (timed.start(job) != schedule.start(job) || timed.end(job) != schedule.end(job)) {
                expect(false, "job " + job + " has the wrong times in " + Arrays.deepToString(sequences));
            }
        }
        expect(timed.maxLateness() == schedule.maxLateness(), "a schedule states the wrong lateness");
        expect(timed.objective() == schedule.objective(), "a schedule states the wrong objective");
        return timed.objective();
    }

    private void checkProof(Result result) {
        result.proof().ifPresent(proof -> {
            covered.accept("proofs checked");
            ProofVerdict verdict = ProofChecker.check(instance, proof);
            expect(verdict.valid(), "a proof is refused: " + verdict.reason());
            expect(proof.lowerBound() == result.lowerBound(), "a proof shows only " + proof.lowerBound());
        });
    }

    private void checkCertificate(Certificate certificate) {
        covered.accept("certificates checked: " + certificate.getClass().getSimpleName());
        expectAround("a certificate", certificate.lowerBound(), optimum);
        expect(CertificateChecker.check(instance, certificate).valid(), "a certificate is rejected");
        expect(
                !CertificateChecker.check(instance, withClaim(certificate, optimum + 1))
                        .valid(),
                "a certificate is accepted with a claim above the optimum");
    }

    /** Returns the same evidence for another bound. */
    public static Certificate withClaim(Certificate certificate, long claim) {
        if (certificate instanceof LoadCertificate load) {
            return new LoadCertificate(claim, load.grain(), load.rows());
        }
        if (certificate instanceof ProfitCertificate profit) {
            return new ProfitCertificate(claim, profit.grain(), profit.profitOfJob());
        }
        return new JobCertificate(claim, ((JobCertificate) certificate).job());
    }

    private void expectAround(String who, long bound, long value) {
        expect(bound <= optimum, who + " has the bound " + bound);
        expect(value >= optimum, who + " has the value " + value);
    }

    private void expect(boolean holds, String otherwise) {
        if (!holds) {
            faults.add(otherwise + "; the optimum is " + optimum);
        }
    }

    private Schedule randomSchedule() {
        return Schedule.ofSequences(instance, RandomShops.sequences(shop, random));
    }

    private boolean sometimes(int oneIn, String what) {
        boolean drawn = random.nextInt(oneIn) == 0;
        if (drawn) {
            covered.accept(what);
        }
        return drawn;
    }
}
