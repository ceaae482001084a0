/** Where benchmark instances come from. */
@NullMarked
package org.lmaxsolver.bench.cases;

import org.jspecify.annotations.NullMarked;
