/** Rows and cells of CSV, TSV and XLSX, without their meaning. Not exported. */
@NullMarked
package org.lmaxsolver.io.table;

import org.jspecify.annotations.NullMarked;
