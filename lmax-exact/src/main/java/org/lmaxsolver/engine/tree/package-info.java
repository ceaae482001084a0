/** Branch and bound on one target. */
@NullMarked
package org.lmaxsolver.engine.tree;

import org.jspecify.annotations.NullMarked;
