package org.lmaxsolver.engine.assignment.kind;

import java.util.Optional;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** Ever tighter {@link Kinds}: first the tail grows until it is the whole prefix, and then the prefix grows. */
public final class Relaxations {
    /** A step of the search for profits costs the square of this. */
    private static final int MOST_KINDS = 400;
    /** Early jobs that would merge into more kinds than this are fluid instead. */
    private static final int MOST_MERGED = 40;

    private final Reduction reduction;
    private int jobs;
    private int tail;
    private boolean exhausted;

    /** The first has a prefix of about so many jobs, and in its tail one more than there are machines. */
    public Relaxations(Reduction reduction, int firstJobs) {
        this.reduction = reduction;
        tail = reduction.machineCount() + 1;
        jobs = reduction.jobCount() - firstJobs <= tail ? reduction.jobCount() : firstJobs;
    }

    /** Empty once the last one was the problem itself, or the kinds are too many. */
    public Optional<Kinds> next(WorkMeter meter) {
        if (exhausted) {
            return Optional.empty();
        }
        jobs = afterEqualDueDates(jobs);
        int early = 3L * tail > 2L * jobs ? 0 : afterEqualDueDates(jobs - tail);
        Optional<Kinds> next = Kinds.merged(
                        reduction, early, jobs, Math.min(MOST_KINDS, jobs - early + MOST_MERGED), meter)
                .or(() -> Kinds.fluid(reduction, early == jobs ? 0 : early, jobs, MOST_KINDS, meter));
        if (next.isPresent() && !next.get().isExact()) {
            tail += tail / 2;
        } else {
            exhausted = next.isEmpty() || jobs == reduction.jobCount();
            jobs = Math.min(reduction.jobCount(), jobs + jobs / 4 + 1);
        }
        return next;
    }

    private int afterEqualDueDates(int from) {
        int job = from;
        while (job < reduction.jobCount() && reduction.callerDue(job) == reduction.callerDue(job - 1)) {
            job++;
        }
        return job;
    }
}
