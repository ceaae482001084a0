package org.lmaxsolver.engine.assignment.kind;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lmaxsolver.engine.assignment.model.JobChoices;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * A prefix of the jobs as kinds, in running order. The jobs of a kind have the same times and share a due date. The last
 * jobs, the <em>tail</em>, keep their own due dates. Those before it are relaxed in one of two ways: they all get the
 * latest of their due dates, and so merge into a few kinds, or they are <em>fluid</em>, as divisible as in LR I.
 */
public final class Kinds {
    private final List<Kind> kinds;
    private final int earlyJobs;
    private final int fluidJobs;
    private final int jobCount;
    private final boolean exact;

    /** Its jobs in rising order, and the job whose due date they share. */
    record Kind(IntArrayList jobs, int dueJob, long length) {}

    private Kinds(List<Kind> kinds, int earlyJobs, int fluidJobs, int jobCount, boolean exact) {
        this.kinds = kinds;
        this.earlyJobs = earlyJobs;
        this.fluidJobs = fluidJobs;
        this.jobCount = jobCount;
        this.exact = exact;
    }

    /** The first {@code early} jobs merge. Empty if there would be more kinds than {@code most}. */
    public static Optional<Kinds> merged(Reduction reduction, int early, int jobs, int most, WorkMeter meter) {
        List<Kind> kinds = new ArrayList<>();
        boolean exact = early == 0 || reduction.callerDue(0) == reduction.callerDue(early - 1);
        return group(reduction, 0, early, most, kinds, meter) && addTail(reduction, early, jobs, most, kinds, meter)
                ? Optional.of(new Kinds(kinds, early, 0, jobs, exact))
                : Optional.empty();
    }

    /** The first {@code early} jobs are fluid. Empty if there would be more kinds than {@code most}. */
    public static Optional<Kinds> fluid(Reduction reduction, int early, int jobs, int most, WorkMeter meter) {
        List<Kind> kinds = new ArrayList<>();
        return addTail(reduction, early, jobs, most, kinds, meter)
                ? Optional.of(new Kinds(kinds, early, early, jobs, early == 0))
                : Optional.empty();
    }

    private static boolean addTail(Reduction reduction, int from, int to, int most, List<Kind> kinds, WorkMeter meter) {
        for (int first = from, end = from; first < to; first = end) {
            while (end < to && reduction.callerDue(end) == reduction.callerDue(first)) {
                end++;
            }
            if (!group(reduction, first, end, most, kinds, meter)) {
                return false;
            }
        }
        return true;
    }

    /** Jobs that share a due date may run in any order. The longest go last, so that the search places them first. */
    private static boolean group(Reduction reduction, int from, int to, int most, List<Kind> kinds, WorkMeter meter) {
        var options = new JobChoices(reduction);
        Map<LongArrayList, Kind> withTimes = new LinkedHashMap<>();
        for (int job = from; job < to; job++) {
            reduction.read(job, options);
            var times = new LongArrayList(2 * options.count());
            long length = Long.MAX_VALUE;
            for (int k = 0; k < options.count(); k++) {
                times.add(options.type(k));
                times.add(options.time(k));
                length = Math.min(length, options.time(k));
            }
            long least = length;
            withTimes
                    .computeIfAbsent(times, same -> new Kind(new IntArrayList(), to - 1, least))
                    .jobs
                    .add(job);
            meter.spend(Cost.MOVE + Cost.VISIT * options.count());
            if (kinds.size() + withTimes.size() > most) {
                return false;
            }
        }
        withTimes.values().stream()
                .sorted(Comparator.comparingLong(Kind::length))
                .forEach(kinds::add);
        return true;
    }

    public int count() {
        return kinds.size();
    }

    Kind kind(int index) {
        return kinds.get(index);
    }

    /** How many jobs come before the tail. */
    public int earlyJobs() {
        return earlyJobs;
    }

    /** How many of the first jobs are fluid, and of no kind. */
    public int fluidJobs() {
        return fluidJobs;
    }

    /** The length of the prefix. */
    public int jobCount() {
        return jobCount;
    }

    /** Whether a kind has several jobs on average, and stands for all of the prefix. */
    public boolean isRepetitive() {
        return fluidJobs == 0 && 2 * count() < jobCount;
    }

    /** Whether nothing is relaxed. */
    public boolean isExact() {
        return exact;
    }
}
