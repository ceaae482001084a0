/** The parts of an XLSX file, as the file stores them; {@code cells} makes rows of them. Not exported. */
@NullMarked
package org.lmaxsolver.io.workbook;

import org.jspecify.annotations.NullMarked;
