/** The engine's view of an instance, and the state that its threads share. */
@NullMarked
package org.lmaxsolver.engine.model;

import org.jspecify.annotations.NullMarked;
