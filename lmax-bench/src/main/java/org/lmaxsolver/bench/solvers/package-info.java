/** Lmax and its peers behind one interface. */
@NullMarked
package org.lmaxsolver.bench.solvers;

import org.jspecify.annotations.NullMarked;
