/** Stage 4: numbers, lengths of time and dates as people spell them, read exactly. Not exported. */
@NullMarked
package org.lmaxsolver.io.values;

import org.jspecify.annotations.NullMarked;
