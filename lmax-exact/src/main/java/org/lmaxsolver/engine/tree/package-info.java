/** The open nodes of a branch and bound, shared among threads. It knows no model. */
@NullMarked
package org.lmaxsolver.engine.tree;

import org.jspecify.annotations.NullMarked;
