package org.lmaxsolver.engine.assignment.search;

import java.util.Arrays;
import java.util.function.Supplier;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.model.Thresholds;
import org.lmaxsolver.engine.assignment.table.KnapsackTable;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Looks for a cheap schedule that meets a target by reinforced max-sum belief propagation. Each job tells each of its
 * machines how much it prefers that one to its best other. Each machine answers, from the margins of a knapsack, what
 * the job would displace. A pull towards the present choices grows with every sweep, until all agree. Unlike a dive, it
 * packs all machines at once, so the last ones are not left with the jobs that nobody wanted. It proves nothing.
 */
public final class MessagePassing implements Packer {
    /** The pull grows from 0 to this, where the choices have frozen. */
    private static final double MOST_PULL = 0.36;

    // In mean times of a job:
    /** A machine ignores a job that prefers another by more than this. */
    private static final double MOST_DISLIKE = 1;

    private static final double MOST_PREFERENCE = 30;

    /** Ties would never be broken without it. */
    private static final double NOISE = 0.01;

    private static final int WIDEST = Thresholds.NARROW_TABLE;
    private static final double ALL_PROFIT = 0x1p29;

    private final PairProblem problem;
    private final long target;
    private final int mostSweeps;
    private final Supplier<KnapsackTable> tables;
    private final WorkMeter meter;
    private final double meanTime;

    // For each pair: its worth by price alone, that with the pull, and the machine's answer.
    private final float[] worth;
    private final float[] pulled;
    private final float[] answer;

    private final long[] grain;
    private final int[] items;
    private final float[] preference;
    private final int[] margin;
    private final int[] pairOf;
    private final long[] end;
    private final long[] overrun;
    private final int[] best;
    private double leastOverrun = Double.POSITIVE_INFINITY;
    private int machine;
    private int sweeps;

    public MessagePassing(
            PairProblem problem,
            Prices prices,
            long target,
            int mostSweeps,
            Supplier<KnapsackTable> tables,
            SplitMix rng,
            WorkMeter meter) {
        this.problem = problem;
        this.target = target;
        this.mostSweeps = mostSweeps;
        this.tables = tables;
        this.meter = meter;
        meanTime = prices.meanTime();
        worth = new float[problem.pairCount()];
        for (int pair = 0; pair < worth.length; pair++) {
            boolean fits = problem.time(pair) <= problem.due(pair) + target;
            worth[pair] = (float) (-prices.of(pair) - meanTime * (fits ? NOISE * rng.fraction() : 1e6));
        }
        pulled = worth.clone();
        answer = new float[worth.length];
        grain = new long[problem.machineCount()];
        Arrays.setAll(grain, this::grainOf);
        items = new int[problem.jobCount()];
        preference = new float[items.length];
        margin = new int[items.length];
        pairOf = new int[items.length];
        best = new int[items.length];
        end = new long[grain.length];
        overrun = new long[grain.length];
        meter.spend(Cost.COPY * worth.length);
    }

    private long grainOf(int owner) {
        long span = 0;
        for (int pair = problem.firstPair(owner); pair < problem.firstPair(owner + 1); pair++) {
            span = Math.min(span + problem.time(pair), Math.max(0, problem.due(pair) + target));
        }
        return (span / problem.timeDivisor() / WIDEST + 1) * problem.timeDivisor();
    }

    /** Each job's machine after the sweep that missed the target by least. */
    @Override
    public int[] machines() {
        return problem.machines(best);
    }

    /** Lets one machine answer. */
    @Override
    public boolean step() {
        answerJobs(hearJobs());
        if (++machine == problem.machineCount()) {
            machine = 0;
            sweeps++;
            choose();
            measure();
        }
        return leastOverrun > 0 && sweeps < mostSweeps;
    }

    private int hearJobs() {
        int count = 0;
        long looks = 0;
        for (int pair = problem.firstPair(machine); pair < problem.firstPair(machine + 1); pair++) {
            int job = problem.job(pair);
            float other = Float.NEGATIVE_INFINITY;
            for (int k = 0; k < problem.optionCount(job); k++) {
                int rival = problem.option(job, k);
                float belief = pulled[rival] + answer[rival];
                other = rival != pair && belief > other ? belief : other;
            }
            looks += problem.optionCount(job);
            if (pulled[pair] - other > -MOST_DISLIKE * meanTime && problem.time(pair) <= problem.due(pair) + target) {
                items[count] = pair;
                preference[count++] = (float) Math.min(pulled[pair] - other, MOST_PREFERENCE * meanTime);
            }
        }
        meter.spend(Cost.VISIT + Cost.TEST * looks);
        return count;
    }

    private void answerJobs(int count) {
        double total = meanTime;
        for (int k = 0; k < count; k++) {
            total += Math.abs(preference[k]);
        }
        double scale = ALL_PROFIT / total;
        KnapsackTable table = tables.get();
        table.clear();
        long unit = grain[machine];
        for (int k = 0; k < count; k++) {
            int room = (int) Math.min(WIDEST, (problem.due(items[k]) + target) / unit);
            int size = (int) Math.min(room, (problem.time(items[k]) + unit / 2) / unit);
            table.add(size, room, (int) (preference[k] * scale));
        }
        table.solve();
        table.margins(margin);
        for (int k = 0; k < count; k++) {
            answer[items[k]] = (float) ((margin[k] - (int) (preference[k] * scale)) / scale);
        }
        meter.spend(table.takeEffort() + Cost.FETCH * count);
    }

    private void choose() {
        double pull = MOST_PULL * sweeps / mostSweeps;
        for (int job = 0; job < pairOf.length; job++) {
            float top = Float.NEGATIVE_INFINITY;
            for (int k = 0; k < problem.optionCount(job); k++) {
                int pair = problem.option(job, k);
                if (pulled[pair] + answer[pair] > top) {
                    top = pulled[pair] + answer[pair];
                    pairOf[job] = pair;
                }
            }
            for (int k = 0; k < problem.optionCount(job); k++) {
                int pair = problem.option(job, k);
                pulled[pair] = (float) (worth[pair] + pull * (pulled[pair] + answer[pair] - top));
            }
        }
        meter.spend(Cost.VISIT * worth.length);
    }

    private void measure() {
        Arrays.fill(end, 0);
        Arrays.fill(overrun, 0);
        for (int pair : pairOf) {
            int owner = problem.machine(pair);
            end[owner] += problem.time(pair);
            overrun[owner] = Math.max(overrun[owner], end[owner] - problem.due(pair) - target);
        }
        double sum = 0;
        for (long amount : overrun) {
            sum += amount;
        }
        if (sum < leastOverrun) {
            leastOverrun = sum;
            System.arraycopy(pairOf, 0, best, 0, best.length);
        }
        meter.spend(Cost.VISIT * pairOf.length);
    }
}
