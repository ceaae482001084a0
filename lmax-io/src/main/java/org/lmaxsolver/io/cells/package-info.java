/** Stage 2: rows and cells of CSV, TSV and XLSX, without their meaning. Not exported. */
@NullMarked
package org.lmaxsolver.io.cells;

import org.jspecify.annotations.NullMarked;
