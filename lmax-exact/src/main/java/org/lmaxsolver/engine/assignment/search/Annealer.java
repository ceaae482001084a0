package org.lmaxsolver.engine.assignment.search;

import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.model.Thresholds;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Simulated annealing towards a target. The cost is each machine's penalty for missing it, plus the prices of all pairs
 * in use. It cools from hot to cold, again and again, each run longer than the last, and can pause anywhere.
 */
public final class Annealer {
    private static final int LEVELS = 8;
    private static final int FIRST_COOL_LEVEL = 4;
    /** Temperatures, as shares of a mean job's time. */
    private static final double HOTTEST = 0.03;

    private static final double COLDEST = 3e-4;
    /** Below this temperature not even one unit of time would ever be given up. */
    private static final double FROZEN = 0.1;

    private static final double GROWTH = 1.4;
    private static final long FIRST_TICKS_PER_JOB = 4_000;

    private static final double REPACKING_SHARE = 0.3;
    /** So many repackings in a row may fail before a run ends. */
    private static final int PATIENCE = 40;

    /** The penalties adapt at least once in this many steps for each machine. */
    private static final int STEPS_PER_MACHINE = 10;

    private final PairProblem problem;
    private final Prices prices;
    private final WorkMeter meter;
    private final Assignment assignment;
    private final Penalties penalties;
    private final EjectionChain chain;
    private final Repacking repacking;
    private final double hottest;
    private final double coldest;
    private double ticksPerLevel;
    private int level = -1;
    private long ticksLeft;
    private int untilAdapting;
    private boolean quenching;

    public Annealer(PairProblem problem, Prices prices, int[] start, SplitMix rng, WorkMeter meter) {
        this.problem = problem;
        this.prices = prices;
        this.meter = meter;
        assignment = new Assignment(problem, meter);
        assignment.load(start, prices);
        penalties = new Penalties(assignment, prices, problem.machineCount());
        chain = new EjectionChain(problem, prices, assignment, penalties, rng, meter);
        repacking = new Repacking(problem, prices, assignment, rng, meter);
        coldest = Math.max(FROZEN * problem.timeDivisor(), COLDEST * prices.meanTime());
        hottest = Math.max(HOTTEST * prices.meanTime(), 3 * coldest);
        ticksPerLevel = (double) FIRST_TICKS_PER_JOB * problem.jobCount() / LEVELS;
    }

    public void load(int[] machineOf) {
        assignment.load(machineOf, prices);
    }

    /** Penalises lateness beyond the target, and makes {@link #run} return on any schedule below the record. */
    public void aim(long target, long record) {
        assignment.aim(target, record);
    }

    /** Whether a run has just ended, which is the moment to load another schedule. */
    public boolean isCold() {
        return ticksLeft <= 0 && level == LEVELS - 1;
    }

    /** Continues from a temperature that refines a good schedule without melting it. */
    public void skipHotLevels() {
        level = FIRST_COOL_LEVEL - 1;
        ticksLeft = 0;
    }

    /** Makes the next run one of the given effort, without the hot levels. */
    public void planCoolRun(long ticks) {
        skipHotLevels();
        ticksPerLevel = (double) ticks / (LEVELS - FIRST_COOL_LEVEL);
    }

    /** Anneals until the deadline or the end of a level. Returns true, sooner, if the schedule beats the record. */
    public boolean run(long deadline) {
        if (ticksLeft <= 0) {
            nextLevel();
        }
        long levelEnd = meter.spent() + ticksLeft;
        boolean repacks = level >= FIRST_COOL_LEVEL
                && prices.meanTime() >= Thresholds.LEAST_TIME_FOR_REPACKING * problem.timeDivisor();
        long chainsEnd = levelEnd - (long) (REPACKING_SHARE * ticksPerLevel);
        while (!assignment.beatsRecord() && meter.spent() < Math.min(deadline, levelEnd)) {
            if (!repacks || (meter.spent() < chainsEnd && !quenching)) {
                chain.attempt();
            } else {
                levelEnd = repack(levelEnd);
            }
            if (--untilAdapting <= 0) {
                untilAdapting = 10 + Math.min(problem.jobCount() / 2, STEPS_PER_MACHINE * problem.machineCount());
                penalties.adapt();
            }
        }
        ticksLeft = levelEnd - meter.spent();
        return assignment.beatsRecord();
    }

    /** The last level goes on for as long as repacking pays. Returns the level's end. */
    private long repack(long levelEnd) {
        long before = meter.spent();
        boolean paid = repacking.attempt();
        quenching |= level == LEVELS - 1;
        return paid && level == LEVELS - 1
                ? Math.max(levelEnd, meter.spent() + PATIENCE * (meter.spent() - before))
                : levelEnd;
    }

    private void nextLevel() {
        // This near the target, chains would undo more than they find.
        quenching = assignment.maxLateness() - assignment.target() < coldest;
        if (++level == LEVELS) {
            level = 0;
            ticksPerLevel *= GROWTH;
        }
        chain.setTemperature(hottest * Math.pow(coldest / hottest, level / (LEVELS - 1.0)));
        ticksLeft = 1 + (long) ticksPerLevel;
    }

    public long maxLateness() {
        return assignment.maxLateness();
    }

    public int[] machines() {
        return assignment.machines();
    }
}
