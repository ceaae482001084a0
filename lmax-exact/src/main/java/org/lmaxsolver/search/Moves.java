package org.lmaxsolver.search;

import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.internal.Change;
import org.lmaxsolver.internal.LookupTables;
import org.lmaxsolver.internal.TimedPlan;
import org.lmaxsolver.internal.TimedSequence;
import org.lmaxsolver.replan.WarmStart;
import org.lmaxsolver.search.Shapes.Place;

/**
 * Draws random moves. A move takes a run of jobs to another place, on its own machine or on one that is quick at its first
 * job. The run that it finds there, which may be empty, comes back in exchange.
 *
 * <p>Several moves in a row have one of the {@link Shapes}, which keeps the branches predictable.
 */
final class Moves {
    private static final int LONGEST_RUN = 50;
    private static final int TRIES_FOR_LATE_JOB = 8;
    private static final long TICKS_PER_MOVE = 170;
    private static final int SETUPS_PER_MOVE = 8;
    private static final int SETUPS_PER_SCAN = 30;

    private final TimedPlan plan;
    private final LookupTables tables;
    private final QuickMachines machines;
    private final SplitMix random;
    private final Shapes shapes;
    private final Places places;
    private final Window window;
    private final @Nullable WarmStart homes;
    private final boolean restoresOrder;
    private final long ticksPerSetup;
    private final Change first;
    private final Change second;

    private Place place = Place.NEAR;
    private int focus = -1;
    private boolean hasSecond;

    Moves(TimedPlan plan, GoalModel pursued, QuickMachines machines, SplitMix random) {
        this.plan = plan;
        this.machines = machines;
        this.random = random;
        tables = plan.tables();
        shapes = new Shapes(tables, pursued, random);
        ticksPerSetup = !tables.instance().hasSetups() ? 0 : tables.hasManySetups() ? 2 * Cost.FETCH : Cost.TEST;
        window = new Window(plan);
        places = new Places(plan, random);
        homes = pursued.followsWarmStart() ? pursued.warmStart() : null;
        restoresOrder = pursued.is(Goal.MOVED_JOBS);
        first = new Change(plan);
        second = new Change(plan);
    }

    /** Chooses the shape of the next moves, and the machine that their first run is to leave, or -1 for any. */
    void drawShape(int fromMachine) {
        focus = fromMachine;
        shapes.draw();
        place = shapes.place();
    }

    /** What it takes to draw and build a move of the present shape. Setups in a large table miss the cache. */
    long ticksPerMove() {
        boolean scansPlaces = place == Place.LEAST_SETUP_NEAR || place == Place.LEAST_SETUP_ANYWHERE;
        return TICKS_PER_MOVE + ticksPerSetup * (scansPlaces ? SETUPS_PER_SCAN : SETUPS_PER_MOVE);
    }

    Window window() {
        return window;
    }

    Shapes shapes() {
        return shapes;
    }

    /** The change to the machine that the drawn job leaves. */
    Change first() {
        return first;
    }

    /** The change to the machine that it enters, unless that is the same. */
    @Nullable
    Change second() {
        return hasSecond ? second : null;
    }

    /** Draws a move. It may turn out to be none, or to put a job on a machine that cannot run it. */
    boolean draw() {
        int job = focus < 0 || plan.on(focus).size() == 0
                ? window.drawJob(random)
                : plan.on(focus).job(random.below(plan.on(focus).size()));
        for (int tries = 0; place == Place.DISPLACING && tries < TRIES_FOR_LATE_JOB && !isLate(job); tries++) {
            job = window.drawJob(random);
        }
        TimedSequence source = plan.of(job);
        int at = plan.positionOf(job);
        int from = shapes.takesBatch() ? edgeOfBatch(source, at, -1) : at;
        int to = shapes.takesBatch()
                ? edgeOfBatch(source, at, 1) + 1
                : Math.min(source.size(), at + shapes.drawLeavingLength());
        TimedSequence target = shapes.staysOnMachine() ? source : plan.on(machineFor(job, source.machine()));
        hasSecond = target.machine() != source.machine();
        if (place == Place.TAILS) {
            return hasSecond && tradeTails(source, from, target);
        }
        if (place == Place.IN_DUE_DATE_ORDER) {
            return hasSecond && tradeInDueDateOrder(source, at, target);
        }
        int start = placeFor(job, source, from, to, target);
        if (start < 0) {
            return false;
        }
        if (hasSecond) {
            int end = Math.min(target.size(), start + shapes.drawReturningLength());
            return window.has(source, from, to)
                    && window.has(target, start, end)
                    && trade(source, from, to, target, start, end);
        }
        if (start <= from) {
            return tradeWithin(source, start, Math.min(from, start + shapes.drawReturningLength()), from, to);
        }
        int later = Math.min(source.size(), place == Place.NEAR ? start + to - from - 1 : Math.max(start, to));
        return place != Place.DISPLACING
                && tradeWithin(source, from, to, later, Math.min(source.size(), later + shapes.drawReturningLength()));
    }

