/** A long search for wrong answers. */
@NullMarked
package org.lmaxsolver.bench.soak;

import org.jspecify.annotations.NullMarked;
