package org.lmaxsolver.engine.search;

import java.util.Arrays;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.model.Problem;
import org.lmaxsolver.engine.model.Rng;

public final class Annealer {
    private static final int LONGEST_CHAIN = 4;
    private static final int MOST_EJECTIONS_TRIED = 32;
    private static final double FOCUS = 0.3;
    private static final double RAISE = 1.05;
    private static final double DECAY = 0.98;
    private static final double FLOOR = 0.5;
    private static final double AFFORD = 6;
    private static final double WASTE = 0.3;
    private static final double PERIOD = 0.5;

    private static final double CAP = 10;
    private final Problem problem;
    private final Rng rng;
    private final Pace pace;
    private final Timeline[] timelines;
    private final int[] pairOf;
    private final double[] weight;
    private final int[] choiceCount;
    private final int[] lateMachines;
    private final int[] latePosition;
    private final int[] chain = new int[LONGEST_CHAIN + 1];
    private Prices prices;
    private int lateCount;
    private long target;
    private long record;
    private int atOrAboveRecord;
    private double temperature;
    private int untilReweighing;
    private long effort;

    public Annealer(Problem problem, Prices prices, Rng rng, Pace pace) {
        this.problem = problem;
        this.prices = prices;
        this.rng = rng;
        this.pace = pace;
        timelines = new Timeline[problem.machineCount()];
        Arrays.setAll(timelines, machine -> new Timeline(problem));
        pairOf = new int[problem.jobCount()];
        choiceCount = new int[pairOf.length];
        weight = new double[timelines.length];
        lateMachines = new int[timelines.length];
        latePosition = new int[timelines.length];
        Arrays.fill(weight, 1);
    }

    public void setPrices(Prices newPrices) {
        prices = newPrices;
    }

    public void load(int[] machineOf) {
        for (Timeline timeline : timelines) {
            timeline.clear();
        }
        for (int job = 0; job < pairOf.length; job++) {
            pairOf[job] = prices.pair(job, machineOf[job]);
            timelines[machineOf[job]].insert(pairOf[job]);
        }
        for (Timeline timeline : timelines) {
            timeline.refresh();
        }
        pace.spend(20L * pairOf.length);
    }

    /** Penalises lateness beyond the target, and makes {@link #run} return on any schedule below the record. */
    public void aim(long newTarget, long newRecord) {
        target = newTarget;
        record = newRecord;
        lateCount = 0;
        atOrAboveRecord = 0;
        for (int machine = 0; machine < timelines.length; machine++) {
            enlist(machine);
        }
    }

    private void enlist(int machine) {
        long lateness = timelines[machine].maxLateness();
        atOrAboveRecord += lateness >= record ? 1 : 0;
        if (lateness > target) {
            latePosition[machine] = lateCount;
            lateMachines[lateCount++] = machine;
        }
    }

    private void delist(int machine) {
        long lateness = timelines[machine].maxLateness();
        atOrAboveRecord -= lateness >= record ? 1 : 0;
        if (lateness > target) {
            int moved = lateMachines[--lateCount];
            lateMachines[latePosition[machine]] = moved;
            latePosition[moved] = latePosition[machine];
        }
    }

    public void setTemperature(double newTemperature) {
        temperature = newTemperature;
        for (int job = 0; job < pairOf.length; job++) {
            int cheap = prices.affordable(job, AFFORD * temperature);
            choiceCount[job] = Math.min(problem.optionCount(job), cheap + 1);
        }
        pace.spend(8L * pairOf.length);
    }

    /** Searches until the pace reaches the deadline. Returns true, sooner, if the schedule beats the record. */
    public boolean run(long deadline) {
        while (atOrAboveRecord > 0) {
            if (pace.spent() >= deadline) {
                return false;
            }
            effort = 25;
            tryChain();
            if (--untilReweighing <= 0) {
                reweigh();
            }
            pace.spend(effort);
        }
        return true;
    }

    private void reweigh() {
        untilReweighing = (int) (PERIOD * pairOf.length) + 10;
        for (int machine = 0; machine < weight.length; machine++) {
            weight[machine] = timelines[machine].maxLateness() > target
                    ? Math.min(CAP, weight[machine] * RAISE)
                    : Math.max(FLOOR, weight[machine] * DECAY);
        }
    }

    private double penalty(int machine, long lateness) {
        return lateness > target ? weight[machine] * (lateness - target) : 0;
    }

    /** The largest lateness whose penalty is at most the allowance. */
    private long latenessWithin(int machine, double allowance) {
        return target + (long) Math.min(allowance / weight[machine], 0x1p61);
    }

