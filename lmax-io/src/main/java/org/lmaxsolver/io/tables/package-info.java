/** Takes tables through the stages of reading, and writes them. Not exported. */
@NullMarked
package org.lmaxsolver.io.tables;

import org.jspecify.annotations.NullMarked;
