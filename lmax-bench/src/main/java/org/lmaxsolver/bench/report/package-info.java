/** Tables and plots. */
@NullMarked
package org.lmaxsolver.bench.report;

import org.jspecify.annotations.NullMarked;
