/** Local search, which finds the schedules. */
@NullMarked
package org.lmaxsolver.engine.search;

import org.jspecify.annotations.NullMarked;
