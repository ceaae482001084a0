package org.lmaxsolver.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.lmaxsolver.core.Goal;

/** The value of every goal for every plan of a tiny {@link Shop}, with none of the product's timing or sums. */
public final class GoalBruteForce {
    /** A goal of a user's, with negative costs, steps, and a price for each machine. */
    public static final Goal OWN = Goal.of("own", GoalBruteForce::ownCost);

    /** The order of a plan's values. */
    public static final List<Goal> GOALS = List.of(
            Goal.MAX_LATENESS,
            Goal.MAKESPAN,
            Goal.TOTAL_TARDINESS,
            Goal.LATE_JOBS,
            Goal.SETUP_TIME,
            Goal.MOVED_JOBS,
            OWN);

    private static final int MAXIMA = 2;

    private final Shop shop;
    private final int[][] earlier;

    /** By machine and set of jobs, the values of each order. */
    private final List<List<List<long[]>>> orders = new ArrayList<>();

    /** Moves are counted from the given sequences. */
    public GoalBruteForce(Shop shop, int[][] earlier) {
        this.shop = shop;
        this.earlier = earlier;
        var bruteForce = new ShopBruteForce(shop);
        for (int index = 0; index < shop.machineCount(); index++) {
            int machine = index;
            List<List<long[]>> bySet = new ArrayList<>();
            for (int set = 0; set < 1 << shop.jobCount(); set++) {
                bySet.add(new ArrayList<>());
            }
            bySet.get(0).add(nothing());
            long[] ends = new long[shop.jobCount()];
            bruteForce.forEachSequence(machine, (jobs, length, end, lateness) -> {
                ends[length - 1] = end;
                int[] order = Arrays.copyOf(jobs, length);
                bySet.get(Arrays.stream(order).map(job -> 1 << job).sum()).add(valuesOf(machine, order, ends));
            });
            orders.add(bySet);
        }
    }

    private static long ownCost(int job, int machine, long end) {
        return (job % 3 + 1) * (end / 32) + Math.min(end, 20) / 3 - 5L * ((job + machine) % 3);
    }

    private static long[] nothing() {
        long[] values = new long[GOALS.size()];
        values[0] = Long.MIN_VALUE;
        return values;
    }

    private long[] valuesOf(int machine, int[] order, long[] ends) {
        long[] values = nothing();
        for (int at = 0; at < order.length; at++) {
            int job = order[at];
            long lateness = shop.weightedLateness(job, ends[at]);
            values = combined(values, new long[] {
                lateness,
                ends[at],
                Math.max(0, lateness),
                lateness > 0 ? shop.jobs.get(job).weight : 0,
                shop.setup(machine, at == 0 ? Shop.NONE : order[at - 1], job),
                0,
                ownCost(job, machine, ends[at])
            });
        }
        values[GOALS.indexOf(Goal.MOVED_JOBS)] = (long) order.length - longestCommon(order, earlier[machine]);
        return values;
    }

    private static int longestCommon(int[] one, int[] other) {
        int[][] longest = new int[one.length + 1][other.length + 1];
        for (int i = 0; i < one.length; i++) {
            for (int k = 0; k < other.length; k++) {
                longest[i + 1][k + 1] =
                        one[i] == other[k] ? longest[i][k] + 1 : Math.max(longest[i][k + 1], longest[i + 1][k]);
            }
        }
        return longest[one.length][other.length];
    }

    private static long[] combined(long[] one, long[] other) {
        long[] both = new long[one.length];
        for (int goal = 0; goal < both.length; goal++) {
            long sum = one[goal] + other[goal];
            boolean overflows = one[goal] > 0 && other[goal] > 0 && sum < 0;
            both[goal] = goal < MAXIMA ? Math.max(one[goal], other[goal]) : overflows ? Long.MAX_VALUE : sum;
        }
        return both;
    }

    /** Each goal's least value among the plans that keep those before it within their tolerances. */
    public long[] optima(List<Goal> goals) {
        int[] column = goals.stream().mapToInt(GoalBruteForce::columnOf).toArray();
        long[] optima = new long[goals.size()];
        long[] limits = new long[goals.size()];
        Arrays.fill(optima, Long.MAX_VALUE);
        for (int index = 0; index < optima.length; index++) {
            int goal = index;
            forEachPlan(0, (1 << shop.jobCount()) - 1, nothing(), values -> {
                values[0] = values[0] == Long.MIN_VALUE ? 0 : values[0];
                boolean isWithin = true;
                for (int before = 0; before < goal; before++) {
                    isWithin &= values[column[before]] <= limits[before];
                }
                optima[goal] = isWithin ? Math.min(optima[goal], values[column[goal]]) : optima[goal];
            });
            limits[goal] = goals.get(goal).limit(shop.instance(), optima[goal]);
        }
        return optima;
    }

    /** The goal's value for one plan. */
    public long value(Goal goal, int[][] sequences) {
        TimedJobs timed = shop.time(sequences);
        long[] values = nothing();
        for (int machine = 0; machine < sequences.length; machine++) {
            long[] ends =
                    Arrays.stream(sequences[machine]).mapToLong(timed::end).toArray();
            values = combined(values, valuesOf(machine, sequences[machine], ends));
        }
        return values[columnOf(goal)] == Long.MIN_VALUE ? 0 : values[columnOf(goal)];
    }

    private static int columnOf(Goal goal) {
        return GOALS.indexOf(goal.withTolerance(0));
    }

    private void forEachPlan(int machine, int left, long[] values, Consumer<long[]> visitor) {
        if (machine == shop.machineCount()) {
            visitor.accept(values);
            return;
        }
        for (int set = machine == shop.machineCount() - 1 ? left : 0; set <= left; set++) {
            for (long[] ofMachine : (set & ~left) == 0 ? orders.get(machine).get(set) : List.<long[]>of()) {
                forEachPlan(machine + 1, left ^ set, combined(values, ofMachine), visitor);
            }
        }
    }
}
