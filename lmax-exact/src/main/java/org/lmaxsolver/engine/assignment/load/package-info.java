/** Bounds from weighted machine loads (LR I), and the schedule that their prices suggest. */
@NullMarked
package org.lmaxsolver.engine.assignment.load;

import org.jspecify.annotations.NullMarked;
