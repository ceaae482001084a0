/**
 * Quick rules that build a schedule without proving it best, and the {@link org.lmaxsolver.heuristics.Heuristic}
 * interface for your own.
 *
 * <p>The seven rules are those compared in Ahn, Lee and Shim, "A study on minimizing maximum lateness on parallel
 * processors".
 */
@NullMarked
package org.lmaxsolver.heuristics;

import org.jspecify.annotations.NullMarked;
