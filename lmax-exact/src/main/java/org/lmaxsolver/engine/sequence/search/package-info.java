/** Local search over the order on every machine. It finds schedules, and proves nothing. */
@NullMarked
package org.lmaxsolver.engine.sequence.search;

import org.jspecify.annotations.NullMarked;
