/** LR II's bundle method, over any way to find a machine's best column. It knows no model. */
@NullMarked
package org.lmaxsolver.engine.lagrangean;

import org.jspecify.annotations.NullMarked;
