package org.lmaxsolver.search;

import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.runtime.Activity;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.internal.Change;
import org.lmaxsolver.internal.Schedules;
import org.lmaxsolver.internal.TimedPlan;

/** One thread's simulated annealing. The threads share their best schedule between {@link Rounds}. */
final class Annealer extends Activity {
    private static final long TICKS_PER_VISIT = 8;
    private static final long LEAST_TICKS_BETWEEN_RESPLITS = 40_000;
    private static final int MOVES_PER_SHAPE = 16;

    /** A schedule is built and offered at most this often, so that doing so takes a small share of the time. */
    private static final long TICKS_BETWEEN_OFFERS_PER_JOB = 10_000;

    /** By this step a restart has left the plan that it began with. */
    private static final int STEP_OF_FORGETTING = 20;

    private final Task task;
    private final Standings standings;
    private final Instance instance;
    private final SplitMix random;
    private final Rounds rounds;
    private final Cooling cooling;
    private final PriceSample sample;
    private final Measures measures;
    private final TimedPlan plan;
    private final Moves moves;
    private final BestPlan best;
    private final @Nullable Resplit resplit;
    private final long valueAtStart;

    private long valueBeforeRound;
    private int step;
    private long movesSinceAdapting;
    private boolean willForget;
    private boolean isDone;
    private boolean isOffered = true;
    private long nextOffer;
    private long nextResplit;

    Annealer(Task task, Standings standings, QuickMachines machines, Effort effort, long seed, WorkMeter meter) {
        super(meter);
        this.task = task;
        this.standings = standings;
        instance = task.tables().instance();
        random = new SplitMix(seed);
        rounds = new Rounds(effort, instance.jobCount(), !task.pursued().followsWarmStart(), meter, random);
        cooling = new Cooling(instance, task.pursued(), random);
        sample = new PriceSample(instance.jobCount());
        Standings.Entry start = standings.best();
        valueAtStart = start.value();
        measures = new Measures(task, Schedules.sequencesOf(start.schedule()));
        measures.setBest(valueAtStart);
        plan = measures.plan();
        moves = new Moves(plan, task.pursued(), machines, random);
        best = new BestPlan(plan);
        EndCost cost = task.pursued().endCost();
        resplit = cost != null && Resplit.suits(task.tables()) ? new Resplit(plan, cost, random) : null;
        rounds.next(false, false);
    }

    @Override
    public double share() {
        return isDone ? 0 : 1;
    }

    @Override
    public void advance(long deadline) {
        while (!isDone && meter.spent() < deadline) {
            int reached = (int) Math.min(Cooling.STEPS, Cooling.STEPS * rounds.progress());
            if (reached == Cooling.STEPS) {
                beginRound();
            } else if (reached > step) {
                beginStep(reached);
            }
            tryMoves();
            if (resplit != null && step >= Cooling.STEPS / 2 && meter.spent() >= nextResplit) {
                tryResplit(resplit);
            }
            movesSinceAdapting += MOVES_PER_SHAPE;
            if (!measures.isHard() && movesSinceAdapting >= 2L * instance.jobCount()) {
                movesSinceAdapting = 0;
                measures.adaptPenalties();
            }
            if (!isOffered && (meter.spent() >= nextOffer || standings.isEnough(measures.best()))) {
                offerBest();
            }
            meter.spend(moves.ticksPerMove() * MOVES_PER_SHAPE + TICKS_PER_VISIT * measures.takeVisits());
        }
    }

    /** Offers this thread's best plan, if it is new and beats those of the others. */
    void offerBest() {
        if (!isOffered && measures.best() < standings.best().value()) {
            standings.offer(Schedule.ofSequences(instance, best.toArrays()));
            nextOffer = meter.spent() + TICKS_BETWEEN_OFFERS_PER_JOB * instance.jobCount();
        }
        isOffered = true;
    }

    private void beginRound() {
        offerBest();
        Standings.Entry shared = standings.best();
        isDone = !rounds.next(measures.best() < valueBeforeRound, shared.value() < valueAtStart);
        if (isDone) {
            return;
        }
        if (shared.value() < measures.best() && rounds.kind() != Rounds.Kind.REHEAT) {
            load(shared.schedule());
            measures.setBest(shared.value());
            best.save();
        } else {
            best.restore(measures);
        }
        valueBeforeRound = measures.best();
        willForget = rounds.kind() == Rounds.Kind.RESTART && !(measures.pursued() instanceof DeadlineMisses);
        step = 0;
        heat();
    }

