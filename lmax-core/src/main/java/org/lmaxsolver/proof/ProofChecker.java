package org.lmaxsolver.proof;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;

/**
 * Verifies a {@link Proof} against an instance, in exact arithmetic and without any of the solver's code. The rules are
 * in the manual's page on proofs.
 *
 * <p>The text is untrusted. It is read once, and the check ends at the first step that does not follow. Each step has
 * limits on its time and memory.
 */
public final class ProofChecker {
    private static final int VERSION = 1;

    private ProofChecker() {}

    /** Returns whether the proof shows its bound for this instance, and why. */
    public static ProofVerdict check(Instance instance, Proof proof) {
        try (Reader text = new InputStreamReader(proof.open(), StandardCharsets.US_ASCII)) {
            ProofVerdict verdict = check(instance, text);
            return verdict.lowerBound().orElse(proof.lowerBound()) == proof.lowerBound()
                    ? verdict
                    : invalid("the text claims another bound than " + proof.lowerBound());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Checks the text of a proof, and leaves the reader open. */
    public static ProofVerdict check(Instance instance, Reader text) throws IOException {
        var tokens = new ProofTokens(text);
        try {
            long bound = checkAll(instance, tokens);
            return new ProofVerdict(OptionalLong.of(bound), "every step follows");
        } catch (InvalidStep e) {
            return invalid("line " + tokens.line() + ": " + e.getMessage());
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e.getCause());
        } catch (OutOfMemoryError | StackOverflowError e) {
            // The check shares no state, so all that it held is garbage by now.
            return invalid("line " + tokens.line() + ": the step needs more memory than Java has; raise it with "
                    + (e instanceof OutOfMemoryError ? "-Xmx" : "-Xss"));
        }
    }

    private static ProofVerdict invalid(String reason) {
        return new ProofVerdict(OptionalLong.empty(), reason);
    }

    private static long checkAll(Instance instance, ProofTokens tokens) {
        tokens.advance();
        tokens.expect("lmax-proof");
        tokens.number("the version", VERSION, VERSION);
        checkCount(tokens, "jobs", instance.jobCount());
        checkCount(tokens, "machines", instance.machineCount());
        tokens.expect("bound");
        long bound = tokens.number("the bound", -Instance.MAX_VALUE, 2 * Instance.MAX_VALUE);
        checkArgument(new StatedDeadlines(instance, bound, tokens), bound, tokens);
        tokens.expect("end");
        InvalidStep.unless(tokens.isAt(""), "text follows the end");
        return bound;
    }

    private static void checkCount(ProofTokens tokens, String word, int count) {
        tokens.expect(word);
        long stated = tokens.number("the number of " + word, 0, Integer.MAX_VALUE);
        InvalidStep.unless(stated == count, "it is for " + stated + " " + word + ", and the instance has " + count);
    }

    private static void checkArgument(StatedDeadlines deadlines, long bound, ProofTokens tokens) {
        Instance instance = deadlines.instance();
        if (tokens.accept("no-due-dates")) {
            InvalidStep.unless(IntStream.range(0, instance.jobCount()).noneMatch(instance::hasDue), "a job is due");
            InvalidStep.unless(bound <= 0, "without due dates the objective is 0");
        } else if (tokens.accept("packing")) {
            checkPacking(new Packing(deadlines, tokens), tokens);
        } else if (tokens.accept("job")) {
            deadlines.requireNoEarlier();
            int job = tokens.index("the job", instance.jobCount());
            InvalidStep.unless(deadlines.isAlwaysLate(job), "the job alone can be on time");
        } else if (tokens.accept("energy")) {
            deadlines.requireNoEarlier();
            EnergyRule.check(deadlines, tokens);
        } else if (tokens.accept("sequences")) {
            deadlines.requireNoEarlier();
            new SequenceCases(new Sequencing(deadlines, tokens), tokens).check();
        } else {
            throw tokens.unexpected("an argument");
        }
    }

    private static void checkPacking(Packing packing, ProofTokens tokens) {
        if (tokens.accept("load")) {
            LoadRule.check(packing, tokens);
        } else if (tokens.accept("last-jobs")) {
            CountingRules.checkLastJobs(packing, tokens);
        } else if (tokens.accept("pigeonhole")) {
            CountingRules.checkPigeonhole(packing, tokens);
        } else if (tokens.accept("kinds")) {
            new KindRule(new StatedKinds(packing, tokens)).check();
        } else if (tokens.accept("tree")) {
            new PackingCases(packing, tokens).check();
        } else {
            throw tokens.unexpected("an argument about the packing");
        }
    }
}
