package org.lmaxsolver.engine.sequence.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** Prices and makes trades in which two runs of jobs change places, on one machine or two. A run may be empty. */
final class RunTrade {
    private final PenalisedSchedule schedule;
    private final Placements placements;
    private final WorkMeter meter;
    private final IntArrayList jobs = new IntArrayList();

    RunTrade(PenalisedSchedule schedule, WorkMeter meter) {
        this.schedule = schedule;
        this.meter = meter;
        placements = schedule.placements();
    }

    /** Adds a job to a run on another machine, if it can meet the target there. */
    boolean append(Run run, Sequence source, int position, int machine) {
        long[] list = placements.of(source.job(position));
        int k = placements.indexOf(source.job(position), machine);
        if (k >= 0) {
            int setupClass = source.setupClass(position);
            long setup = schedule.sequence(machine).between(run.lastClass, setupClass);
            run.append(
                    setupClass,
                    setup,
                    Placements.time(list, k),
                    Placements.release(list, k),
                    Placements.lastStart(list, k));
        }
        return k >= 0;
    }

    /** The cost of putting a run in place of the positions from one up to another, which keep the machine so busy. */
    double costOfReplacing(int machine, int from, int to, long busyNow, Run run) {
        Sequence sequence = schedule.sequence(machine);
        int setupClass = sequence.setupClass(from - 1);
        long free = sequence.end(from - 1);
        long warp = sequence.warpUpTo(from - 1);
        long busy = -busyNow - sequence.setup(to);
        if (run.size > 0) {
            long setup = sequence.between(setupClass, run.firstClass);
            warp += run.warp(free + setup);
            free = run.end(free + setup);
            busy += setup + run.busy;
            setupClass = run.lastClass;
        }
        long setup = sequence.between(setupClass, sequence.setupClass(to));
        warp += sequence.warpIfSetUpAt(to, free + setup);
        return schedule.price(machine) * (busy + setup) + schedule.rate(machine) * (warp - sequence.warp());
    }

    /** What the setups grow by if the run from {@code first} and the one from {@code second} up to {@code end} swap. */
    static long extraSetups(Sequence sequence, int first, int second, int end) {
        return sequence.between(sequence.setupClass(first - 1), sequence.setupClass(second))
                + sequence.between(sequence.setupClass(end - 1), sequence.setupClass(first))
                + sequence.between(sequence.setupClass(second - 1), sequence.setupClass(end))
                - sequence.setup(first)
                - sequence.setup(second)
                - sequence.setup(end);
    }

    /** The cost of swapping a run that starts at {@code first} with the one right behind it. */
    double costOfSwapping(int machine, int first, Run front, Run back) {
        Sequence sequence = schedule.sequence(machine);
        int second = first + front.size;
        int end = second + back.size;
        long backAt = sequence.end(first - 1) + sequence.between(sequence.setupClass(first - 1), back.firstClass);
        long frontAt = back.end(backAt) + sequence.between(back.lastClass, front.firstClass);
        long restAt = front.end(frontAt) + sequence.between(front.lastClass, sequence.setupClass(end));
        long warp = sequence.warpUpTo(first - 1)
                + back.warp(backAt)
                + front.warp(frontAt)
                + sequence.warpIfSetUpAt(end, restAt);
        return schedule.price(machine) * extraSetups(sequence, first, second, end)
                + schedule.rate(machine) * (warp - sequence.warp());
    }

    void swap(int machine, int first, int second, int end) {
        jobs.clear();
        remember(machine, second, end);
        remember(machine, first, second);
        replace(machine, first, end, 0, end - first);
    }

    void trade(int machine, int from, int to, int other, int otherFrom, int otherTo) {
        jobs.clear();
        remember(machine, from, to);
        remember(other, otherFrom, otherTo);
        replace(other, otherFrom, otherTo, 0, to - from);
        replace(machine, from, to, to - from, otherTo - otherFrom);
    }

    private void remember(int machine, int from, int to) {
        for (int position = from; position < to; position++) {
            jobs.add(schedule.sequence(machine).job(position));
        }
    }

    private void replace(int machine, int from, int to, int at, int added) {
        Sequence sequence = schedule.edit(machine);
        sequence.splice(from, to - from, added);
        for (int k = 0; k < added; k++) {
            schedule.place(machine, from + k, jobs.getInt(at + k));
        }
        meter.spend(Cost.FETCH * added + sequence.retime(from, added));
    }
}
