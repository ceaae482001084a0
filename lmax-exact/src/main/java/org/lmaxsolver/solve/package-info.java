/** The order of a solve, its limits and its listener. */
@NullMarked
package org.lmaxsolver.solve;

import org.jspecify.annotations.NullMarked;
