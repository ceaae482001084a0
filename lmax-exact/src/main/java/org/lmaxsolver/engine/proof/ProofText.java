package org.lmaxsolver.engine.proof;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Some lines of a proof, while they are written. */
public final class ProofText {
    private final StringBuilder text = new StringBuilder();

    /** Starts a line with a word. */
    public ProofText line(String word) {
        text.append('\n').append(word);
        return this;
    }

    public ProofText number(long number) {
        text.append(' ').append(number);
        return this;
    }

    /** Starts a step with the profits that are not zero. */
    public ProofText profits(int[] profitOfJob) {
        line("profits");
        for (int job = 0; job < profitOfJob.length; job++) {
            if (profitOfJob[job] > 0) {
                number(job).number(profitOfJob[job]);
            }
        }
        return this;
    }

    /** Adds the numbers of a range that pass a test. */
    public ProofText numbers(int from, int to, IntPredicate isListed) {
        IntStream.range(from, to).filter(isListed).forEach(this::number);
        return this;
    }

    /** Weighs the machines' capacities up to a job, unless all weights are zero. */
    public void row(int job, int machines, IntToLongFunction weight) {
        boolean begun = false;
        for (int machine = 0; machine < machines; machine++) {
            if (weight.applyAsLong(machine) > 0) {
                if (!begun) {
                    line("row").number(job);
                    begun = true;
                }
                number(machine).number(weight.applyAsLong(machine));
            }
        }
    }

    /** Lists the pairs that the last profits rule out. Pairs are numbered by machine. */
    public void drops(BitSet pairs, IntUnaryOperator machineOfPair, IntUnaryOperator jobOfPair) {
        int machine = -1;
        for (int pair = pairs.nextSetBit(0); pair >= 0; pair = pairs.nextSetBit(pair + 1)) {
            if (machineOfPair.applyAsInt(pair) != machine) {
                machine = machineOfPair.applyAsInt(pair);
                line("drop").number(machine);
            }
            number(jobOfPair.applyAsInt(pair));
        }
    }

    int size() {
        return text.length();
    }

    public byte[] toBytes() {
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }

    public List<byte[]> toPieces() {
        return List.of(toBytes());
    }
}
