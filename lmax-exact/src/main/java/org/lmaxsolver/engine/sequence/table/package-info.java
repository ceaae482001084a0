/** LR II with a table over time, whose sequences may repeat a job. */
@NullMarked
package org.lmaxsolver.engine.sequence.table;

import org.jspecify.annotations.NullMarked;
