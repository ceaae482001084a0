/** The bound from one knapsack table a machine (LR II), and the pairs that it rules out. */
@NullMarked
package org.lmaxsolver.engine.assignment.table;

import org.jspecify.annotations.NullMarked;
