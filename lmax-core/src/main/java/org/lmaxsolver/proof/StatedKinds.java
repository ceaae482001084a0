package org.lmaxsolver.proof;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A relaxation of a {@link Packing}. Its first jobs are <em>fluid</em>: they fit if the load that is left for them, at
 * each machine's rate, sums to their demand. The others form <em>kinds</em>, whose jobs share one capacity and their least
 * size on each machine. A <em>stage</em> stands for the fluid jobs and so many kinds.
 */
final class StatedKinds {
    private static final int MOST_KINDS = 512;
    private static final long MOST_TRIALS = 1L << 27;

    /** Rates and profits are held so low that no sum of worth is more than a few times this. */
    private static final long ALL_WORTH = 1L << 58;

    final int fluidJobs;

    /** A cell of a table covers two to this power of loads. */
    final int shift;

    /** The search may take so many trials. A proof states them so that a false one fails soon. */
    final long trials;

    final long[] rate;
    final long[] profit;
    final int[] jobsOfKind;

    /** By stage: what the machines must earn. */
    final long[] demand;

    /** By machine and stage. */
    final long[][] capacity;

    // By machine and kind: the size, and the most jobs that the machine can take.
    final long[][] size;
    final long[][] most;

    private final Packing packing;
    private final int[] kindOfJob;

    /** By machine and kind: the least by which a price is above its job's least, or null if no job fits. */
    private final BigInteger[][] excess;

    StatedKinds(Packing packing, ProofTokens tokens) {
        this.packing = packing;
        int machines = packing.machineCount();
        fluidJobs = tokens.index("the number of fluid jobs", packing.jobCount() + 1);
        int kinds = tokens.index("the number of kinds", MOST_KINDS + 1);
        shift = tokens.index("the shift", Long.SIZE - 1);
        trials = tokens.number("the number of trials", 0, MOST_TRIALS);
        rate = new long[machines];
        profit = new long[kinds];
        jobsOfKind = new int[kinds];
        demand = new long[kinds + 1];
        capacity = new long[machines][kinds + 1];
        size = new long[machines][kinds];
        most = new long[machines][kinds];
        excess = new BigInteger[machines][kinds];
        kindOfJob = new int[packing.jobCount()];

        long mostProfit = ALL_WORTH / packing.jobCount() / machines;
        readMembers(readKinds(tokens, mostProfit), tokens);
        readFluid(tokens, mostProfit);
        for (int kind = 0; kind < kinds; kind++) {
            demand[kind + 1] = demand[kind] + jobsOfKind[kind] * profit[kind];
        }
        readPrices(tokens);
    }

    /** Returns the job whose capacity each stage has. */
    private int[] readKinds(ProofTokens tokens, long mostProfit) {
        int[] lastJob = new int[profit.length + 1];
        lastJob[0] = fluidJobs - 1;
        for (int kind = 0; kind < profit.length; kind++) {
            tokens.expect("kind");
            lastJob[kind + 1] =
                    (int) tokens.number("the kind's last job", Math.max(0, lastJob[kind]), packing.jobCount() - 1);
            profit[kind] = tokens.number("the profit", -mostProfit, mostProfit);
        }
        for (int machine = 0; machine < rate.length; machine++) {
            for (int stage = 0; stage < lastJob.length; stage++) {
                capacity[machine][stage] = lastJob[stage] < 0 ? 0 : packing.capacity(lastJob[stage], machine);
            }
        }
        return lastJob;
    }

    private void readMembers(int[] lastJob, ProofTokens tokens) {
        tokens.expect("members");
        Arrays.stream(size).forEach(sizes -> Arrays.fill(sizes, Long.MAX_VALUE));
        for (int job = fluidJobs; job < kindOfJob.length; job++) {
            int kind = tokens.index("the kind", profit.length);
            InvalidStep.unless(job <= lastJob[kind + 1], "a job comes after the last job of its kind");
            kindOfJob[job] = kind;
            jobsOfKind[kind]++;
            for (int choice = 0; choice < packing.choiceCount(job); choice++) {
                int machine = packing.machine(job, choice);
                size[machine][kind] = Math.min(size[machine][kind], packing.size(job, choice));
            }
        }
        InvalidStep.unless(Arrays.stream(jobsOfKind).allMatch(jobs -> jobs > 0), "a kind has no job");
    }

    private void readFluid(ProofTokens tokens, long mostProfit) {
        tokens.expect("rates");
        for (int machine = 0; machine < rate.length; machine++) {
            rate[machine] = tokens.number("the rate", 0, mostProfit / Math.max(1, capacity[machine][profit.length]));
        }
        BigInteger impossible = BigInteger.valueOf(-4 * ALL_WORTH);
        BigInteger slack = new WeightedLoads(packing, rate.clone())
                .slack(fluidJobs, tokens, impossible, (job, loads, least) -> {});
        InvalidStep.unless(slack.compareTo(impossible.negate()) <= 0, "the rows of the fluid jobs are too heavy");
        demand[0] = -slack.max(impossible).longValueExact();
    }

    /** In a packing, the prices exceed the least by no more than the slack in all. */
    private void readPrices(ProofTokens tokens) {
        tokens.expect("prices");
        BigInteger slack = new WeightedLoads(packing, new long[rate.length])
                .slack(kindOfJob.length, tokens, BigInteger.ONE.negate(), this::noteExcess);
        for (int machine = 0; machine < rate.length && slack.signum() >= 0; machine++) {
            for (int kind = 0; kind < profit.length; kind++) {
                BigInteger each = excess[machine][kind];
                if (each != null) {
                    BigInteger jobs = BigInteger.valueOf(jobsOfKind[kind]);
                    long affordable = (each.signum() == 0 ? jobs : jobs.min(slack.divide(each))).longValueExact();
                    most[machine][kind] = fitting(affordable, size[machine][kind], capacity[machine][kind + 1]);
                }
            }
        }
    }

    private void noteExcess(int job, WeightedLoads loads, BigInteger leastPrice) {
        for (int choice = 0; job >= fluidJobs && choice < packing.choiceCount(job); choice++) {
            if (packing.fits(job, choice)) {
                BigInteger[] ofKind = excess[packing.machine(job, choice)];
                BigInteger above = loads.price(job, choice).subtract(leastPrice);
                ofKind[kindOfJob[job]] = ofKind[kindOfJob[job]] == null ? above : above.min(ofKind[kindOfJob[job]]);
            }
        }
    }

    static long fitting(long wanted, long size, long room) {
        return size == 0 ? wanted : Math.min(wanted, room / size);
    }

    boolean areAlike(int machine, int other) {
        return rate[machine] == rate[other]
                && Arrays.equals(capacity[machine], capacity[other])
                && Arrays.equals(size[machine], size[other])
                && Arrays.equals(most[machine], most[other]);
    }
}
