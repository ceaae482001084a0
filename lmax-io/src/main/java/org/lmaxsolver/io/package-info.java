/**
 * Reads and writes instances, schedules and certificates, and draws schedules. Start with {@link
 * org.lmaxsolver.io.InstanceFiles} and {@link org.lmaxsolver.io.ScheduleFiles}.
 */
@NullMarked
package org.lmaxsolver.io;

import org.jspecify.annotations.NullMarked;
