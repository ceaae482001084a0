package org.lmaxsolver.proof;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A tree of cases, written depth first. A case is a set of <em>live</em> pairs of a job and a machine. Each step keeps this
 * true: if the problem has a solution, the present case or one that waits has a solution on live pairs.
 *
 * <p>A pair is known by its machine and its <em>item</em>, the place of its job among that machine's.
 */
abstract class Cases {
    /** Profits sum to no more than this, so tables hold them in an {@code int}. */
    static final long ALL_PROFIT = 1L << 30;

    static final int MOST_PAIRS = 1 << 20;

    /** Stands for the profit of what cannot be. Sums over all machines stay far from overflow. */
    static final long IMPOSSIBLE = -(1L << 41);

    final ProofTokens tokens;

    /** For each machine, its jobs in rising order. */
    final int[][] jobsOf;

    final BitSet[] live;

    /** For each job, its number of live pairs. */
    final int[] choices;

    final long[] profit;

    /** The pairs that went, in order, for going back to a case that waits. */
    private final int[] goneMachine;

    private final int[] goneItem;
    private int gone;
    private boolean refuted;
    private boolean priced;

    /** The second case of a branching: the job is on none of the machines. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Waiting(int gone, boolean refuted, int job, int[] machines, Runnable restore) {}

    /** What some profits allow the machines to earn beyond all profit. */
    interface Surplus {
        long ofCase();

        long withPair(int machine, int item);
    }

    Cases(int jobs, int[][] jobsOf, ProofTokens tokens) {
        this.jobsOf = jobsOf;
        this.tokens = tokens;
        choices = new int[jobs];
        profit = new long[jobs];
        live = new BitSet[jobsOf.length];
        for (int machine = 0; machine < live.length; machine++) {
            live[machine] = new BitSet();
            live[machine].set(0, jobsOf[machine].length);
            Arrays.stream(jobsOf[machine]).forEach(job -> choices[job]++);
        }
        goneMachine = new int[Arrays.stream(choices).sum()];
        goneItem = new int[goneMachine.length];
    }

    /** Draws what follows from the live pairs alone. Returns false if the case has no solution. */
    abstract boolean settle();

    /** Whether swapping what the two machines may choose turns any solution of the case into another. */
    abstract boolean areTwins(int machine, int other);

    /** Reads what follows the profits of a step. */
    abstract Surplus price(long allProfit);

    /** Reads and checks a step that only this kind of tree has. */
    abstract void otherStep();

    /** Returns what restores the state that a subclass keeps for a case. */
    abstract Runnable save();

    final void check() {
        var waiting = new ArrayDeque<Waiting>();
        for (refuted = !settle(); ; refuted |= !settle()) {
            if (tokens.accept("profits")) {
                checkProfits();
            } else if (tokens.accept("branch")) {
                waiting.push(branch());
            } else if (tokens.accept("close")) {
                InvalidStep.unless(refuted, "the case is closed, but nothing has refuted it");
                if (waiting.isEmpty()) {
                    return;
                }
                resume(waiting.pop());
            } else {
                otherStep();
            }
        }
    }

    /** A solution earns all profit, and each machine at most its best. */
    private void checkProfits() {
        InvalidStep.unless(!priced, "nothing has changed since the last profits");
        priced = true;
        Arrays.fill(profit, 0);
        long all = 0;
        for (int job = -1; tokens.isAtNumber(); all += profit[job]) {
            job = (int) tokens.number("the job", job + 1, profit.length - 1);
            profit[job] = tokens.number("the profit", 0, ALL_PROFIT - all);
        }
        Surplus surplus = price(all);
        refuted |= surplus.ofCase() < 0;
        while (tokens.accept("drop")) {
            int machine = tokens.index("the machine", live.length);
            do {
                int item = liveItem(tokens.index("the job", choices.length), machine);
                InvalidStep.unless(
                        refuted || surplus.withPair(machine, item) < 0, "a dropped pair may be in a solution");
                remove(machine, item);
            } while (tokens.isAtNumber());
        }
    }

    /** The job is on the first machine, or on none of them: a solution with it on a twin gives one of the first case. */
    private Waiting branch() {
        int job = tokens.index("the job", choices.length);
        InvalidStep.unless(choices[job] > 1, "the job has no choice to branch on");
        int[] machines = readTwins(tokens.index("the machine", live.length));
        liveItem(job, machines[0]);
        var second = new Waiting(gone, refuted, job, machines, save());
        fix(job, machines[0]);
        return second;
    }

    /** Returns a machine and the twins that are listed next, in rising order. */
    final int[] readTwins(int first) {
        var machines = IntStream.builder().add(first);
        for (int machine = first; tokens.isAtNumber(); ) {
            machine = (int) tokens.number("the twin", machine + 1, live.length - 1);
            InvalidStep.unless(refuted || areTwins(first, machine), "the machines are not twins");
            machines.add(machine);
        }
        return machines.build().toArray();
    }

    private void resume(Waiting second) {
        while (gone > second.gone) {
            gone--;
            live[goneMachine[gone]].set(goneItem[gone]);
            choices[jobsOf[goneMachine[gone]][goneItem[gone]]]++;
        }
        refuted = second.refuted;
        second.restore.run();
        for (int machine : second.machines) {
            remove(machine, liveItem(second.job, machine));
        }
    }

    private int liveItem(int job, int machine) {
        int item = Arrays.binarySearch(jobsOf[machine], job);
        InvalidStep.unless(item >= 0 && live[machine].get(item), "the pair is not live");
        return item;
    }

    final void fix(int job, int machine) {
        for (int other = 0; other < live.length && choices[job] > 1; other++) {
            int item = Arrays.binarySearch(jobsOf[other], job);
            if (other != machine && item >= 0 && live[other].get(item)) {
                remove(other, item);
            }
        }
    }

    final void remove(int machine, int item) {
        live[machine].clear(item);
        choices[jobsOf[machine][item]]--;
        goneMachine[gone] = machine;
        goneItem[gone++] = item;
        priced = false;
    }

    /** In a refuted case any step is sound. */
    final boolean isRefuted() {
        return refuted;
    }
}
