package org.lmaxsolver.proof;

import java.util.Arrays;
import java.util.Comparator;

/**
 * The live jobs of one machine of a {@link Sequencing}, numbered by deadline, on that machine's clock.
 *
 * <p>The <em>rule of order</em>: a job directly follows a later one of its class only if it is released after that one
 * starts. Otherwise the two can swap: the setups stay, the pair ends no later, and the job that ends last is due last. So a
 * set that is on time in some order is on time in one that obeys the rule.
 */
final class MachineJobs {
    final int count;
    final int[] job;
    final int[] classOf;
    final long[] profit;
    final long[] time;
    final long[] release;
    final long[] deadline;

    /** By the job before, where {@code count} stands for none, and the job after. */
    final long[][] setup;

    MachineJobs(Sequencing problem, int machine, int[] jobs, long[] profitOfJob) {
        count = jobs.length;
        job = Arrays.stream(jobs)
                .boxed()
                .sorted(Comparator.comparingLong(problem.instance::due))
                .mapToInt(Integer::intValue)
                .toArray();
        classOf = Arrays.stream(job).map(each -> problem.classOf[each]).toArray();
        profit = Arrays.stream(job).mapToLong(each -> profitOfJob[each]).toArray();
        time = Arrays.stream(job).mapToLong(each -> problem.time(each, machine)).toArray();
        release = Arrays.stream(job)
                .mapToLong(each -> problem.release(each, machine))
                .toArray();
        deadline = Arrays.stream(job)
                .mapToLong(each -> problem.deadlines.reading(machine, problem.deadline(each, machine)))
                .toArray();
        setup = new long[count + 1][count];
        for (int from = 0; from <= count; from++) {
            for (int to = 0; to < count; to++) {
                setup[from][to] = problem.setup(machine, from == count ? -1 : job[from], job[to]);
            }
        }
    }

    /** The rule of order. */
    boolean mayFollow(int next, int previous, long startOfPrevious) {
        return classOf[next] != classOf[previous]
                || next > previous
                || (next < previous && release[next] > startOfPrevious);
    }
}
