package org.lmaxsolver.solve;

import org.lmaxsolver.Explanation;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.BoundSupervisor;
import org.lmaxsolver.engine.EngineSettings;
import org.lmaxsolver.engine.weighted.Deadlines;
import org.lmaxsolver.explain.Explainer;
import org.lmaxsolver.explain.SubsetExplanation;
import org.lmaxsolver.explain.SubsetTrial;
import org.lmaxsolver.internal.Weights;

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
        Instance unweighted = Weights.deadlinesAt(instance, Math.max(0, bound - 1));
        long miss = Math.min(1, bound);
        Explanation why = explain(
                Weights.carriedTo(unweighted, supervisor.schedule()),
                miss,
                new JobCertificate(structural.lowerBound() == bound ? miss : miss - 1, structural.job()),
                Deadlines.restated(certificate, certificate.lowerBound() == bound ? miss : miss - 1, 0));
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
        var boundSupervisor = new BoundSupervisor(deadlines.certificate(), options.workLimit(), bound, true);
        if (supervisor.certificate().lowerBound() < bound && !boundSupervisor.shouldStop()) {
            Engines.of(instance).certify(instance, boundSupervisor);
            boundSupervisor.certificate().ifPresent(supervisor::offerCertificate);
        }
    }
}
