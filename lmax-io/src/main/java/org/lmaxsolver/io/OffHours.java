package org.lmaxsolver.io;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.core.WorkingTime;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.values.Dates;

/** Finds work that a plan on the calendar puts in a night or a weekend. */
final class OffHours {
    private static final LocalTime MORNING = LocalTime.of(6, 0);
    private static final LocalTime NIGHT = LocalTime.of(22, 0);

    private OffHours() {}

    /** Returns a line about the first machine that works then, if one does. */
    static Optional<String> describe(Schedule schedule, TimeScale scale) {
        Instance instance = schedule.instance();
        for (int job = 0; scale.start().isPresent() && job < instance.jobCount(); job++) {
            WorkingTime clock = instance.workingTime(schedule.machineOf(job));
            Optional<ZonedDateTime> found = within(clock, scale, schedule.setupStart(job), schedule.setupEnd(job));
            if (found.isEmpty()) {
                found = within(clock, scale, schedule.start(job), schedule.end(job));
            }
            if (found.isPresent()) {
                return Optional.of(
                        "the plan runs through " + (isWeekend(found.get()) ? "a weekend" : "a night") + ", as job "
                                + Texts.quote(instance.jobName(job)) + " does at " + Dates.format(found.get())
                                + "; give the working hours with --shifts, such as --shifts \"Mon-Fri 08:00-16:00\", or --shifts 24/7");
            }
        }
        return Optional.empty();
    }

    private static Optional<ZonedDateTime> within(WorkingTime clock, TimeScale scale, long from, long to) {
        long[] breaks = clock.breaksBetween(from, to);
        for (int at = 0; at <= breaks.length; at += 2) {
            Optional<ZonedDateTime> begin = scale.toMoment(at == 0 ? from : breaks[at - 1]);
            Optional<ZonedDateTime> end = scale.toMoment(at == breaks.length ? to : breaks[at]);
            Optional<ZonedDateTime> found =
                    begin.map(OffHours::next).filter(off -> end.isEmpty() || off.isBefore(end.get()));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Returns the first moment from this one on that is in a night or a weekend. */
    private static ZonedDateTime next(ZonedDateTime moment) {
        LocalTime time = moment.toLocalTime();
        return isWeekend(moment) || time.isBefore(MORNING) || !time.isBefore(NIGHT) ? moment : moment.with(NIGHT);
    }

    private static boolean isWeekend(ZonedDateTime moment) {
        return moment.getDayOfWeek() == DayOfWeek.SATURDAY || moment.getDayOfWeek() == DayOfWeek.SUNDAY;
    }
}
