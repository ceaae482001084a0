package org.lmaxsolver.engine.lagrangean;

import java.util.List;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Searches for profits that refute a target (LR II), by a proximal bundle method. It keeps the best profits so
 * far as a centre, lets the {@link MasterProblem} propose others nearby, and moves there if the pricing agrees that they are
 * better. Only an exact pass of the {@link Pricing} ever refutes.
 */
public final class BundleMethod {

    private static final int STEPS_PER_EXACT_PASS = 30;

    private final Pricing pricing;
    private final Bundle bundle;
    private final MasterProblem master;

    private final StepSize step = new StepSize();
    private double[] centre;
    private double[] proposal;
    /** The machines' profit at the centre, as a share of all profit. Below 1 the target is refuted. */
    private double centreShare;

    private double promised;
    private int sinceFullPass;
    private boolean marginsAtCentre;

    public BundleMethod(Pricing pricing, WorkMeter meter) {
        this.pricing = pricing;
        bundle = new Bundle(pricing, meter);
        master = new MasterProblem(bundle, pricing, meter);
        centre = new double[pricing.jobCount()];
        proposal = new double[centre.length];
    }

    /** Starts on the node that the pricing is at, which has open jobs. Returns true if the first profits refute it. */
    public boolean start(BundleState start) {
        bundle.load(start);
        step.reset(start.step);
        double sum = 0;
        for (int job = 0; job < centre.length; job++) {
            sum += pricing.isOpen(job) ? start.profit[job] : 0;
        }
        for (int job = 0; job < centre.length; job++) {
            centre[job] = sum > 1e-9 ? start.profit[job] * pricing.openJobs() / sum : 1;
        }
        promised = Double.POSITIVE_INFINITY;
        marginsAtCentre = false;
        if (!pricing.prepareEstimates()) {
            return refutesAtCentre();
        }
        centreShare = pricing.estimate(centre, bundle);
        return pricing.fellShort() && confirms();
    }

    /** Goes on with all its columns after the pricing has changed, as long as that has only gained choices. */
    public void resume() {
        marginsAtCentre = false;
        step.reset(step.size());
        centreShare = pricing.estimate(centre, bundle);
    }

    /** Tries one more set of profits. Returns true if the target is refuted. */
    public boolean step() {
        double modelShare = master.propose(centre, step.size(), pricing.sweepsPerProposal(), proposal);

        marginsAtCentre = false;
        double share = pricing.estimate(proposal, bundle);
        if (pricing.fellShort()) {
            adopt(share);
            return confirms();
        }
        promised = centreShare - modelShare;
        double gained = centreShare - share;
        if (gained > 0) {
            adopt(share);
        }
        step.adapt(promised, gained, centreShare - 1);
        return !pricing.estimatesExactly() && ++sinceFullPass >= STEPS_PER_EXACT_PASS && refutesAtCentre();
    }

    /** Checks exactly what an estimate suggests at the centre. If that fails, the estimates need renewing. */
    private boolean confirms() {
        if (pricing.estimatesExactly()) {
            return true;
        }
        pricing.confirm(bundle);
        return pricing.fellShort() || refutesAtCentre();
    }

    private void adopt(double share) {
        double[] old = centre;
        centre = proposal;
        proposal = old;
        centreShare = share;
    }

    /** Prices exactly at the centre, so that the pricing can filter. Returns true if the target is refuted. */
    public boolean refutesAtCentre() {
        if (!marginsAtCentre) {
            centreShare = pricing.evaluate(centre, bundle);
            marginsAtCentre = true;
            sinceFullPass = 0;
        }
        return pricing.fellShort();
    }

    /** What the machines can earn beyond all profit at the centre, in mean profits of a job. */
    public double surplus() {
        return (centreShare - 1) * pricing.openJobs();
    }

    /** The most that the last proposal could have lowered the {@link #surplus}. */
    public double promised() {
        return promised * pricing.openJobs();
    }

    /** Whether the mix of columns covers every job, so that no profits can refute the target. */
    public boolean isHopeless() {
        return bundle.leastCover() >= 1 - 1e-6;
    }

    /** For how many steps in a row even a bold proposal has promised only a small part of the surplus. */
    public int stalledSteps() {
        return step.stalledSteps();
    }

    public BundleState save() {
        return bundle.save(centre, step.size());
    }

    /** The columns of a group in the present mix. */
    public List<Column> columns(int group) {
        return bundle.columns(group);
    }

    public double profit(int job) {
        return centre[job];
    }
}
