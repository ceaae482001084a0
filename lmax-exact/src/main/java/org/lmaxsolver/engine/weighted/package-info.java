/** Weights, as a series of questions about deadlines that the other engines answer. */
@NullMarked
package org.lmaxsolver.engine.weighted;

import org.jspecify.annotations.NullMarked;
