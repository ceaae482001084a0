/** The problem and its answer: {@link org.lmaxsolver.core.Instance} and {@link org.lmaxsolver.core.Schedule}. */
@NullMarked
package org.lmaxsolver.core;

import org.jspecify.annotations.NullMarked;
