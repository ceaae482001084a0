/** The versioned JSON forms. Not exported. */
@NullMarked
package org.lmaxsolver.io.json;

import org.jspecify.annotations.NullMarked;
