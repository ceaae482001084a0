package org.lmaxsolver.engine.tree;

/** One thread's dives into a {@link Tree}: it follows one branch down, and leaves the others to any thread. */
public abstract class Explorer<S, W> {
    private final Tree<S, W> tree;
    private int depth;
    private boolean diving;

    protected Explorer(Tree<S, W> tree) {
        this.tree = tree;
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

    /** Leaves a part of the present node for later. */
    protected final void branch(long[] otherChoices, W start, long startBytes, double promise) {
        tree.add(new Node<>(otherChoices, start, startBytes, ++depth, promise));
    }

    /** Records that the present node holds no schedule. */
    protected final void close() {
        diving = false;
        tree.finish();
    }

    protected final void solve(S schedule) {
        diving = false;
        tree.solve(schedule);
    }
}
