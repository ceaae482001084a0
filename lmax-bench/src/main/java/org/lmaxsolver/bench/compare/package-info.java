/** The comparison of solvers on a set of instances. */
@NullMarked
package org.lmaxsolver.bench.compare;

import org.jspecify.annotations.NullMarked;
