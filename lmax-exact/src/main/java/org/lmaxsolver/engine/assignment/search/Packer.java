package org.lmaxsolver.engine.assignment.search;

import org.jspecify.annotations.Nullable;

/** One bounded try to meet a target on a small problem. It proves nothing. */
public interface Packer {
    /** Does a little work. Returns false once the try is over. */
    boolean step();

    /** Each job's machine in the best that it has found, which may miss the target. */
    int @Nullable [] machines();
}
