/** The command line of the benchmarks. */
@NullMarked
package org.lmaxsolver.bench;

import org.jspecify.annotations.NullMarked;