    private void tryChain() {
        int home;
        int vacated;
        boolean urgent = rng.fraction() < FOCUS;
        if (urgent) {
            home = lateMachines[rng.below(lateCount)];
            vacated = rng.below(timelines[home].lastBeyond(target) + 1);
        } else {
            int pair = pairOf[rng.below(pairOf.length)];
            home = problem.machine(pair);
            vacated = timelines[home].position(pair);
        }
        Timeline origin = timelines[home];
        int carried = origin.pair(vacated);
        double homePenalty = penalty(home, origin.without(vacated));
        // What the rest of the chain may still cost.
        double budget = temperature * rng.exponential()
                + prices.of(carried)
                + penalty(home, origin.maxLateness())
                - homePenalty;
        for (int length = 0; length < LONGEST_CHAIN; length++) {
            int entering = nextChoice(carried, home, length, budget, urgent);
            if (entering < 0) {
                return;
            }
            chain[length] = entering;
            int machine = problem.machine(entering);
            Timeline host = timelines[machine];
            int in = host.position(entering);
            budget += penalty(machine, host.maxLateness()) - prices.of(entering);
            if (penalty(machine, host.with(entering, in)) <= budget) {
                commit(length + 1);
                return;
            }
            int tried = Math.min(host.size(), MOST_EJECTIONS_TRIED);
            int out = firstEjection(host.size(), in);
            double bestScore = Double.NEGATIVE_INFINITY;
            double nextBudget = 0;
            carried = -1;
            effort += 25 + 7L * tried;
            double perUnit = 1 / weight[machine];
            for (int k = 0; k < tried; k++, out = out + 1 == host.size() ? 0 : out + 1) {
                int leaving = host.pair(out);
                double allowance = budget + prices.of(leaving);
                long limit = target + (long) Math.min(allowance * perUnit, 0x1p61);
                long lateness = host.replacing(out, entering, in, limit);
                if (lateness > limit) {
                    continue;
                }
                double left = allowance - penalty(machine, lateness);
                int back = prices.pair(problem.job(leaving), home);
                if (back >= 0 && prices.of(back) <= left) {
                    double homeAllowance = left - prices.of(back) + homePenalty;
                    long homeLimit = latenessWithin(home, homeAllowance);
                    effort += 15;
                    if (origin.replacing(vacated, back, origin.position(back), homeLimit) <= homeLimit) {
                        chain[length + 1] = back;
                        commit(length + 2);
                        return;
                    }
                }
                double score = left - WASTE * host.timeAt(out) + temperature * rng.exponential();
                if (score > bestScore) {
                    bestScore = score;
                    nextBudget = left;
                    carried = leaving;
                }
            }
            if (carried < 0) {
                return;
            }
            budget = nextBudget;
        }
    }

    private int firstEjection(int size, int in) {
        if (size > MOST_EJECTIONS_TRIED && rng.below(2) == 0) {
            return Math.max(0, Math.min(in - MOST_EJECTIONS_TRIED / 2, size - MOST_EJECTIONS_TRIED));
        }
        return rng.below(size);
    }

    /** A pair for the carried job on a machine that the chain has not touched, or -1. */
    private int nextChoice(int carried, int home, int length, double budget, boolean urgent) {
        int job = problem.job(carried);
        int count = urgent && length == 0 ? prices.affordable(job, budget) : choiceCount[job];
        if (count == 0) {
            return -1;
        }
        int k = rng.below(count);
        int pair = prices.choice(job, k);
        if (pair == carried && count > 1) {
            pair = prices.choice(job, (k + 1 + rng.below(count - 1)) % count);
        }
        int machine = problem.machine(pair);
        boolean touched = machine == home;
        for (int link = 0; link < length; link++) {
            touched |= problem.machine(chain[link]) == machine;
        }
        return touched || prices.of(pair) > budget ? -1 : pair;
    }

    private void commit(int length) {
        int home = problem.machine(pairOf[problem.job(chain[0])]);
        boolean closed = problem.machine(chain[length - 1]) == home;
        if (!closed) {
            delist(home);
        }
        for (int link = 0; link < length; link++) {
            delist(problem.machine(chain[link]));
        }
        for (int link = 0; link < length; link++) {
            int job = problem.job(chain[link]);
            timelines[problem.machine(pairOf[job])].remove(pairOf[job]);
            timelines[problem.machine(chain[link])].insert(chain[link]);
            pairOf[job] = chain[link];
        }
        if (!closed) {
            update(home);
        }
        for (int link = 0; link < length; link++) {
            update(problem.machine(chain[link]));
        }
    }

    private void update(int machine) {
        timelines[machine].refresh();
        enlist(machine);
        effort += 30 + 2L * timelines[machine].size();
    }

    public long maxLateness() {
        long worst = Timeline.NONE;
        for (Timeline timeline : timelines) {
            worst = Math.max(worst, timeline.maxLateness());
        }
        return worst;
    }

    public int[] machines() {
        return problem.machines(pairOf);
    }

    /** A job that is later than the target, on a random late machine. */
    public int lateJob() {
        Timeline timeline = timelines[lateMachines[rng.below(lateCount)]];
        return problem.job(timeline.pair(timeline.lastBeyond(target)));
    }
}
