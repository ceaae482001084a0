/** Exact search from the last job backwards, with equal jobs as one kind and the early jobs relaxed. */
@NullMarked
package org.lmaxsolver.engine.assignment.kind;

import org.jspecify.annotations.NullMarked;
