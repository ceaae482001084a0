/** The parts of the Gantt chart: one layout of lanes and time, drawn as SVG or as HTML. Not exported. */
@NullMarked
package org.lmaxsolver.io.chart;

import org.jspecify.annotations.NullMarked;
