/** Lowers the total tardiness of a finished schedule. */
@NullMarked
package org.lmaxsolver.polish;

import org.jspecify.annotations.NullMarked;
