package org.lmaxsolver.engine.tree;

import org.jspecify.annotations.Nullable;

/** Whoever plants trees for {@link TreeSearch} to explore. Any thread may ask. */
public interface TreeSource {
    /** The tree that is worth exploring now, if any. */
    @Nullable
    Tree<?, ?> tree();

    /** The share of the effort that the tree deserves, over all threads. */
    double treeShare();
}
