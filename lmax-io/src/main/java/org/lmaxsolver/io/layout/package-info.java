/** What the columns of a table mean. Not exported. */
@NullMarked
package org.lmaxsolver.io.layout;

import org.jspecify.annotations.NullMarked;
