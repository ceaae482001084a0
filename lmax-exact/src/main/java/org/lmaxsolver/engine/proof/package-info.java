/** The text of proofs, as the engines write it. It knows no model. */
@NullMarked
package org.lmaxsolver.engine.proof;

import org.jspecify.annotations.NullMarked;
