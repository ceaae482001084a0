/** Bounds that count jobs, on equal machines that run each job in its least time. */
@NullMarked
package org.lmaxsolver.engine.assignment.count;

import org.jspecify.annotations.NullMarked;
