package org.lmaxsolver.engine.sequence.search;

import java.util.Arrays;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.ShopModel;

/**
 * Narrows a {@link PenalisedSchedule} to the jobs between two moments. Making a change takes time in proportion to its
 * sequence's length, so this keeps it quick on a long horizon. Each change costs the same as it would in the whole.
 */
final class TimeSlice {
    private final PenalisedSchedule schedule;
    private final WorkMeter meter;
    /** The whole sequences while the schedule is narrowed, and else the room for their slices. */
    private final Sequence[] aside;

    private final int[] from;
    private final int[] to;

    TimeSlice(ShopModel shop, PenalisedSchedule schedule, WorkMeter meter) {
        this.schedule = schedule;
        this.meter = meter;
        aside = new Sequence[shop.machineCount()];
        Arrays.setAll(aside, machine -> new Sequence(shop, machine));
        from = new int[aside.length];
        to = new int[aside.length];
    }

    /** Keeps the time in which one machine runs this share of its jobs, around a position. */
    void narrow(int machine, int position, double share) {
        Sequence sequence = schedule.sequence(machine);
        int length = (int) Math.ceil(share * sequence.size());
        int first = Math.max(1, Math.min(sequence.size() - length + 1, position - length / 2));
        int last = first + length - 1;
        for (int other = 0; other < aside.length; other++) {
            from[other] = first == 1 ? 1 : schedule.positionAt(other, machine, sequence.end(first - 1));
            to[other] = last == sequence.size()
                    ? schedule.sequence(other).size() + 1
                    : Math.max(from[other], schedule.positionAt(other, machine, sequence.end(last)));
        }
        for (int other = 0; other < aside.length; other++) {
            meter.spend(aside[other].cutFrom(schedule.sequence(other), from[other], to[other]));
            aside[other] = schedule.replace(other, aside[other]);
        }
    }

    /** Brings back the other jobs. */
    void widen() {
        for (int machine = 0; machine < aside.length; machine++) {
            meter.spend(aside[machine].paste(schedule.sequence(machine), from[machine], to[machine]));
            if (meter.isChecking()) {
                aside[machine].check();
            }
            aside[machine] = schedule.replace(machine, aside[machine]);
        }
    }
}
