package org.lmaxsolver.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.Result;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.StopReason;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.io.CertificateFiles;
import org.lmaxsolver.io.ProofFiles;
import org.lmaxsolver.proof.Proof;
import picocli.CommandLine.Option;

/** The options of {@code solve} that ask for evidence of the bound, and the writing of it. */
final class Evidence {
    private static final long BYTES_PER_MEGABYTE = 1 << 20;

    /** No larger file can be read back. */
    private static final int MOST_MEGABYTES = 4096;

    @Option(
            names = "--proof",
            order = 12,
            paramLabel = "FILE",
            description = "Write a proof of the lower bound, for 'lmax check' to verify.")
    private @Nullable Path proof;

    @Option(
            names = "--proof-limit",
            order = 13,
            paramLabel = "MB",
            description = "Keep the proof within this size, if need be for a lower bound. Default: 256.")
    private @Nullable Double proofLimit;

    @Option(
            names = "--certificate",
            order = 14,
            paramLabel = "FILE",
            description = "Write short evidence with no branching, which may show less than a proof.")
    private @Nullable Path certificate;

    List<Path> files() {
        return Stream.concat(Stream.ofNullable(proof), Stream.ofNullable(certificate))
                .toList();
    }

    void check(GoalList goals) {
        goals.requireEvidenceFor("--proof", proof != null);
        goals.requireEvidenceFor("--certificate", certificate != null);
        if (proofLimit != null && proof == null) {
            throw new Mistake("--proof-limit needs --proof");
        }
        if (proofLimit != null && !(proofLimit >= 0.001 && proofLimit <= MOST_MEGABYTES)) {
            throw new Mistake("--proof-limit: it must be from 0.001 to " + MOST_MEGABYTES + " MB");
        }
    }

    void askIn(SolverOptions.Builder options) {
        options.proof(proof != null).certificate(certificate != null);
        if (proofLimit != null) {
            options.proofSizeLimit((long) (proofLimit * BYTES_PER_MEGABYTE));
        }
    }

    /** Returns whether all was written. */
    boolean write(Result result, Objective objective, Terminal terminal) {
        boolean written = proof == null || writeProof(proof, result, objective, terminal);
        return (certificate == null || writeCertificate(certificate, result, objective, terminal)) && written;
    }

    private static boolean writeProof(Path destination, Result result, Objective objective, Terminal terminal) {
        Proof evidence = result.proof().orElseThrow();
        if (evidence.lowerBound() < result.lowerBound()) {
            terminal.say("the proof shows a bound of " + objective.format(evidence.lowerBound())
                    + ", which is less than the search proved: the rest was too long to keep. A higher --proof-limit"
                    + " may help, with a heap of eight times as much");
        } else if (result.gap() > 0 && result.stopReason() != StopReason.PROVED) {
            terminal.say("the proof shows a bound of " + objective.format(evidence.lowerBound())
                    + "; the search stopped before that met the plan");
        }
        return Outputs.writeAll(List.of(destination), terminal, to -> ProofFiles.write(evidence, to));
    }

    private static boolean writeCertificate(Path destination, Result result, Objective objective, Terminal terminal) {
        if (result.certificate().isEmpty()) {
            terminal.say("the search was stopped before it had a certificate; " + destination + " was not written");
            return true;
        }
        Certificate evidence = result.certificate().get();
        if (evidence.lowerBound() < result.lowerBound()) {
            terminal.say("the certificate shows a bound of " + objective.format(evidence.lowerBound())
                    + ", which is less than the search proved");
        }
        return Outputs.writeAll(
                List.of(destination),
                terminal,
                to -> CertificateFiles.write(evidence, objective.problem().timeScale(), to));
    }
}
