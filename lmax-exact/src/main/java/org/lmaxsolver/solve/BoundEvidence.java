package org.lmaxsolver.solve;

import org.lmaxsolver.Explanation;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.EngineSettings;
import org.lmaxsolver.engine.SideSolve;
import org.lmaxsolver.engine.weighted.Deadlines;
import org.lmaxsolver.explain.Explainer;
import org.lmaxsolver.explain.SubsetExplanation;
import org.lmaxsolver.explain.SubsetTrial;

/** Finds the certificate and the explanation of the bound that an exact engine has proved. */
final class BoundEvidence {
    private final Instance instance;
    private final SolverOptions options;
    private final PhaseDeadlines deadlines;
    private final JobCertificate structural;
    private final SolveSupervisor supervisor;

    BoundEvidence(
            SolverOptions options, PhaseDeadlines deadlines, JobCertificate structural, SolveSupervisor supervisor) {
        instance = supervisor.schedule().instance();
        this.options = options;
        this.deadlines = deadlines;
        this.structural = structural;
        this.supervisor = supervisor;
    }

    Explanation explain() {
        long bound = supervisor.bound();
        Certificate certificate = supervisor.certificate();
        if (!instance.hasWeights()) {
            return explain(supervisor.schedule(), bound, structural, certificate);
        }
        // The jobs that force the bound are those that cannot all meet their deadlines for one less.
        var oneLess = new Deadlines(instance, Math.max(0, bound - 1));
        long miss = Math.min(1, bound);
        Explanation why = explain(
                oneLess.restate(supervisor.schedule()),
                miss,
                new JobCertificate(structural.lowerBound() == bound ? miss : miss - 1, structural.job()),
                Deadlines.withClaim(certificate, certificate.lowerBound() == bound ? miss : miss - 1, 0));
        return new SubsetExplanation(instance, why.jobs(), why.machines(), bound);
    }

    private Explanation explain(Schedule best, long bound, JobCertificate ofOneJob, Certificate certificate) {
        var settings = new EngineSettings(1, options.seed(), options.checking(), true);
        return Explainer.explain(
                best.instance(),
                bound,
                ofOneJob,
                certificate,
                () -> new SubsetTrial(
                        Engines.of(best.instance()),
                        settings,
                        best,
                        bound,
                        supervisor.work(),
                        deadlines.explanation()));
    }

    void certify() {
        long bound = supervisor.bound();
        var search = SideSolve.alone(deadlines.certificate())
                .withBudget(options.workLimit())
                .certifyingUpTo(bound);
        if (supervisor.certificate().lowerBound() < bound && !search.shouldStop()) {
            Engines.of(instance).certify(instance, search);
            search.certificate().ifPresent(supervisor::offerCertificate);
        }
    }
}
