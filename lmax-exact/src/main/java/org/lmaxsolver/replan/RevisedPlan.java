package org.lmaxsolver.replan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.StepBudget;
import org.lmaxsolver.internal.EditableSequences;
import org.lmaxsolver.internal.TimedSequence;

/**
 * A shop's plan that can be changed and changed back, and how far it is from a warm start: in jobs that are away from
 * home, and in inversions, which are pairs of jobs at home that have changed order.
 */
final class RevisedPlan {
    /** A finished plan and its distance from the warm start. */
    @SuppressWarnings("ArrayRecordComponent") // Snapshots are never compared.
    record Snapshot(int[][] sequences, int moved, long inversions) {}

    private final EditableSequences sequences;
    private final WarmStart start;
    private final StepBudget budget;
    private final int[] machineOfJob;
    private final IntArrayList away = new IntArrayList();
    /** Job, machine and position of each change since the last commit; the job is complemented for a removal. */
    private final IntArrayList trail = new IntArrayList();

    private long inversions;

    /** Each machine whose jobs at home can take their earlier order again within the cap begins with that order. */
    RevisedPlan(Instance instance, int[][] jobsOfMachine, WarmStart start, long cap, StepBudget budget) {
        sequences = new EditableSequences(instance, jobsOfMachine, cap);
        this.start = start;
        this.budget = budget;
        machineOfJob = new int[instance.jobCount()];
        for (int machine = 0; machine < jobsOfMachine.length; machine++) {
            restoreOrder(machine, cap);
            for (int job : jobsOfMachine[machine]) {
                machineOfJob[job] = machine;
                if (start.away(job, machine) == 1) {
                    away.add(job);
                }
            }
        }
    }

    /** Counts the machine's inversions if they have to stay. */
    private void restoreOrder(int machine, long cap) {
        TimedSequence sequence = sequences.on(machine);
        int[] jobs = sequence.toArray();
        int[] ranks = Arrays.stream(jobs)
                .filter(job -> start.home(job) == machine)
                .map(start::rank)
                .toArray();
        long count = sortCountingInversions(ranks, ranks.clone(), 0, ranks.length);
        for (int at = 0, next = 0; count > 0 && at < jobs.length; at++) {
            jobs[at] = start.home(jobs[at]) == machine ? start.jobAtHome(machine, ranks[next++]) : jobs[at];
        }
        if (count > 0 && sequence.retime(0, jobs.length, jobs, jobs.length, cap) <= cap) {
            sequence.replace(0, jobs.length, jobs, jobs.length);
        } else {
            inversions += count;
        }
    }

    /** A merge sort, for which both arrays hold the same values at first. */
    private static long sortCountingInversions(int[] sorted, int[] halves, int from, int to) {
        if (to - from < 2) {
            return 0;
        }
        int middle = (from + to) >>> 1;
        long count = sortCountingInversions(halves, sorted, from, middle)
                + sortCountingInversions(halves, sorted, middle, to);
        for (int at = from, left = from, right = middle; at < to; at++) {
            boolean takeLeft = right == to || (left < middle && halves[left] < halves[right]);
            count += takeLeft ? 0 : middle - left;
            sorted[at] = halves[takeLeft ? left++ : right++];
        }
        return count;
    }

    EditableSequences sequences() {
        return sequences;
    }

    int machineOf(int job) {
        return machineOfJob[job];
    }

    int moved() {
        return away.size();
    }

    int movedJob(int index) {
        return away.getInt(index);
    }

    long inversions() {
        return inversions;
    }

    boolean isCloserThan(Snapshot other) {
        return moved() < other.moved() || (moved() == other.moved() && inversions < other.inversions());
    }

    Snapshot snapshot() {
        budget.spend(machineOfJob.length / 8 + 4L * sequences.instance().machineCount());
        return new Snapshot(sequences.toArrays(), moved(), inversions);
    }

    /** The inversions that a job would bring if it were inserted at a position. */
    int inversionsAt(int machine, int at, int job) {
        if (start.home(job) != machine) {
            return 0;
        }
        TimedSequence sequence = sequences.on(machine);
        int count = 0;
        for (int other = 0; other < sequence.size(); other++) {
            int order = earlierOrder(machine, job, sequence.job(other));
            count += order == (other < at ? 1 : -1) ? 1 : 0;
        }
        return count;
    }

    /** 1 if the job was ahead of the other on this machine, -1 if behind it, and 0 unless both are at home here. */
    int earlierOrder(int machine, int job, int other) {
        return start.home(job) == machine && start.home(other) == machine
                ? Integer.signum(start.rank(other) - start.rank(job))
                : 0;
    }

    void insert(int machine, int at, int job) {
        enter(machine, at, job);
        note(job, machine, at);
    }

    void remove(int machine, int at) {
        note(~sequences.on(machine).job(at), machine, at);
        leave(machine, at);
    }

    private void note(int job, int machine, int at) {
        trail.add(job);
        trail.add(machine);
        trail.add(at);
    }

    void commit() {
        trail.clear();
    }

    void undo() {
        while (!trail.isEmpty()) {
            int at = trail.popInt();
            int machine = trail.popInt();
            int job = trail.popInt();
            if (job < 0) {
                enter(machine, at, ~job);
            } else {
                leave(machine, at);
            }
        }
    }

    private void enter(int machine, int at, int job) {
        inversions += inversionsAt(machine, at, job);
        sequences.on(machine).insert(at, job);
        machineOfJob[job] = machine;
        if (start.away(job, machine) == 1) {
            away.add(job);
        }
        budget.spend(10 + 2L * sequences.on(machine).size());
    }

    private void leave(int machine, int at) {
        int job = sequences.on(machine).job(at);
        sequences.on(machine).remove(at);
        inversions -= inversionsAt(machine, at, job);
        if (start.away(job, machine) == 1) {
            budget.spend(away.size() / 8);
            away.rem(job);
        }
        budget.spend(10 + 2L * sequences.on(machine).size());
    }
}
