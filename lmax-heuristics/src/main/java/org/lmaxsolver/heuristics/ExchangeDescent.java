package org.lmaxsolver.heuristics;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.internal.DueDateSequence;

/**
 * The state of one run of {@link DeMortonC}.
 *
 * <p>Jobs without a due date stay where they are: swapping with one helps only where a plain move, which is tried
 * first, helps too.
 */
final class ExchangeDescent {
    private static final int NONE = -1;

    private final Instance instance;
    private final StopSignal stop;
    private final int[] machineOfJob;
    private final DueDateSequence[] sequences;

    // For each job of the target machine, by position: its time and its place on the source machine.
    private final long[] timeOnSource;
    private final int[] positionOnSource;

    private int source;
    private int latestPosition;
    private long limit;

    ExchangeDescent(Instance instance, Schedule start, StopSignal stop) {
        this.instance = instance;
        this.stop = stop;
        machineOfJob = new int[instance.jobCount()];
        timeOnSource = new long[instance.jobCount()];
        positionOnSource = new int[instance.jobCount()];
        sequences = new DueDateSequence[instance.machineCount()];
        for (int machine = 0; machine < sequences.length; machine++) {
            sequences[machine] = new DueDateSequence(instance.readyTime(machine), 0);
        }
        for (int job : instance.jobsByDueDate()) {
            int machine = start.machineOf(job);
            machineOfJob[job] = machine;
            if (instance.hasDue(job)) {
                sequences[machine].insert(
                        sequences[machine].size(), job, instance.due(job), instance.time(job, machine));
            }
        }
        for (DueDateSequence sequence : sequences) {
            sequence.refresh();
        }
    }

    Schedule run() {
        boolean improved = true;
        while (improved && !stop.raisedNow()) {
            improved = findLatestJob() && relieveSource();
        }
        return Schedule.of(instance, machineOfJob);
    }

    /** Finds the latest job, the lowest index on a tie; false if no job has a due date. */
    private boolean findLatestJob() {
        limit = Long.MIN_VALUE;
        for (DueDateSequence sequence : sequences) {
            limit = Math.max(limit, sequence.maxLateness());
        }
        int latest = Integer.MAX_VALUE;
        for (int machine = 0; machine < sequences.length; machine++) {
            DueDateSequence sequence = sequences[machine];
            for (int position = 0; sequence.maxLateness() == limit && position < sequence.size(); position++) {
                if (sequence.lateness(position) == limit && sequence.job(position) < latest) {
                    latest = sequence.job(position);
                    source = machine;
                    latestPosition = position;
                }
            }
        }
        return latest != Integer.MAX_VALUE;
    }

    private boolean relieveSource() {
        for (int target = 0; target < sequences.length && !stop.raisedAfter(latestPosition + 1L); target++) {
            if (target != source && exchangeWith(target)) {
                return true;
            }
        }
        return false;
    }

    private boolean exchangeWith(int target) {
        DueDateSequence from = sequences[source];
        DueDateSequence to = sequences[target];
        boolean partnersKnown = false;
        for (int out = 0; out <= latestPosition; out++) {
            int job = from.job(out);
            // Taking on a partner never makes the source earlier than losing the job alone does.
            if (from.without(out) >= limit || !instance.canRun(job, target)) {
                continue;
            }
            long time = instance.time(job, target);
            int in = to.position(job, from.due(out));
            if (to.with(in, from.due(out), time) < limit) {
                from.remove(out);
                from.refresh();
                enter(job, target);
                return true;
            }
            if (!partnersKnown) {
                locatePartners(to);
                partnersKnown = true;
            }
            int partnerPosition = firstPartner(out, to, in, time);
            if (partnerPosition != NONE) {
                int partner = to.job(partnerPosition);
                from.remove(out);
                to.remove(partnerPosition);
                enter(job, target);
                enter(partner, source);
                return true;
            }
            if (stop.raisedAfter(to.size())) {
                return false;
            }
        }
        return false;
    }

    private void locatePartners(DueDateSequence to) {
        DueDateSequence from = sequences[source];
        int place = 0;
        for (int position = 0; position < to.size(); position++) {
            int partner = to.job(position);
            while (place < from.size() && from.precedes(place, partner, to.due(position))) {
                place++;
            }
            positionOnSource[position] = place;
            timeOnSource[position] =
                    instance.canRun(partner, source) ? instance.time(partner, source) : Instance.CANNOT_RUN;
        }
    }

    /** The first job of the target whose swap with the source's job at {@code out} leaves both below the limit. */
    private int firstPartner(int out, DueDateSequence to, int in, long time) {
        DueDateSequence from = sequences[source];
        for (int position = 0; position < to.size(); position++) {
            long partnerTime = timeOnSource[position];
            int partnerIn = positionOnSource[position];
            if (partnerTime == Instance.CANNOT_RUN
                    || from.replacingAtLeast(out, partnerIn, to.due(position), partnerTime) >= limit
                    || to.replacingAtLeast(position, in, from.due(out), time) >= limit) {
                continue;
            }
            if (to.replacing(position, in, from.due(out), time, limit - 1) < limit
                    && from.replacing(out, partnerIn, to.due(position), partnerTime, limit - 1) < limit) {
                return position;
            }
            if (stop.raisedAfter(Math.abs(position - in) + Math.abs(out - partnerIn))) {
                break;
            }
        }
        return NONE;
    }

    private void enter(int job, int machine) {
        machineOfJob[job] = machine;
        DueDateSequence sequence = sequences[machine];
        sequence.insert(sequence.position(job, instance.due(job)), job, instance.due(job), instance.time(job, machine));
        sequence.refresh();
    }
}
