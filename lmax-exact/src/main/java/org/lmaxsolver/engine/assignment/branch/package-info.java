/** Branching on pairs: the nodes of the tree, and dives. */
@NullMarked
package org.lmaxsolver.engine.assignment.branch;

import org.jspecify.annotations.NullMarked;
