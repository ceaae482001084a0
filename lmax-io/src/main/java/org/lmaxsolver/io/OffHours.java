package org.lmaxsolver.io;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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

    /** Returns a question about the hours, unless any plan would end before the first night or weekend. */
    static Optional<Assumption> foresee(Instance instance, TimeScale scale) {
        if (scale.start().isEmpty()) {
            return Optional.empty();
        }
        long horizon = IntStream.range(0, instance.machineCount())
                .mapToLong(instance::readyTime)
                .max()
                .orElse(0);
        for (int job = 0; job < instance.jobCount(); job++) {
            horizon = Math.max(horizon, instance.release(job));
        }
        for (int job = 0; job < instance.jobCount(); job++) {
            long longest = 0;
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                longest = Math.max(longest, instance.eligibleTime(job, k));
            }
            horizon += longest;
        }
        boolean endsInTime = !instance.hasSetups()
                && !instance.hasBreaks()
                && scale.toMoment(horizon)
                        .filter(end -> !end.isAfter(next(scale.start().get())))
                        .isPresent();
        return endsInTime
                ? Optional.empty()
                : Optional.of(assumption("the plan could run through a night or a weekend"));
    }

    private static Assumption assumption(String finding) {
        return new Assumption(
                Assumption.GUESSED,
                finding
                        + "; give the working hours with --shifts, such as --shifts \"Mon-Fri 08:00-16:00\", or --shifts 24/7",
                List.of("--shifts", "24/7"));
    }

    /** Tells of the first machine that works then, if one does. */
    static Optional<Assumption> check(Schedule schedule, TimeScale scale) {
        Instance instance = schedule.instance();
        for (int job = 0; scale.start().isPresent() && job < instance.jobCount(); job++) {
            WorkingTime clock = instance.workingTime(schedule.machineOf(job));
            Optional<ZonedDateTime> found = within(clock, scale, schedule.setupStart(job), schedule.setupEnd(job));
            if (found.isEmpty()) {
                found = within(clock, scale, schedule.start(job), schedule.end(job));
            }
            if (found.isPresent()) {
                return Optional.of(assumption(
                        "the plan runs through " + (isWeekend(found.get()) ? "a weekend" : "a night") + ", as job "
                                + Texts.quote(instance.jobName(job)) + " does at " + Dates.format(found.get())));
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
