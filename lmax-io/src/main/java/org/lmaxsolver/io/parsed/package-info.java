/** Stage 5: all that a file says, in exact amounts, whatever its form. Not exported. */
@NullMarked
package org.lmaxsolver.io.parsed;

import org.jspecify.annotations.NullMarked;
