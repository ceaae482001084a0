/** Warm starts: carrying an earlier schedule over, and staying close to it. */
@NullMarked
package org.lmaxsolver.replan;

import org.jspecify.annotations.NullMarked;
