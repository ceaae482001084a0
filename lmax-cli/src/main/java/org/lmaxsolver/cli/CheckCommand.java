package org.lmaxsolver.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.certificate.CertificateChecker;
import org.lmaxsolver.certificate.Verdict;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.io.CertificateFiles;
import org.lmaxsolver.io.InvalidScheduleException;
import org.lmaxsolver.io.Problem;
import org.lmaxsolver.io.ProofFiles;
import org.lmaxsolver.io.ScheduleFiles;
import org.lmaxsolver.io.ScheduleReport;
import org.lmaxsolver.io.TimeScale;
import org.lmaxsolver.proof.ProofVerdict;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lmax check}. */
@Command(
        name = "check",
        description = {
            "Tells whether a plan is valid, how late it is, and whether a proof or a certificate holds.",
            "Example: lmax check orders.csv plan.csv --proof plan.proof"
        })
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FILE", description = Input.FILE_HELP)
    private Path file = Path.of("-");

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "SCHEDULE",
            description = "The plan: the columns job and machine, and perhaps start and end.")
    private @Nullable Path plan;

    @Option(names = "--proof", paramLabel = "FILE", description = "A proof from 'lmax solve --proof'.")
    private @Nullable Path proof;

    @Option(names = "--certificate", paramLabel = "FILE", description = "Evidence from 'lmax solve --certificate'.")
    private @Nullable Path certificate;

    @Option(
            names = "--goals",
            paramLabel = "GOALS",
            description = "As given to 'lmax solve'. The proof or the certificate is about the first goal.")
    private @Nullable String goalNames;

    @ArgGroup(validate = false, heading = Input.HEADING)
    private Input input = new Input();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (plan == null && proof == null && certificate == null) {
            throw new Mistake("there is nothing to check; name a SCHEDULE, a --proof or a --certificate");
        }
        long piped = Stream.of(file, plan, proof, certificate)
                .filter(each -> each != null && Input.isStandardInput(each))
                .count();
        if (piped > 1) {
            throw new Mistake("only one file can be - (standard input)");
        }
        GoalList goals = GoalList.parse(goalNames);
        goals.requireEvidenceFor("--proof", proof != null);
        goals.requireEvidenceFor("--certificate", certificate != null);
        Problem problem = input.read(file, terminal);
        Objective objective = goals.first(problem);
        Certificate evidence = certificate == null ? null : readCertificate(certificate, problem.timeScale());
        ProofVerdict verdict = proof == null ? null : readProof(proof, objective);
        Schedule schedule = plan == null ? null : checkPlan(plan, objective);
        boolean holds = evidence == null || checkCertificate(evidence, objective, schedule);
        holds &= verdict == null || reportProof(verdict, objective, schedule);
        if (schedule != null) {
            new TextReport(problem, schedule, terminal.out()).printLateJobs();
        }
        return holds && (plan == null || schedule != null) ? Main.DONE : Main.CHECK_FAILED;
    }

    private Certificate readCertificate(Path from, TimeScale scale) throws IOException {
        return Input.isStandardInput(from)
                ? CertificateFiles.read(terminal.in(), Input.STANDARD_INPUT, scale)
                : CertificateFiles.read(from, scale);
    }

    private ProofVerdict readProof(Path from, Objective objective) throws IOException {
        Instance instance = objective.asLateness();
        return Input.isStandardInput(from)
                ? ProofFiles.check(instance, terminal.in(), Input.STANDARD_INPUT)
                : ProofFiles.check(instance, from);
    }

    private boolean reportProof(ProofVerdict verdict, Objective objective, @Nullable Schedule schedule) {
        if (!verdict.valid()) {
            print("The proof does not hold: " + verdict.reason());
            terminal.say("a proof holds only for the file that it was made from, read with the same input options"
                    + " and --goals");
            return false;
        }
        long bound = verdict.lowerBound().orElseThrow();
        print("The proof holds: no plan has a " + objective.name() + " below " + objective.format(bound) + ".");
        conclude(bound, objective, schedule);
        return true;
    }

    private void conclude(long bound, Objective objective, @Nullable Schedule schedule) {
        if (schedule != null) {
            print(
                    objective.goal().value(schedule) == bound
                            ? "So the plan is optimal."
                            : "That alone does not show that the plan is optimal.");
        }
    }

    /** Prints the verdict on a plan, and returns the plan if it is valid. */
    private @Nullable Schedule checkPlan(Path from, Objective objective) throws IOException {
        Problem problem = objective.problem();
        try {
            Schedule schedule = Input.isStandardInput(from)
                    ? ScheduleFiles.read(terminal.in(), Input.STANDARD_INPUT, problem, input.options())
                    : ScheduleFiles.read(from, problem, input.options());
            TimeScale scale = problem.timeScale();
            print("The plan is valid. Maximum lateness: " + scale.formatLength(schedule.maxLateness())
                    + otherObjective(objective, schedule));
            new TextReport(problem, schedule, terminal.out()).printSetter();
            ScheduleReport report = ScheduleReport.of(problem, schedule);
            List<String> summary = report.summary();
            print(summary.get(summary.size() - 1));
            report.notes().forEach(terminal::say);
            return schedule;
        } catch (InvalidScheduleException e) {
            print("The plan is not valid: " + e.getMessage());
            return null;
        }
    }

    private static String otherObjective(Objective objective, Schedule schedule) {
        if (objective.is(Goal.MAKESPAN)) {
            return ". Makespan: " + objective.format(schedule.makespan());
        }
        Objective lateness = new Objective(objective.problem(), Goal.MAX_LATENESS);
        return schedule.instance().hasWeights() ? ". Weighted: " + lateness.format(schedule.objective()) : "";
    }

    private boolean checkCertificate(Certificate evidence, Objective aim, @Nullable Schedule schedule) {
        // Without due dates the lateness is 0, so only a certificate of more must be about the makespan.
        Objective objective =
                goalNames == null && evidence.lowerBound() <= 0 ? new Objective(aim.problem(), Goal.MAX_LATENESS) : aim;
        Verdict verdict = CertificateChecker.check(objective.asLateness(), evidence);
        String bound = objective.format(evidence.lowerBound());
        if (!verdict.valid()) {
            print("The certificate does not hold for a lower bound of " + bound + ": " + verdict.reason());
            terminal.say("a certificate holds only for the file that it was made from, read with the same input"
                    + " options and --goals");
            return false;
        }
        print("The certificate holds: no plan has a " + objective.name() + " below " + bound + ".");
        conclude(evidence.lowerBound(), aim, schedule);
        return true;
    }

    private void print(String line) {
        terminal.out().println(TextTable.printable(line));
    }
}
