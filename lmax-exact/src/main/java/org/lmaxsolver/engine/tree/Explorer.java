package org.lmaxsolver.engine.tree;

import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.proof.ProofText;
import org.lmaxsolver.engine.proof.TreeProof;

/** One thread's dives into a {@link Tree}: it follows one branch down, and leaves the others to any thread. */
public abstract class Explorer<S, W> {
    private final Tree<S, W> tree;
    private TreeProof.Descent descent;
    private int depth;
    private boolean diving;

    protected Explorer(Tree<S, W> tree) {
        this.tree = tree;
        descent = tree.proof().first();
    }

    final Tree<S, W> tree() {
        return tree;
    }

    public final boolean hasWork() {
        return diving || tree.hasOpenNodes();
    }

    /** Does a little work on one node, if there is one. */
    public final void step() {
        if (!diving) {
            Node<W> node = tree.take();
            if (node == null) {
                return;
            }
            depth = node.depth();
            descent = node.descent();
            diving = true;
            enter(node);
        }
        explore();
    }

    /** Makes this the present node. */
    protected abstract void enter(Node<W> node);

    /** Works on the present node. It stays the present one, perhaps narrowed, until it is closed or solved. */
    protected abstract void explore();

    protected final int depth() {
        return depth;
    }

    /** Where to write down a step on the present node, if a proof is kept. */
    protected final @Nullable ProofText steps() {
        return descent.steps();
    }

    /** Leaves a part of the present node for later, once the branching is written down. */
    protected final void branch(long[] otherChoices, W start, long startBytes, double promise) {
        tree.add(new Node<>(otherChoices, start, startBytes, ++depth, promise, descent.split()));
    }

    /** Records that the present node holds no schedule. */
    protected final void close() {
        diving = false;
        descent.close();
        tree.finish();
    }

    protected final void solve(S schedule) {
        diving = false;
        tree.solve(schedule);
    }
}
