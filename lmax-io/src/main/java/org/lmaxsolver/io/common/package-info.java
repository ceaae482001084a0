/** What every stage of reading shares: the options given, the limits, and the wording of messages. Not exported. */
@NullMarked
package org.lmaxsolver.io.common;

import org.jspecify.annotations.NullMarked;
