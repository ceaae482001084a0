/** The assignment engine's view of an instance. */
@NullMarked
package org.lmaxsolver.engine.assignment.model;

import org.jspecify.annotations.NullMarked;
