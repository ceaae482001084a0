package org.lmaxsolver.engine.weighted;

import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.runtime.SharedBounds;

/** The best schedule and bound so far, by the objective. */
final class WeightedBounds extends SharedBounds<Schedule> {
    private final Supervisor supervisor;

    WeightedBounds(Schedule start, long bound, Supervisor supervisor) {
        super(start, start.objective(), bound);
        this.supervisor = supervisor;
    }

    void offer(Schedule schedule) {
        offerSchedule(schedule, schedule.objective());
    }

    @Override
    protected void publishSchedule(Schedule schedule, long objective) {
        supervisor.offerSchedule(new Incumbent(schedule));
    }

    @Override
    protected void publishBound(long bound) {
        supervisor.offerBound(bound);
    }
}
