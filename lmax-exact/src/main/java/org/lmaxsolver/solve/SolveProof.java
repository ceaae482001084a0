package org.lmaxsolver.solve;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.proof.ProofText;
import org.lmaxsolver.engine.proof.Refutation;
import org.lmaxsolver.proof.Proof;

/** The proof of a solve: the best {@link Refutation}, between the format's first lines and its last. */
final class SolveProof implements Proof {
    /** More than those lines take. */
    static final int FRAME_BYTES = 200;

    private static final String FORMAT = "lmax-proof 1";

    private final long lowerBound;
    private final List<byte[]> pieces = new ArrayList<>();

    SolveProof(Instance instance, Refutation refutation) {
        lowerBound = refutation.bound();
        var head = new ProofText();
        head.line("jobs").number(instance.jobCount());
        head.line("machines").number(instance.machineCount());
        head.line("bound").number(lowerBound);
        head.line("deadlines").number(refutation.allowance()).number(refutation.lateness());
        pieces.add(FORMAT.getBytes(StandardCharsets.US_ASCII));
        pieces.add(head.toBytes());
        pieces.addAll(refutation.argument());
        pieces.add("\nend\n".getBytes(StandardCharsets.US_ASCII));
    }

    @Override
    public long lowerBound() {
        return lowerBound;
    }

    @Override
    public long size() {
        return pieces.stream().mapToLong(piece -> piece.length).sum();
    }

    @Override
    public InputStream open() {
        return new SequenceInputStream(Collections.enumeration(
                pieces.stream().map(ByteArrayInputStream::new).toList()));
    }

    @Override
    public String toString() {
        return "Proof[lowerBound=" + lowerBound + ", " + size() + " bytes]";
    }
}
