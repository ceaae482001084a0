/** A shop as the sequence engine sees it. */
@NullMarked
package org.lmaxsolver.engine.sequence.model;

import org.jspecify.annotations.NullMarked;
