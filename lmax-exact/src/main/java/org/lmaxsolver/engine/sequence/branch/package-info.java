/** The complete search: LR II over true sequences, filtering, and branching on machines. */
@NullMarked
package org.lmaxsolver.engine.sequence.branch;

import org.jspecify.annotations.NullMarked;
