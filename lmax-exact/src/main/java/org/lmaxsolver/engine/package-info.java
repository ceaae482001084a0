/** What a solve and an engine know of each other. */
@NullMarked
package org.lmaxsolver.engine;

import org.jspecify.annotations.NullMarked;