    private void load(Schedule schedule) {
        for (int machine = 0; machine < plan.machineCount(); machine++) {
            int[] jobs = schedule.sequence(machine);
            measures.load(machine, jobs, jobs.length);
            best.noteChanged(machine);
        }
    }

    private void heat() {
        measures.harden();
        measures.pursued().setGuide(0, 0);
        long ticksToLoad = TICKS_PER_VISIT * measures.takeVisits();
        boolean isNarrow = rounds.windowJobs() < instance.jobCount();
        if (isNarrow) {
            moves.window().narrow(rounds.windowJobs(), random);
        } else {
            moves.window().open();
        }
        int drawn = sample.take(moves, measures.pursued(), rounds.expectedTicks() / TICKS_PER_VISIT / 16);
        long ticks = moves.ticksPerMove() * drawn + TICKS_PER_VISIT * measures.takeVisits();
        double movesInRound = (double) rounds.expectedTicks() * drawn / (ticks + 1);
        cooling.begin(rounds.kind(), isNarrow, movesInRound / rounds.windowJobs(), sample, plan);
        measures.pursued().setGuide(cooling.charge(), cooling.discount());
        // Staying close to a warm start works from both ends in turn: it repairs the old plan, which succeeds when a
        // few
        // moves are enough, and it pulls the best plan back towards the old one, which always has something to show.
        boolean repairs = task.pursued().followsWarmStart() && rounds.count() % 2 == 0;
        if (repairs) {
            load(task.pursued().home());
        }
        if (repairs || (rounds.kind() != Rounds.Kind.COOLING && random.below(2) == 0)) {
            measures.soften(cooling.drawPenalty() / plan.meanBusyTime());
        }
        meter.spend(ticksToLoad + ticks);
    }

    private void beginStep(int reached) {
        step = reached;
        cooling.advance(step);
        measures.pursued().setGuide(cooling.charge(), cooling.discount());
        moves.shapes().learn();
        if (measures.isHard() && !measures.isWithinLimits()) {
            // Prices can miss a job of zero length that waits in a break.
            best.restore(measures);
        } else if (willForget && step >= STEP_OF_FORGETTING && measures.isWithinLimits()) {
            willForget = false;
            offerBest();
            measures.setBest(measures.pursued().value());
            best.save();
        }
        if (meter.isChecking()) {
            measures.check(task);
        }
    }

    private void tryMoves() {
        moves.drawShape(random.below(4) == 0 ? -1 : measures.drawMissingMachine(random));
        for (int count = 0; count < MOVES_PER_SHAPE; count++) {
            if (!moves.draw() || !task.allows(moves.first()) || !task.allows(moves.second())) {
                continue;
            }
            Change first = moves.first();
            Change second = moves.second();
            long busy = first.addedBusyTime() + (second == null ? 0 : second.addedBusyTime());
            if (measures.accepts(first, second, cooling.drawThreshold(busy))) {
                cooling.noteAccepted(measures.lastPrice(), busy);
                moves.shapes().reward(Math.max(0, -measures.lastPrice() - cooling.charge() * busy));
                make(first, second);
            }
        }
    }

    /** This takes at most half of the effort in the cold half of a round. */
    private void tryResplit(Resplit move) {
        boolean isDrawn = move.draw();
        if (isDrawn
                && task.allows(move.first())
                && task.allows(move.second())
                && measures.accepts(move.first(), move.second(), 0)) {
            make(move.first(), move.second());
        }
        meter.spend(move.ticks());
        nextResplit = meter.spent() + Math.max(move.ticks(), LEAST_TICKS_BETWEEN_RESPLITS);
    }

    private void make(Change first, @Nullable Change second) {
        measures.make(first);
        best.noteChanged(first.sequence().machine());
        if (second != null) {
            measures.make(second);
            best.noteChanged(second.sequence().machine());
        }
        if (measures.noteIfBest()) {
            best.save();
            isOffered = false;
        }
    }
}
