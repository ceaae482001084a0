/** What Lmax's own modules share. It is not part of the API, and may change in any release. */
@NullMarked
package org.lmaxsolver.internal;

import org.jspecify.annotations.NullMarked;
