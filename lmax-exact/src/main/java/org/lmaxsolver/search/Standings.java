package org.lmaxsolver.search;

import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.Supervisor;

/** The best schedule for a {@link Task}, which all threads share. Nothing that a search claims is taken on trust. */
final class Standings {
    record Entry(Schedule schedule, long value) {}

    private final Task task;
    private final Supervisor supervisor;
    private final long enough;
    private volatile Entry best;

    Standings(Task task, Schedule start, long enough, Supervisor supervisor) {
        this.task = task;
        this.supervisor = supervisor;
        this.enough = enough;
        best = new Entry(start, task.pursued().value(start));
    }

    Entry best() {
        return best;
    }

    /** Whether a schedule of this value would end the search. */
    boolean isEnough(long value) {
        return value <= enough;
    }

    void offer(Schedule schedule) {
        for (int index = 0; index < task.earlier().size(); index++) {
            if (task.earlier().get(index).value(schedule) > task.limits().getLong(index)) {
                return;
            }
        }
        var offered = new Entry(schedule, task.pursued().value(schedule));
        synchronized (this) {
            if (offered.value() < best.value()) {
                best = offered;
                supervisor.offerSchedule(Incumbent.of(schedule, offered.value()));
            }
        }
    }
}
