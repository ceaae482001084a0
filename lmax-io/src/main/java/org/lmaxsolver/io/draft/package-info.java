/** Instances and plans between their file and the model, where exact amounts become whole ticks. Not exported. */
@NullMarked
package org.lmaxsolver.io.draft;

import org.jspecify.annotations.NullMarked;
