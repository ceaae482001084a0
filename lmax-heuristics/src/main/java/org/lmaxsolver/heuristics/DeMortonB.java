package org.lmaxsolver.heuristics;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.internal.DeadlinePlan;
import org.lmaxsolver.internal.DueDateSequence;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.internal.Lateness;
import org.lmaxsolver.internal.TimedSequence;

/**
 * De and Morton's heuristic B: the job orders of {@link DeMortonA}, with machines chosen by lateness instead of load.
 *
 * <p>A job is tried at its due-date position on each machine, and goes where that machine's own maximum lateness is
 * then least, the lower machine on a tie. A job without a due date changes no lateness, so it goes where it would
 * finish first.
 *
 * <p>Running maxima price each trial in O(log n). With K values of r, and n jobs spread evenly over m machines, it
 * takes O(K (nm log n + n²/m)) time. With releases, setups or breaks a trial retimes the jobs behind it, which takes up
 * to O(K n²) in all.
 */
public final class DeMortonB implements Heuristic {
    private final List<Fraction> rValues;

    /** Tries r = 0, 0.1, ..., 1. */
    public DeMortonB() {
        rValues = Fraction.DEFAULT_R;
    }

    /**
     * Tries the given values of r. Of equally good schedules, that of the earliest value is kept.
     *
     * @param r weights of the due date, from 0 to 1, each read as the decimal that it prints as, to 18 places
     * @throws IllegalArgumentException if there is no value, or one is out of range
     */
    public DeMortonB(double... r) {
        rValues = Fraction.ofR(r);
    }

    @Override
    public Schedule schedule(Instance instance) {
        return schedule(instance, StopSignal.NEVER);
    }

    @Override
    public Schedule schedule(Instance instance, BooleanSupplier stop) {
        if (instance.hasWeights()) {
            return Retargeting.best(this, instance, stop);
        }
        return BlendedOrderSearch.best(
                instance,
                rValues,
                (placement, order, signal) -> !Feature.endsAreSums(instance)
                        ? insertInShopUntilStopped(instance, placement, order, signal)
                        : insertUntilStopped(instance, placement, order, signal),
                new StopSignal(stop));
    }

    @Override
    public String name() {
        return "B";
    }

    private static boolean insertUntilStopped(Instance instance, Placement placement, int[] order, StopSignal stop) {
        var sequences = new DueDateSequence[instance.machineCount()];
        for (int machine = 0; machine < sequences.length; machine++) {
            sequences[machine] = new DueDateSequence(instance.readyTime(machine), 0);
        }
        for (int job : order) {
            if (stop.raisedAfter(instance.eligibleCount(job))) {
                return false;
            }
            if (instance.hasDue(job)) {
                int choice = leastLateChoice(instance, sequences, job);
                int machine = instance.eligibleMachine(job, choice);
                long time = instance.eligibleTime(job, choice);
                DueDateSequence sequence = sequences[machine];
                sequence.insert(sequence.position(job, instance.due(job)), job, instance.due(job), time);
                sequence.refresh();
                placement.assign(job, machine, time);
                if (stop.raisedAfter(sequences[machine].size())) {
                    return false;
                }
            } else {
                placement.place(job);
            }
        }
        return true;
    }

    private static boolean insertInShopUntilStopped(
            Instance instance, Placement placement, int[] order, StopSignal stop) {
        // The plan will end at about the last due date.
        long end = Arrays.stream(order)
                .filter(instance::hasDue)
                .mapToLong(instance::due)
                .max()
                .orElse(0);
        var plan = new DeadlinePlan(instance, new int[instance.machineCount()][0], Math.max(0, end));
        for (int job : order) {
            if (!instance.hasDue(job)) {
                if (stop.raisedAfter(instance.eligibleCount(job))) {
                    return false;
                }
                placement.place(job);
                continue;
            }
            int best = 0;
            long least = Long.MAX_VALUE;
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                TimedSequence sequence = plan.on(instance.eligibleMachine(job, k));
                int at = sequence.placeByDueDate(job);
                long lateness = Lateness.after(instance, plan.replacing(sequence.machine(), at, at, job), least - 1);
                if (lateness < least) {
                    least = lateness;
                    best = instance.eligibleMachine(job, k);
                }
                if (stop.raisedAfter(1L + sequence.size())) {
                    return false;
                }
            }
            int at = plan.on(best).placeByDueDate(job);
            plan.replace(best, at, at, job);
            placement.assign(job, best, instance.time(job, best));
        }
        return true;
    }

    /** An index into the job's eligible machines. */
    private static int leastLateChoice(Instance instance, DueDateSequence[] sequences, int job) {
        long due = instance.due(job);
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int k = 0, count = instance.eligibleCount(job); k < count; k++) {
            DueDateSequence sequence = sequences[instance.eligibleMachine(job, k)];
            // One more job never makes a machine less late.
            if (sequence.maxLateness() < least) {
                long lateness = sequence.with(sequence.position(job, due), due, instance.eligibleTime(job, k));
                if (lateness < least) {
                    least = lateness;
                    best = k;
                }
            }
        }
        return best;
    }
}
