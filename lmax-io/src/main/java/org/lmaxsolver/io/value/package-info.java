/** Numbers, lengths of time and dates as people spell them. Not exported. */
@NullMarked
package org.lmaxsolver.io.value;

import org.jspecify.annotations.NullMarked;
