/** The {@link org.lmaxsolver.Solver}, its options and its result. */
@NullMarked
package org.lmaxsolver;

import org.jspecify.annotations.NullMarked;
