package org.lmaxsolver.proof;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Cases} of a {@link Sequencing}. A job that is not optional and has one live pair is fixed. Once a step has
 * listed every column that a machine can have in a solution, the cases below it use that list.
 */
final class SequenceCases extends Cases {
    private final Sequencing problem;
    private @Nullable Listing[] complete;

    /** Some columns of a machine, and a profit that no other is above. */
    private record Listing(List<int[]> columns, long others) {}

    /** A machine's listing, with the best profit of all its columns, and by job of those with it and without it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Priced(Listing listing, long best, long[] with, long[] without) {}

    SequenceCases(Sequencing problem, ProofTokens tokens) {
        super(problem.instance.jobCount(), problem.jobsOf, tokens);
        this.problem = problem;
        complete = new Listing[live.length];
    }

    @Override
    boolean settle() {
        return IntStream.range(0, choices.length).allMatch(job -> choices[job] > 0 || problem.optional.get(job));
    }

    private int[] liveJobs(int machine) {
        return live[machine].stream().map(item -> jobsOf[machine][item]).toArray();
    }

    private boolean isFixed(int job) {
        return choices[job] == 1 && !problem.optional.get(job);
    }

    @Override
    boolean areTwins(int machine, int other) {
        int[] jobs = liveJobs(machine);
        return Arrays.equals(jobs, liveJobs(other)) && problem.areAlike(machine, other, jobs);
    }

    @Override
    void otherStep() {
        throw tokens.unexpected("a step");
    }

    @Override
    Runnable save() {
        @Nullable Listing[] saved = complete.clone();
        return () -> complete = saved;
    }

    @Override
    Surplus price(long allProfit) {
        InvalidStep.unless(problem.optional.stream().allMatch(job -> profit[job] == 0), "an optional job has profit");
        Priced[] priced = readMachines();
        long surplus = Arrays.stream(priced).mapToLong(Priced::best).sum() - allProfit;
        // By job: the surplus if no machine takes it.
        long[] unused = new long[profit.length];
        Arrays.fill(unused, -allProfit);
        for (Priced each : priced) {
            Arrays.setAll(unused, job -> unused[job] + each.without[job]);
        }
        for (int machine = 0; machine < priced.length; machine++) {
            Priced own = priced[machine];
            if (surplus - own.best + own.listing.others < 0) {
                List<int[]> usable = own.listing.columns.stream()
                        .filter(column -> isUsable(column, own, surplus, unused))
                        .toList();
                complete[machine] = new Listing(usable, IMPOSSIBLE);
            }
        }
        return new Surplus() {
            @Override
            public long ofCase() {
                return surplus;
            }

            @Override
            public long withPair(int machine, int item) {
                int job = jobsOf[machine][item];
                return unused[job] - priced[machine].without[job] + priced[machine].with[job];
            }
        };
    }

    /** The other machines must do without each of the column's jobs. */
    private boolean isUsable(int[] column, Priced own, long surplus, long[] unused) {
        long others = surplus - own.best;
        for (int job : column) {
            others = Math.min(others, unused[job] - own.without[job]);
        }
        return others + profitOf(column) >= 0;
    }

    /** Twins can swap their columns, so what holds for the first holds for all. */
    private Priced[] readMachines() {
        Priced[] priced = new Priced[live.length];
        for (int machine = 0; machine < priced.length; machine++) {
            if (priced[machine] == null) {
                tokens.expect("machine");
                tokens.number("the machine", machine, machine);
                long grain = tokens.number("the grain", 1, Long.MAX_VALUE);
                long floor = tokens.number("the floor", 0, 4 * ALL_PROFIT);
                Priced first = measure(list(machine, grain, floor));
                for (int twin : readTwins(machine)) {
                    priced[twin] = first;
                }
            }
        }
        return priced;
    }

    private Listing list(int machine, long grain, long floor) {
        if (isRefuted()) {
            return new Listing(List.of(), IMPOSSIBLE);
        }
        int[] liveJobs = liveJobs(machine);
        int[] fixedJobs = Arrays.stream(liveJobs).filter(this::isFixed).toArray();
        Listing known = complete[machine];
        if (known != null) {
            boolean[] isLive = new boolean[profit.length];
            Arrays.stream(liveJobs).forEach(job -> isLive[job] = true);
            return new Listing(
                    known.columns.stream()
                            .filter(column -> isColumn(column, isLive, fixedJobs.length))
                            .toList(),
                    IMPOSSIBLE);
        }
        var jobs = new MachineJobs(problem, machine, liveJobs, profit);
        boolean[] fixed = new boolean[jobs.count];
        for (int k = 0; k < fixed.length; k++) {
            fixed[k] = isFixed(jobs.job[k]);
        }
        // Every column earns the profit of the fixed jobs.
        long least = profitOf(fixedJobs);
        return new Listing(
                new ColumnSearch(problem, machine, jobs, fixed, grain, Math.max(floor, least)).columns(),
                floor > least ? floor - 1 : IMPOSSIBLE);
    }

    private boolean isColumn(int[] jobs, boolean[] isLive, int fixedJobs) {
        int missing = fixedJobs;
        for (int job : jobs) {
            if (!isLive[job]) {
                return false;
            }
            missing -= isFixed(job) ? 1 : 0;
        }
        return missing == 0;
    }

    private long profitOf(int[] jobs) {
        long sum = 0;
        for (int job : jobs) {
            sum += profit[job];
        }
        return sum;
    }

    private Priced measure(Listing listing) {
        long[] with = new long[profit.length];
        Arrays.fill(with, listing.others);
        long best = listing.others;
        int[] bestColumn = {};
        for (int[] column : listing.columns) {
            long earned = profitOf(column);
            bestColumn = earned > best ? column : bestColumn;
            best = Math.max(best, earned);
            for (int job : column) {
                with[job] = Math.max(with[job], earned);
            }
        }
        long[] without = new long[profit.length];
        Arrays.fill(without, best);
        for (int job : bestColumn) {
            without[job] = listing.others;
            for (int[] column : listing.columns) {
                without[job] = lacks(column, job) ? Math.max(without[job], profitOf(column)) : without[job];
            }
        }
        return new Priced(listing, best, with, without);
    }

    private static boolean lacks(int[] column, int job) {
        for (int each : column) {
            if (each == job) {
                return false;
            }
        }
        return true;
    }
}
