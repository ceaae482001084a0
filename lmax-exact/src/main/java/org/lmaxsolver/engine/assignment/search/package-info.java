/** Local search, which finds the schedules. */
@NullMarked
package org.lmaxsolver.engine.assignment.search;

import org.jspecify.annotations.NullMarked;
