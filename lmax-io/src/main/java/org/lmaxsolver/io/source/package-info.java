/** A file being read or written, whatever its form: bytes, encoding, options and limits. Not exported. */
@NullMarked
package org.lmaxsolver.io.source;

import org.jspecify.annotations.NullMarked;
