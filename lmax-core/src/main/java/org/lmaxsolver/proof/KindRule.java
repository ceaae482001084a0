package org.lmaxsolver.proof;

import java.util.stream.IntStream;

/**
 * Shows that {@link StatedKinds} have no packing, by sharing out the kinds in every way, from the last to the first. A
 * way ends once the machines cannot earn the demand of the jobs that are left.
 *
 * <p>All that the later kinds mean for the earlier is the load that each machine has left. Machines stand in slots, by
 * type and then by falling load, so that states which differ only by a swap of like machines are equal.
 */
final class KindRule {
    private static final long MOST_CELLS = 5 << 20;

    private final StatedKinds kinds;
    private final int slots;

    /** For each slot, the first machine that is like its own. */
    private final int[] type;

    private final EarningsTable[] tables;
    private final SeenStates seen;

    // By kind and slot: the load that is left before the kind is shared out, and the jobs of it that are taken.
    private final long[][] left;
    private final long[][] taken;

    // By kind and slot, over the machines from there on: the most that the kind adds to their earnings, and that fits.
    private final long[][] gainFrom;
    private final long[][] jobsFrom;

    private long trials;

    KindRule(StatedKinds kinds) {
        this.kinds = kinds;
        slots = kinds.rate.length;
        type = IntStream.range(0, slots)
                .map(machine -> IntStream.rangeClosed(0, machine)
                        .filter(other -> kinds.areAlike(machine, other))
                        .findFirst()
                        .orElseThrow())
                .sorted()
                .toArray();
        tables = new EarningsTable[slots];
        long cells = 0;
        for (int slot = 0; slot < slots; slot++) {
            boolean first = slot == 0 || type[slot] != type[slot - 1];
            cells += first ? EarningsTable.cells(kinds, type[slot], MOST_CELLS) : 0;
            InvalidStep.unless(cells < MOST_CELLS, "the tables are too large to check");
            tables[slot] = first ? new EarningsTable(kinds, type[slot]) : tables[slot - 1];
        }
        seen = new SeenStates(slots);
        left = new long[kinds.demand.length][slots];
        taken = new long[left.length][slots];
        gainFrom = new long[left.length][slots + 1];
        jobsFrom = new long[left.length][slots + 1];
    }

    void check() {
        int stage = kinds.profit.length;
        long surplus = -kinds.demand[stage];
        for (int slot = 0; slot < slots; slot++) {
            left[stage][slot] = kinds.capacity[type[slot]][stage];
            surplus += tables[slot].earnings(stage, left[stage][slot]);
        }
        if (surplus >= 0) {
            shareOut(stage);
        }
    }

    /** Tries the last kind of a stage, whose demand the machines may be able to earn. */
    private void shareOut(int stage) {
        InvalidStep.unless(stage > 0, "the kinds can be shared out");
        int kind = stage - 1;
        long surplus = -kinds.demand[kind];
        for (int slot = slots - 1; slot >= 0; slot--) {
            long load = left[stage][slot];
            long without = tables[slot].earnings(kind, load);
            surplus += without;
            if (kinds.jobsOfKind[kind] > 1) {
                gainFrom[stage][slot] = gainFrom[stage][slot + 1] + tables[slot].earnings(stage, load) - without;
                jobsFrom[stage][slot] = jobsFrom[stage][slot + 1]
                        + StatedKinds.fitting(kinds.most[type[slot]][kind], kinds.size[type[slot]][kind], load);
            }
        }
        giveLot(stage, 0, kinds.jobsOfKind[kind], surplus);
    }

    /** Tries each machine from a slot on as the next to get some jobs. The surplus counts the earlier kinds alone. */
    private void giveLot(int stage, int from, long jobs, long surplus) {
        int kind = stage - 1;
        long[] loads = left[stage];
        for (int slot = from; slot < slots; slot++) {
            long size = kinds.size[type[slot]][kind];
            long most = Math.min(jobs, kinds.most[type[slot]][kind]);
            // Like machines with the same load left can swap all that is to come, so the first may take the larger lot.
            if (slot > 0 && type[slot] == type[slot - 1] && loads[slot] == loads[slot - 1]) {
                most = Math.min(most, taken[stage][slot - 1]);
            }
            countTrial();
            for (long lot = Math.max(1, jobs - jobsFrom[stage][slot + 1]);
                    lot <= most && lot * size <= loads[slot];
                    lot++) {
                countTrial();
                long after = surplus
                        + tables[slot].earnings(kind, loads[slot] - lot * size)
                        - tables[slot].earnings(kind, loads[slot]);
                taken[stage][slot] = lot;
                if (lot == jobs && after >= 0) {
                    descend(stage);
                } else if (lot < jobs && after + gainFrom[stage][slot + 1] >= (jobs - lot) * kinds.profit[kind]) {
                    giveLot(stage, slot + 1, jobs - lot, after);
                }
                taken[stage][slot] = 0;
            }
        }
    }

    private void countTrial() {
        InvalidStep.unless(++trials <= kinds.trials, "the kinds take more trials than are stated");
    }

    private void descend(int stage) {
        int kind = stage - 1;
        long[] loads = left[kind];
        for (int slot = 0; slot < slots; slot++) {
            long load = left[stage][slot] - taken[stage][slot] * kinds.size[type[slot]][kind];
            load = Math.min(load, kinds.capacity[type[slot]][kind]);
            int place = slot;
            for (; place > 0 && type[place - 1] == type[slot] && loads[place - 1] < load; place--) {
                loads[place] = loads[place - 1];
            }
            loads[place] = load;
        }
        if (seen.isNew(stage, loads, 0)) {
            shareOut(kind);
        }
    }
}
