package org.lmaxsolver;

import java.util.List;
import java.util.function.LongFunction;
import org.lmaxsolver.explain.SubsetExplanation;

/**
 * Why no schedule can beat the lower bound: some jobs force it even when all others are left out.
 *
 * <p>In every schedule of the instance, one of these jobs is at least that late, counting its weight. That holds even where another job,
 * run in between, would shorten a setup.
 *
 * <p>The set is as small as a bounded effort could make it, and need not be the smallest. Immutable.
 */
public sealed interface Explanation permits SubsetExplanation {
    /** Returns the jobs' indices, rising. There are none only if no job has a due date. */
    List<Integer> jobs();

    /** Returns the indices of the machines that can run any of those jobs, rising. */
    List<Integer> machines();

    /** Returns the bound that the jobs force, which is the result's. */
    long lowerBound();

    /** Returns one plain English sentence, with the amount in hours, minutes and so on if the instance has a unit. */
    String sentence();

    /**
     * Returns the sentence with the caller's formatting.
     *
     * @param amount writes a positive amount of time that is given in the instance's unit
     */
    String sentence(LongFunction<String> amount);
}
