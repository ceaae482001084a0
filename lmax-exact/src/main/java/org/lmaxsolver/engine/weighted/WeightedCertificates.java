package org.lmaxsolver.engine.weighted;

import java.util.OptionalLong;
import java.util.function.BiConsumer;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.StructuralBound;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.heuristics.EarliestDueDate;
import org.lmaxsolver.internal.Weights;

/** Bisects for the highest target whose deadlines some method refutes with a certificate. */
public final class WeightedCertificates {
    private final Instance instance;
    private final BiConsumer<Instance, Supervisor> method;
    private final Supervisor supervisor;
    private long lower;

    private WeightedCertificates(Instance instance, BiConsumer<Instance, Supervisor> method, Supervisor supervisor) {
        this.instance = instance;
        this.method = method;
        this.supervisor = supervisor;
        lower = StructuralBound.of(instance, supervisor::shouldStop).lowerBound();
    }

    /** The method offers certificates for an instance without weights. At least one job must have a due date. */
    public static void search(Instance instance, BiConsumer<Instance, Supervisor> method, Supervisor supervisor) {
        new WeightedCertificates(instance, method, supervisor).bisect();
    }

    private void bisect() {
        var anySchedule = new EarliestDueDate().schedule(instance.withoutWeights(), supervisor::shouldStop);
        long hopeless = Math.min(
                supervisor.goal(), Weights.carriedTo(instance, anySchedule).objective());
        // A goal is a bound that has been proved, and mostly has a certificate.
        boolean atTop = hopeless == supervisor.goal();
        while (Math.max(lower, 0) < hopeless && !supervisor.shouldStop()) {
            long from = Math.max(lower, 0);
            long target = atTop ? hopeless - 1 : from + (hopeless - 1 - from) / 2;
            new Question(target, true).ask();
            hopeless = lower > target ? hopeless : target;
            atTop = false;
        }
        if (lower < hopeless && !supervisor.shouldStop()) {
            new Question(0, false).ask();
        }
    }

    /** One run of the method. With a floor, it ends as soon as the target is settled. */
    private final class Question implements Supervisor {
        private final Deadlines deadlines;
        private final boolean hasFloor;
        private boolean met;

        Question(long target, boolean hasFloor) {
            deadlines = new Deadlines(instance, target);
            this.hasFloor = hasFloor;
        }

        void ask() {
            offerCertificate(StructuralBound.of(deadlines.unweighted(), supervisor::shouldStop));
            if (!shouldStop()) {
                method.accept(deadlines.unweighted(), this);
            }
        }

        @Override
        public OptionalLong floor() {
            return hasFloor ? OptionalLong.of(0) : OptionalLong.empty();
        }

        @Override
        public boolean shouldStop() {
            return (hasFloor && (met || lower > deadlines.target())) || supervisor.shouldStop();
        }

        @Override
        public void addWork(long units) {
            supervisor.addWork(units);
        }

        @Override
        public void addNodes(long nodes) {
            supervisor.addNodes(nodes);
        }

        @Override
        public void offerSchedule(Incumbent schedule) {
            met |= schedule.objective() <= 0;
        }

        @Override
        public void offerBound(long bound) {
            // Only a certificate counts.
        }

        @Override
        public boolean wantsCertificate() {
            return true;
        }

        @Override
        public void offerCertificate(Certificate certificate) {
            deadlines.certificateFrom(certificate).ifPresent(restated -> {
                lower = Math.max(lower, restated.lowerBound());
                supervisor.offerCertificate(restated);
            });
        }
    }
}