    private boolean isLate(int job) {
        return plan.of(job).endBefore(plan.positionOf(job) + 1)
                > tables.instance().due(job);
    }

    private int edgeOfBatch(TimedSequence sequence, int at, int direction) {
        int edge = at;
        int last = direction < 0 ? Math.max(0, at - LONGEST_RUN) : Math.min(sequence.size() - 1, at + LONGEST_RUN);
        while (edge != last && tables.areOfOneFamily(sequence.job(edge + direction), sequence.job(at))) {
            edge += direction;
        }
        return edge;
    }

    private int machineFor(int job, int present) {
        int home = homes == null ? -1 : homes.home(job);
        boolean goesHome = place == Place.HOME || (home != present && place.choosesMachine() && random.below(2) == 0);
        return home >= 0 && goesHome ? home : machines.draw(job, present, random);
    }

    private int placeFor(int job, TimedSequence source, int from, int to, TimedSequence target) {
        return switch (place) {
            case NEAR, TAILS, IN_DUE_DATE_ORDER -> places.near(source, from, target);
            case BEFORE_DUE_DATE, DISPLACING -> places.beforeDueDate(job, target);
            case ANYWHERE -> places.anywhere(target);
            case LEAST_SETUP_NEAR -> places.withLeastSetup(source, from, to, target, places.near(source, from, target));
            case LEAST_SETUP_ANYWHERE -> places.withLeastSetup(source, from, to, target, places.anywhere(target));
            case HOME ->
                homes != null && homes.home(job) >= 0
                        ? places.atHome(homes, job, target)
                        : places.near(source, from, target);
        };
    }

    /** Trades two runs of one machine, of which the first is the earlier. */
    private boolean tradeWithin(TimedSequence sequence, int from, int to, int laterFrom, int laterTo) {
        if (from == laterFrom
                || to == laterTo
                || !window.has(sequence, from, to)
                || !window.has(sequence, laterFrom, laterTo)) {
            return false;
        }
        first.keep(sequence, from).addOwn(laterFrom, laterTo).addOwn(to, laterFrom);
        if (place == Place.DISPLACING) {
            first.addOwn(laterTo, sequence.size()).addOwn(from, to);
        } else {
            first.addOwn(from, to).addOwn(laterTo, sequence.size());
        }
        return true;
    }

    private boolean trade(TimedSequence source, int from, int to, TimedSequence target, int start, int end) {
        boolean displaces = place == Place.DISPLACING;
        if (!first.keep(source, from).addAll(target, start, displaces ? start : end)
                || !second.keep(target, start).addAll(source, from, to)) {
            return false;
        }
        first.addOwn(to, source.size());
        second.addOwn(end, target.size()).addOwn(start, displaces ? end : start);
        return true;
    }

    private boolean tradeInDueDateOrder(TimedSequence source, int at, TimedSequence target) {
        int back = shapes.drawReturningLength() == 0 || target.size() == 0 ? -1 : random.below(target.size());
        return replaceInOrder(second, target, back, source.job(at))
                && replaceInOrder(first, source, at, back < 0 ? LookupTables.NONE : target.job(back));
    }

    /** Takes out the job at a position, unless that is -1, and puts in another, unless that is none. */
    private boolean replaceInOrder(Change change, TimedSequence sequence, int out, int job) {
        int size = sequence.size();
        int in = job == LookupTables.NONE ? out : sequence.placeByDueDate(job);
        if (out < 0 || in <= out) {
            change.keep(sequence, in);
        } else {
            change.keep(sequence, out).addOwn(out + 1, in);
        }
        if (job != LookupTables.NONE && !change.add(job)) {
            return false;
        }
        if (in <= out) {
            change.addOwn(in, out).addOwn(out + 1, size);
        } else {
            change.addOwn(in, size);
        }
        return true;
    }

    /** After a warm start, machines that are alike may simply have each other's loads. */
    private boolean tradeTails(TimedSequence source, int from, TimedSequence target) {
        if (homes != null && (!restoresOrder || random.below(2) == 0)) {
            return trade(source, 0, source.size(), target, 0, target.size());
        }
        int start = Math.min(target.size(), target.countEndingBy(source.endBefore(from)) + random.below(2));
        return source.size() - from <= LONGEST_RUN && trade(source, from, source.size(), target, start, target.size());
    }
}
