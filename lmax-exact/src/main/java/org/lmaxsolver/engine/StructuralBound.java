package org.lmaxsolver.engine;

import java.util.function.BooleanSupplier;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.WorkingTime;
import org.lmaxsolver.engine.proof.ProofText;
import org.lmaxsolver.engine.proof.Refutation;
import org.lmaxsolver.internal.Weights;

/**
 * The bound of a single job: it ends no sooner than if the machine that could end it soonest did nothing but get ready
 * for it. That takes the {@linkplain LeastSetups least setup}, which may be done before the job's release.
 */
public final class StructuralBound {
    private static final int LOOKS_BETWEEN_POLLS = 1 << 22;

    private static final int LOOKS_PER_CLOCK_READING = 64;

    // The effort on least setups: for the job that is latest without setups, and for all the others together.
    private static final long LOOKS_FOR_LATEST_JOB = 1 << 24;
    private static final long LOOKS_FOR_OTHER_JOBS = 1 << 20;

    private final Instance instance;
    private final BooleanSupplier stop;
    private long bound = Long.MIN_VALUE;
    private int culprit = -1;
    private long looksSincePoll;
    private boolean stopped;

    private StructuralBound(Instance instance, BooleanSupplier stop) {
        this.instance = instance;
        this.stop = stop;
    }

    /** On a huge instance this may give up when told to stop; the jobs seen by then still give a true bound. */
    public static JobCertificate of(Instance instance, BooleanSupplier stop) {
        var search = new StructuralBound(instance, stop);
        for (int job = 0; job < instance.jobCount() && !search.stopped; job++) {
            if (instance.hasDue(job)) {
                search.raise(job, search.goingFirst(job, false));
            }
        }
        if (search.culprit < 0) {
            return new JobCertificate(0, -1);
        }
        if (instance.hasSetups() && !search.stopped) {
            search.countSetups();
        }
        return new JobCertificate(search.bound, search.culprit);
    }

    /** Offers the bound with its proof, and returns it. */
    public static long offer(Instance instance, Supervisor supervisor, BooleanSupplier stop) {
        JobCertificate bound = of(instance, stop);
        supervisor.offerProof(proof(instance, bound));
        supervisor.offerBound(bound.lowerBound());
        return bound.lowerBound();
    }

    public static Refutation proof(Instance instance, JobCertificate evidence) {
        long bound = evidence.lowerBound();
        if (evidence.job() < 0) {
            return Refutation.of(bound, new ProofText().line("no-due-dates"));
        }
        ProofText argument = new ProofText().line("job").number(evidence.job());
        return instance.hasWeights() && bound > 0
                ? Refutation.of(1, argument).weighted(bound - 1, bound)
                : Refutation.of(bound, argument);
    }

    private void countSetups() {
        var setups = new LeastSetups(instance);
        int latest = culprit;
        raise(latest, afterLeastSetup(latest, setups, LOOKS_FOR_LATEST_JOB));
        long lookLimit = setups.looks() + LOOKS_FOR_OTHER_JOBS;
        for (int job = 0; job < instance.jobCount() && setups.looks() < lookLimit && !stopped; job++) {
            if (instance.hasDue(job) && job != latest) {
                raise(job, afterLeastSetup(job, setups, lookLimit));
            }
        }
    }

    private void raise(int job, long lateness) {
        if (lateness > bound) {
            bound = lateness;
            culprit = job;
        }
    }

    /** The job's least weighted lateness as a machine's first, or any value up to the bound if it is no higher. */
    private long goingFirst(int job, boolean withSetup) {
        long least = Long.MAX_VALUE;
        int k = 0;
        for (int count = instance.eligibleCount(job); k < count && least > bound; k++) {
            int machine = instance.eligibleMachine(job, k);
            long setup = withSetup ? instance.setupTime(machine, -1, job) : 0;
            least = Math.min(least, lateness(job, machine, instance.eligibleTime(job, k), setup));
        }
        countLooks(instance.hasBreaks() ? (long) k * LOOKS_PER_CLOCK_READING : k);
        return least;
    }

    /** The same if any jobs may run before it. Each machine gets an equal part of the looks that are left. */
    private long afterLeastSetup(int job, LeastSetups setups, long lookLimit) {
        long least = goingFirst(job, true);
        for (int k = 0, count = instance.eligibleCount(job); k < count && least > bound; k++) {
            int machine = instance.eligibleMachine(job, k);
            long time = instance.eligibleTime(job, k);
            if (lateness(job, machine, time, 0) < least) {
                long looks = setups.looks();
                long part = stopped ? 0 : (lookLimit - looks) / (count - k);
                least = Math.min(least, lateness(job, machine, time, setups.before(job, machine, looks + part)));
                countLooks(setups.looks() - looks);
            }
        }
        return least;
    }

    /** Weighted, if the machine works for {@code setup} from when it is ready, and then takes the job. */
    private long lateness(int job, int machine, long time, long setup) {
        long ready = instance.readyTime(machine);
        long release = instance.release(job);
        long end = Math.max(ready + setup, release) + time;
        if (instance.hasBreaks()) {
            WorkingTime clock = instance.workingTime(machine);
            end = Math.max(end, clock.endOf(Math.max(clock.before(ready) + setup, clock.before(release)) + time));
        }
        return Weights.weighted(instance.weight(job), end - instance.due(job));
    }

    private void countLooks(long looks) {
        looksSincePoll += looks;
        if (looksSincePoll >= LOOKS_BETWEEN_POLLS) {
            looksSincePoll = 0;
            stopped |= stop.getAsBoolean();
        }
    }
}
