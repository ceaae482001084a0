package org.lmaxsolver.engine.sequence.branch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.LivePairs;
import org.lmaxsolver.engine.sequence.model.ShopModel;

/** A node in which no job has a choice of machine. Each machine needs only an order, and is decided on its own. */
final class Leaf {
    private static final long MOST_CHECKED_TICKS = 1L << 29;

    private final LivePairs live;
    private final ShopModel shop;
    private final WorkMeter meter;
    private final int[][] sequences;
    private final List<MachineSequencer> undecided = new ArrayList<>();
    private final IntArrayList undecidedMachines = new IntArrayList();
    private int impossibleMachine;
    private long ticks = 100 * WorkMeter.MICROSECOND;

    /** A column of pricing serves if it is on time in real time too. */
    Leaf(LivePairs live, BeamPricing pricing, WorkMeter meter) {
        this.live = live;
        this.meter = meter;
        shop = live.windows().pairs().shop();
        sequences = new int[shop.machineCount()][];
        for (int machine = 0; machine < sequences.length; machine++) {
            ColumnPool columns = pricing.group(live.groupOf(machine)).working();
            sequences[machine] = columns.count() == 0 ? new int[0] : columns.sequence(0);
            if (columns.count() == 0
                    || shop.maxLateness(machine, sequences[machine])
                            > live.windows().target()) {
                undecided.add(new MachineSequencer(live, machine, meter));
                undecidedMachines.add(machine);
            }
        }
    }

    /** Works on each machine that has no order yet, for twice as long as before. */
    MachineSequencer.Answer advance() {
        for (int k = undecided.size() - 1; k >= 0; k--) {
            MachineSequencer.Answer answer = undecided.get(k).search(ticks);
            if (answer == MachineSequencer.Answer.IMPOSSIBLE) {
                impossibleMachine = undecidedMachines.getInt(k);
                return answer;
            }
            if (answer == MachineSequencer.Answer.FOUND) {
                sequences[undecidedMachines.removeInt(k)] = undecided.remove(k).sequence();
            }
        }
        ticks *= 2;
        return undecided.isEmpty() ? MachineSequencer.Answer.FOUND : MachineSequencer.Answer.UNDECIDED;
    }

    /** Once impossible: a machine that has no order. */
    int impossibleMachine() {
        return impossibleMachine;
    }

    /** Whether the checker, which has a limit, can be expected to repeat the search. */
    boolean isCheckable() {
        return ticks <= MOST_CHECKED_TICKS;
    }

    /** Once found: the sequences, with the optional jobs that they left out at the end. */
    int[][] schedule() {
        boolean[] placed = new boolean[shop.jobCount()];
        var lists = new IntArrayList[sequences.length];
        for (int machine = 0; machine < lists.length; machine++) {
            lists[machine] = new IntArrayList(sequences[machine]);
            for (int job : sequences[machine]) {
                placed[job] = true;
            }
        }
        for (int job : shop.instance().jobsByDueDate()) {
            if (!placed[job]) {
                lists[live.windows().lastResort(job)].add(job);
            }
        }
        int[][] schedule = Arrays.stream(lists).map(IntArrayList::toIntArray).toArray(int[][]::new);
        if (shop.maxLateness(schedule, meter) > live.windows().target()) {
            throw new IllegalStateException("solver fault: a leaf's schedule misses its target of "
                    + live.windows().target());
        }
        return schedule;
    }
}
