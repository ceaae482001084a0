/** The engine for shops with releases or setups, where any order on a machine can be the best. */
@NullMarked
package org.lmaxsolver.engine.sequence;

import org.jspecify.annotations.NullMarked;
