/** Stage 1: a file as bytes and characters, being read or written. Not exported. */
@NullMarked
package org.lmaxsolver.io.bytes;

import org.jspecify.annotations.NullMarked;
