/** Measurements of Lmax alone: scaling, replanning and the paper's experiment. */
@NullMarked
package org.lmaxsolver.bench.studies;

import org.jspecify.annotations.NullMarked;
