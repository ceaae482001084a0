package org.lmaxsolver.engine.tree;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.proof.TreeProof;
import org.lmaxsolver.engine.runtime.Activity;

/**
 * The open nodes of the question whether a problem can meet a target, shared by the threads that work on it. Each dive
 * starts from the most promising node; once the nodes fill their memory, from the newest, which stops the growth.
 *
 * @param <S> a schedule in the form of the engine
 * @param <W> what a node inherits from its parent
 */
public abstract class Tree<S, W> {
    private static final long MOST_BYTES = 24 << 20;

    private final long target;
    private final TreeProof proof;
    private final PriorityQueue<Node<W>> open = new PriorityQueue<>(
            Comparator.<Node<W>>comparingDouble(Node::promise).reversed());
    private final ArrayDeque<Node<W>> overflow = new ArrayDeque<>();
    private long bytes;
    /** Nodes that are open or in some thread's hands. A thread that stops early keeps its node counted for ever. */
    private long unfinished;

    private volatile @Nullable S solution;

    /** Its steps are kept for a proof while they take no more than so many bytes. */
    protected Tree(long target, W start, long proofLimit) {
        proof = new TreeProof(proofLimit);
        this.target = target;
        add(new Node<>(new long[0], start, 0, 0, 0, proof.first()));
    }

    /** Makes an explorer that works in the turns of this activity, and on its meter. */
    public abstract Explorer<S, W> newExplorer(Activity owner);

    public long target() {
        return target;
    }

    public final TreeProof proof() {
        return proof;
    }

    final synchronized void add(Node<W> node) {
        unfinished++;
        bytes += node.bytes();
        if (bytes > MOST_BYTES) {
            overflow.push(node);
        } else {
            open.add(node);
        }
    }

    /** Hands out a node, which the taker must {@link #finish} or {@link #solve}. */
    synchronized @Nullable Node<W> take() {
        Node<W> node = overflow.isEmpty() ? open.poll() : overflow.pop();
        bytes -= node == null ? 0 : node.bytes();
        return node;
    }

    /** Records that a node holds no schedule, apart from the nodes that were added from it. */
    synchronized void finish() {
        unfinished--;
    }

    void solve(S schedule) {
        solution = schedule;
    }

    public synchronized boolean hasOpenNodes() {
        return solution == null && !(open.isEmpty() && overflow.isEmpty());
    }

    /** Whether the target is proved impossible. */
    public synchronized boolean isRefuted() {
        return unfinished == 0;
    }

    /** A schedule that meets the target, once one is found. */
    public @Nullable S solution() {
        return solution;
    }
}
