/**
 * Quick rules that build a schedule without proving it best, and the {@link org.lmaxsolver.heuristics.Heuristic}
 * interface for your own.
 *
 * <p>Seven of the rules are those compared in Ahn, Lee and Shim, "A study on minimizing maximum lateness on parallel
 * processors". {@link org.lmaxsolver.heuristics.EarliestDueReleased} and {@link
 * org.lmaxsolver.heuristics.FamilyBatching} are dispatch rules for releases and setups.
 */
@NullMarked
package org.lmaxsolver.heuristics;

import org.jspecify.annotations.NullMarked;
