/** What a solve does around the engine: first schedules, stop rules, certificate and explanation. */
@NullMarked
package org.lmaxsolver.solve;

import org.jspecify.annotations.NullMarked;
