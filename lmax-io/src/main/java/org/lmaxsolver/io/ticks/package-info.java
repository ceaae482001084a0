/** Stage 6: the choice of a tick, and exact amounts as whole ticks. Not exported. */
@NullMarked
package org.lmaxsolver.io.ticks;

import org.jspecify.annotations.NullMarked;
