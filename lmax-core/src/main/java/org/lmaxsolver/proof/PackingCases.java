package org.lmaxsolver.proof;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;

/**
 * The {@link Cases} of a {@link Packing}. A job with one live pair is fixed, and one with more is open. An open pair's
 * <em>space</em> is the most open work, its own included, that can come up to it with it and all later fixed jobs in their
 * rooms.
 */
final class PackingCases extends Cases {
    private static final int MOST_JOBS = 4_096;

    // By machine and item.
    private final long[][] size;
    private final long[][] room;
    private final long[][] space;

    PackingCases(Packing packing, ProofTokens tokens) {
        super(packing.jobCount(), jobsOfMachines(packing), tokens);
        size = Arrays.stream(jobsOf).map(jobs -> new long[jobs.length]).toArray(long[][]::new);
        room = Arrays.stream(size).map(long[]::clone).toArray(long[][]::new);
        space = Arrays.stream(size).map(long[]::clone).toArray(long[][]::new);
        int[] count = new int[size.length];
        for (int job = 0; job < packing.jobCount(); job++) {
            for (int choice = 0; choice < packing.choiceCount(job); choice++) {
                int machine = packing.machine(job, choice);
                size[machine][count[machine]] = packing.size(job, choice);
                room[machine][count[machine]++] = packing.room(job, machine);
            }
        }
    }

    private static int[][] jobsOfMachines(Packing packing) {
        IntStream.Builder[] jobs = new IntStream.Builder[packing.machineCount()];
        Arrays.setAll(jobs, machine -> IntStream.builder());
        for (int job = 0, pairs = 0; job < packing.jobCount(); job++) {
            pairs += packing.choiceCount(job);
            InvalidStep.unless(job < MOST_JOBS && pairs <= MOST_PAIRS, "the tree has too many pairs or jobs to check");
            for (int choice = 0; choice < packing.choiceCount(job); choice++) {
                jobs[packing.machine(job, choice)].add(job);
            }
        }
        return Arrays.stream(jobs).map(list -> list.build().toArray()).toArray(int[][]::new);
    }

    private boolean isOpen(int machine, int item) {
        return choices[jobsOf[machine][item]] > 1;
    }

    /** Removes the open pairs that are larger than their space, until no job is newly fixed. */
    @Override
    boolean settle() {
        boolean possible = Arrays.stream(choices).allMatch(count -> count > 0);
        for (boolean again = true; again; ) {
            again = false;
            for (int machine = 0; machine < live.length; machine++) {
                possible &= measureSpaces(machine);
                for (int item = live[machine].nextSetBit(0); item >= 0; item = live[machine].nextSetBit(item + 1)) {
                    if (isOpen(machine, item) && size[machine][item] > space[machine][item]) {
                        remove(machine, item);
                        again |= !isOpen(machine, item);
                    }
                }
            }
        }
        return possible;
    }

    /** Returns whether the fixed jobs alone are in their rooms. */
    private boolean measureSpaces(int machine) {
        long fixedWork = 0;
        for (int item = live[machine].nextSetBit(0); item >= 0; item = live[machine].nextSetBit(item + 1)) {
            fixedWork += isOpen(machine, item) ? 0 : size[machine][item];
            space[machine][item] = room[machine][item] - fixedWork;
        }
        long least = Long.MAX_VALUE;
        for (int item = live[machine].length() - 1; item >= 0; item = live[machine].previousSetBit(item - 1)) {
            space[machine][item] = Math.min(space[machine][item], least);
            least = isOpen(machine, item) ? least : space[machine][item];
        }
        return least >= 0;
    }

    private int[] openItems(int machine) {
        return live[machine].stream().filter(item -> isOpen(machine, item)).toArray();
    }

    /** The job, size and space of each open pair: all that the machine means for the open jobs. */
    private LongBuffer offerOf(int machine) {
        int[] items = openItems(machine);
        LongBuffer offer = LongBuffer.allocate(3 * items.length);
        for (int item : items) {
            offer.put(jobsOf[machine][item]).put(size[machine][item]).put(space[machine][item]);
        }
        return offer.flip();
    }

    @Override
    boolean areTwins(int machine, int other) {
        return offerOf(machine).equals(offerOf(other));
    }

    /** A machine with space for all its open jobs at once takes them. Any solution stays one if they move there. */
    @Override
    void otherStep() {
        if (!tokens.accept("take")) {
            throw tokens.unexpected("a step");
        }
        int machine = tokens.index("the machine", live.length);
        int[] items = openItems(machine);
        InvalidStep.unless(items.length > 0, "the machine has no open job to take");
        long work = 0;
        for (int item : items) {
            work += size[machine][item];
            InvalidStep.unless(work <= space[machine][item], "the machine has no space for all its open jobs");
            fix(jobsOf[machine][item], machine);
        }
    }

    /** Fixed jobs earn their profit in any solution, so only the open ones are counted. */
    @Override
    Surplus price(long allProfit) {
        tokens.expect("grain");
        long grain = tokens.number("the grain", 1, 2 * Instance.MAX_VALUE);
        boolean drops = tokens.isAt("drop");
        long ofCase = -IntStream.range(0, profit.length)
                .mapToLong(job -> choices[job] > 1 ? profit[job] : 0)
                .sum();
        long[][] margin = new long[live.length][];
        long[] lossIfUnused = new long[profit.length];
        Map<LongBuffer, BestSets> solved = new HashMap<>();
        for (int machine = 0; machine < live.length && !isRefuted(); machine++) {
            BestSets sets =
                    solved.computeIfAbsent(offerOf(machine), offer -> new BestSets(offer, profit, grain, drops));
            ofCase += sets.best;
            margin[machine] = new long[size[machine].length];
            int k = 0;
            for (int item : openItems(machine)) {
                margin[machine][item] = sets.with[k] - sets.without[k];
                lossIfUnused[jobsOf[machine][item]] += sets.best - sets.without[k++];
            }
        }
        long surplus = ofCase;
        return new Surplus() {
            @Override
            public long ofCase() {
                return surplus;
            }

            /** A fixed job has no margin and no loss, so its pair stays. */
            @Override
            public long withPair(int machine, int item) {
                return surplus - lossIfUnused[jobsOf[machine][item]] + margin[machine][item];
            }
        };
    }

    @Override
    Runnable save() {
        return () -> {};
    }
}
