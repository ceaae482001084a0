package org.lmaxsolver.engine.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a tree, which threads write in any order and which read depth first in the end. If they outgrow their
 * limit they are given up, and the search goes on without them.
 */
public final class TreeProof {
    private final long limit;
    private final AtomicLong size = new AtomicLong();
    private final Descent first = new Descent();
    private volatile boolean givenUp;

    /** With a limit of 0, nothing is kept. */
    public TreeProof(long limit) {
        this.limit = limit;
        givenUp = limit == 0;
    }

    public Descent first() {
        return first;
    }

    public void giveUp() {
        givenUp = true;
        synchronized (first) {
            first.waiting.clear();
        }
    }

    /** Once every descent is closed: a head and then the steps, unless they were given up. */
    public @Nullable List<byte[]> after(ProofText head) {
        if (givenUp) {
            return null;
        }
        List<byte[]> pieces = new ArrayList<>(head.toPieces());
        var stack = new ArrayDeque<Descent>(List.of(first));
        while (!stack.isEmpty()) {
            Descent descent = stack.pop();
            pieces.add(descent.written);
            descent.waiting.forEach(stack::push);
        }
        return pieces;
    }

    /** The steps from one node down to a closed case, and the descents that start at the other branches on the way. */
    public final class Descent {
        private final List<Descent> waiting = new ArrayList<>(0);
        private @Nullable ProofText text;
        private byte[] written = {};
        private int counted;

        /** Where to write the next step, if steps are kept. */
        public @Nullable ProofText steps() {
            if (givenUp) {
                return null;
            }
            text = text == null ? new ProofText() : text;
            return text;
        }

        /** After a branching has been written: the descent into its other case. */
        public Descent split() {
            var other = new Descent();
            ProofText steps = steps();
            if (steps != null) {
                synchronized (this) {
                    waiting.add(other);
                }
                count(steps);
            }
            return other;
        }

        public void close() {
            ProofText steps = steps();
            if (steps != null) {
                written = steps.line("close").toBytes();
                count(steps);
            }
            text = null;
        }

        private void count(ProofText steps) {
            if (size.addAndGet(steps.size() - counted) > limit) {
                giveUp();
            }
            counted = steps.size();
        }
    }
}
