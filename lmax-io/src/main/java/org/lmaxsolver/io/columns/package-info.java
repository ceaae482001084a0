/** Stage 3: the header of a table, and what each column means. Not exported. */
@NullMarked
package org.lmaxsolver.io.columns;

import org.jspecify.annotations.NullMarked;
