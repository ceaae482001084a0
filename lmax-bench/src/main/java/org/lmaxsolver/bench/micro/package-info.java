/** JMH benchmarks of the hot loops. */
@NullMarked
package org.lmaxsolver.bench.micro;

import org.jspecify.annotations.NullMarked;
