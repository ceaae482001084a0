package org.lmaxsolver.engine.table;

import java.util.List;
import java.util.function.Supplier;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.model.Problem;

/**
 * Searches for profits that refute a domain's target (LR II), by a proximal bundle method. It keeps the best profits so
 * far as a centre, lets the {@link Mixer} propose others nearby, and moves there if the tables agree that they are
 * better. Only a pass of {@link ProfitBound} over all items ever refutes.
 */
public final class Ascent {
    private static final int SWEEPS_PER_PROPOSAL = 3;
    private static final int STEPS_PER_SHORTLIST = 30;

    private final Domain domain;
    private final Knapsacks knapsacks;
    private final Bundle bundle;
    private final Mixer mixer;
    private final ProfitBound bound;
    private final Shortlist shortlist;
    private final Pace pace;
    private final StepSize step = new StepSize();
    private double[] centre;
    private double[] proposal;
    /** The machines' profit at the centre, as a share of all profit. Below 1 the target is refuted. */
    private double centreShare;

    private double promised;
    private int sinceFullPass;
    private boolean marginsAtCentre;

    public Ascent(Domain domain, Purpose purpose, Supplier<KnapsackTable> table, Pace pace) {
        Problem problem = domain.problem();
        this.domain = domain;
        this.pace = pace;
        knapsacks = new Knapsacks(problem, purpose, pace);
        bundle = new Bundle(problem, knapsacks, pace);
        mixer = new Mixer(bundle, knapsacks, pace);
        bound = new ProfitBound(problem, knapsacks, table, pace);
        shortlist = new Shortlist(problem, knapsacks);
        centre = new double[problem.jobCount()];
        proposal = new double[centre.length];
    }

    /**
     * Starts on the domain as it is now, propagated and with open jobs, in tables of at most the given width. Returns
     * true if the starting profits refute it.
     */
    public boolean start(WarmStart start, int widest) {
        knapsacks.build(domain, widest);
        bundle.load(start, domain);
        step.reset(start.step);
        double sum = 0;
        for (int job = 0; job < centre.length; job++) {
            sum += domain.isOpen(job) ? start.profit[job] : 0;
        }
        for (int job = 0; job < centre.length; job++) {
            centre[job] = sum > 1e-9 ? start.profit[job] * domain.openJobs() / sum : 1;
        }
        promised = Double.POSITIVE_INFINITY;
        marginsAtCentre = false;
        if (!shortlist.adapt(domain.openJobs())) {
            return refutesAtCentre();
        }
        bound.setProfits(centre, domain);
        centreShare = bound.estimate(shortlist.listed(), bundle);
        return bound.refutedPrefix() > 0 && confirms();
    }

    /** Tries one more set of profits. Returns true if the target is refuted. */
    public boolean step() {
        double modelShare = mixer.propose(centre, step.size(), SWEEPS_PER_PROPOSAL, proposal);
        bound.setProfits(proposal, domain);
        marginsAtCentre = false;
        double share = bound.estimate(shortlist.listed(), bundle);
        if (bound.refutedPrefix() > 0) {
            adopt(share);
            return confirms();
        }
        promised = centreShare - modelShare;
        double gained = centreShare - share;
        if (gained > 0) {
            adopt(share);
        }
        step.adapt(promised, gained, centreShare - 1);
        return !shortlist.isComplete() && ++sinceFullPass >= STEPS_PER_SHORTLIST && refutesAtCentre();
    }

    /** Checks on all items what the shortlist suggests at the centre. If that fails, the shortlist needs renewing. */
    private boolean confirms() {
        return shortlist.isComplete() || bound.refutes(bundle) || refutesAtCentre();
    }

    private void adopt(double share) {
        double[] old = centre;
        centre = proposal;
        proposal = old;
        centreShare = share;
    }

    /** Solves the tables at the centre on all items, with margins. Returns true if the target is refuted. */
    public boolean refutesAtCentre() {
        if (!marginsAtCentre) {
            bound.setProfits(centre, domain);
            centreShare = bound.evaluate(bundle);
            marginsAtCentre = true;
            sinceFullPass = 0;
            if (!shortlist.isComplete()) {
                shortlist.choose(bound);
                pace.spend(30L * knapsacks.itemCount());
            }
        }
        return bound.refutedPrefix() > 0;
    }

    /** After {@link #refutesAtCentre} said no: forbids the pairs that the margins rule out, and counts them. */
    public int filter() {
        return bound.filter(domain);
    }

    /** What the machines can earn beyond all profit at the centre, in mean profits of a job. */
    public double surplus() {
        return (centreShare - 1) * domain.openJobs();
    }

    /** The most that the last proposal could have lowered the {@link #surplus}. */
    public double promised() {
        return promised * domain.openJobs();
    }

    /** Whether the mix of plans covers every job, so that no profits can refute the target. */
    public boolean isHopeless() {
        return bundle.leastCover() >= 1 - 1e-6;
    }

    /** For how many steps in a row even a bold proposal has promised only a small part of the surplus. */
    public int stalledSteps() {
        return step.stalledSteps();
    }

    public WarmStart save() {
        return bundle.save(centre, step.size());
    }

    public Knapsacks knapsacks() {
        return knapsacks;
    }

    /** The plans of a group in the present mix. */
    public List<Plan> plans(int group) {
        return bundle.plans(group);
    }

    public double profit(int job) {
        return centre[job];
    }

    /** Writes how much of each item's job the mix of plans gives to the item's group. */
    public void usage(double[] usageOfItem) {
        bundle.usage(usageOfItem);
    }

    /** After a refutation: the whole-number profits of the first jobs, which prove it. */
    public int[] evidence() {
        return bound.evidence();
    }
}
