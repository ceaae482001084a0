/** The engine for instances in which due-date order is best on each machine. */
@NullMarked
package org.lmaxsolver.engine.assignment;

import org.jspecify.annotations.NullMarked;
