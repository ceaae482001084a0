/** Stage 7: the instance or schedule that a file amounts to. Not exported. */
@NullMarked
package org.lmaxsolver.io.model;

import org.jspecify.annotations.NullMarked;
