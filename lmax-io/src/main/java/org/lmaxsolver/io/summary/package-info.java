/** What is known about a schedule's quality, and the words and figures that state it. Not exported. */
@NullMarked
package org.lmaxsolver.io.summary;

import org.jspecify.annotations.NullMarked;
