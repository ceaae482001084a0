/** Evidence for lower bounds, and a checker for it that shares no code with the solver. */
@NullMarked
package org.lmaxsolver.certificate;

import org.jspecify.annotations.NullMarked;
