/** Proofs that no schedule is better than a bound, and their checker. */
@NullMarked
package org.lmaxsolver.proof;

import org.jspecify.annotations.NullMarked;
