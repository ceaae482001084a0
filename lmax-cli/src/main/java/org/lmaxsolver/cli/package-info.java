/** The {@code lmax} command: options in, text out. Parsing belongs to lmax-io and solving to lmax-exact. */
@NullMarked
package org.lmaxsolver.cli;

import org.jspecify.annotations.NullMarked;
