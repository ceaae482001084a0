/** The bounds and the branch and bound, for use on their own. {@link org.lmaxsolver.Solver} runs them all. */
@NullMarked
package org.lmaxsolver.exact;

import org.jspecify.annotations.NullMarked;
