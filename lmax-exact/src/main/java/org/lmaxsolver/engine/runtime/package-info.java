/** Activities and their turns, the work meter, and the best values so far. It knows no model. */
@NullMarked
package org.lmaxsolver.engine.runtime;

import org.jspecify.annotations.NullMarked;
