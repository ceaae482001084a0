package org.lmaxsolver.engine.table;

import java.util.List;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.model.Problem;

/**
 * Searches for profits that refute a domain's target (LR II), by a proximal bundle method. It keeps the best profits so
 * far as a centre, lets the {@link Bundle} propose others nearby, and moves there if the tables agree that they are
 * better. Only a pass of {@link ProfitBound} over all items ever refutes.
 */
public final class Ascent {
    static final double FIRST_STEP = 0.05;
    private static final int SWEEPS = 4;
    private static final double GROW = 1.5;
    private static final double SHRINK = 0.93;
    private static final double LEAST_STEP = 0.003;
    private static final int REFRESH = 30;

    private static final double GOOD_PART = 0.3;

    private static final double BAD_PART = 0;
    private static final double TIMID = 0.05;
    private static final double STALL_STEP = 0.3;
    private static final double MOST_STEP = 4;

    private final Domain domain;
    private final Knapsacks knapsacks;
    private final Bundle bundle;
    private final ProfitBound bound;
    private final Shortlist shortlist;
    private final Pace pace;
    private double[] centre;
    private double[] proposal;
    private double step;
    private double centreShare;
    private double promised;
    private int stalledSteps;
    private int sinceFullPass;
    private boolean marginsAtCentre;

    public Ascent(Domain domain, Purpose purpose, KnapsackTable table, Pace pace) {
        Problem problem = domain.problem();
        this.domain = domain;
        this.pace = pace;
        knapsacks = new Knapsacks(problem, purpose, pace);
        bundle = new Bundle(problem, knapsacks, pace);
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
        step = start.step;
        double sum = 0;
        for (int job = 0; job < centre.length; job++) {
            sum += domain.isOpen(job) ? start.profit[job] : 0;
        }
        for (int job = 0; job < centre.length; job++) {
            centre[job] = sum > 1e-9 ? start.profit[job] * domain.openJobs() / sum : 1;
        }
        promised = Double.POSITIVE_INFINITY;
        stalledSteps = 0;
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
        double modelShare = bundle.propose(centre, step, SWEEPS, proposal);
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
            step *= gained > GOOD_PART * promised ? GROW : 1;
        } else if (-gained > BAD_PART * promised) {
            step = Math.max(LEAST_STEP, step * SHRINK);
        }
        boolean timid = promised < TIMID * (centreShare - 1);
        stalledSteps = timid && step >= STALL_STEP ? stalledSteps + 1 : 0;
        step = Math.min(timid ? step * 1.5 : step, MOST_STEP);
        return !shortlist.isComplete() && ++sinceFullPass >= REFRESH && refutesAtCentre();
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
        return stalledSteps;
    }

    public WarmStart save() {
        return bundle.save(centre, step);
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
