/** Finds a few jobs that force the lower bound. */
@NullMarked
package org.lmaxsolver.explain;

import org.jspecify.annotations.NullMarked;
