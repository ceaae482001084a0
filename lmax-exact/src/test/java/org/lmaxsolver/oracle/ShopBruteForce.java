package org.lmaxsolver.oracle;

import java.util.Arrays;
import java.util.Collection;

/**
 * Solves a tiny {@link Shop} by timing every order of every set of jobs on every machine, with no pruning and none of
 * the product's code. Sets of jobs are bit masks. Each job beyond seven costs about ten times as much. Lateness is weighted.
 */
public final class ShopBruteForce {
    /** The lateness of a set with a job that cannot run there. */
    public static final long IMPOSSIBLE = Long.MAX_VALUE;

    /** The lateness of a set in which no job has a due date. */
    public static final long NEVER_LATE = Long.MIN_VALUE;

    private static final int MOST_JOBS = 10;

    /** Is shown a sequence. The array is reused, and only its first {@code length} entries count. */
    public interface Visitor {
        void visit(int[] jobs, int length, long end, long maxLateness);
    }

    private final Shop shop;
    private final int allJobs;

    /** By machine and set. */
    private final long[][] alone;

    /** By k and set, when only the first k machines are used. */
    private final long[][] onFirst;

    public ShopBruteForce(Shop shop) {
        if (shop.jobCount() > MOST_JOBS) {
            throw new IllegalArgumentException(shop.jobCount() + " jobs are too many for brute force");
        }
        this.shop = shop;
        allJobs = (1 << shop.jobCount()) - 1;
        alone = new long[shop.machineCount()][];
        onFirst = new long[shop.machineCount() + 1][];
        onFirst[0] = onlyTheEmptySet();
        for (int machine = 0; machine < shop.machineCount(); machine++) {
            long[] least = onlyTheEmptySet();
            forEachSequence(machine, (jobs, length, end, lateness) -> {
                int set = setOf(jobs, length);
                least[set] = Math.min(least[set], lateness);
            });
            alone[machine] = least;
            onFirst[machine + 1] = new long[allJobs + 1];
            for (int set = 0; set <= allJobs; set++) {
                onFirst[machine + 1][set] = split(machine, set, bestShare(machine, set));
            }
        }
    }

    /** Returns the least maximum lateness, which is 0 if no job has a due date. */
    public long optimum() {
        return optimumOf(allJobs);
    }

    /** Returns the optimum of the shop without all other jobs. It can be above that of the whole shop. */
    public long optimumOf(Collection<Integer> jobs) {
        return optimumOf(jobs.stream().mapToInt(job -> 1 << job).reduce(0, (a, b) -> a | b));
    }

    /** Does the same for a set. */
    public long optimumOf(int set) {
        long least = onFirst[shop.machineCount()][set];
        return least == NEVER_LATE ? 0 : least;
    }

    /** Returns the least maximum lateness of exactly these jobs on one machine. */
    public long leastLateness(int machine, int set) {
        return alone[machine][set];
    }

    /** Returns the jobs of each machine, in order, in an optimal schedule. */
    public int[][] optimalSequences() {
        int[][] sequences = new int[shop.machineCount()][0];
        int left = allJobs;
        for (int index = shop.machineCount() - 1; index >= 0; index--) {
            int machine = index;
            int share = bestShare(machine, left);
            forEachSequence(machine, (jobs, length, end, lateness) -> {
                if (lateness == alone[machine][share] && setOf(jobs, length) == share) {
                    sequences[machine] = Arrays.copyOf(jobs, length);
                }
            });
            left ^= share;
        }
        return sequences;
    }

    /** Shows every sequence of one or more different jobs that the machine can run. */
    public void forEachSequence(int machine, Visitor visitor) {
        var walk = new Walk(machine, visitor);
        walk.extend(0, 0, shop.machines.get(machine).ready, NEVER_LATE);
    }

    private final class Walk {
        private final int machine;
        private final Visitor visitor;
        private final TickClock clock;
        private final int[] jobs = new int[shop.jobCount()];

        Walk(int machine, Visitor visitor) {
            this.machine = machine;
            this.visitor = visitor;
            clock = new TickClock(shop, machine, shop.hasLongSpans);
        }

        void extend(int length, int used, long free, long worst) {
            for (int job = 0; job < jobs.length; job++) {
                if ((used >> job & 1) == 0 && shop.canRun(job, machine)) {
                    Shop.Job entry = shop.jobs.get(job);
                    long setUp = clock.end(free, shop.setup(machine, length == 0 ? Shop.NONE : jobs[length - 1], job));
                    long end = clock.end(Math.max(setUp, entry.release), entry.times[machine]);
                    long lateness = Math.max(worst, shop.weightedLateness(job, end));
                    jobs[length] = job;
                    visitor.visit(jobs, length + 1, end, lateness);
                    extend(length + 1, used | (1 << job), end, lateness);
                }
            }
        }
    }

    /** The part of the set that is best given to this machine, when the rest goes to those before it. */
    private int bestShare(int machine, int set) {
        int best = 0;
        for (int share = set; share > 0; share = (share - 1) & set) {
            best = split(machine, set, share) < split(machine, set, best) ? share : best;
        }
        return best;
    }

    private long split(int machine, int set, int share) {
        return Math.max(alone[machine][share], onFirst[machine][set ^ share]);
    }

    private long[] onlyTheEmptySet() {
        long[] lateness = new long[allJobs + 1];
        Arrays.fill(lateness, IMPOSSIBLE);
        lateness[0] = NEVER_LATE;
        return lateness;
    }

    private static int setOf(int[] jobs, int length) {
        int set = 0;
        for (int at = 0; at < length; at++) {
            set |= 1 << jobs[at];
        }
        return set;
    }
}
