package org.lmaxsolver.engine.search;

import org.lmaxsolver.engine.model.Pace;

/** Runs an annealer from hot to cold, again and again, each run longer than the last. It can pause anywhere. */
public final class Cooling {
    private static final int LEVELS = 8;
    private static final double HOT = 0.03;
    private static final double COLD = 0.1;
    private static final double GROWTH = 1.4;
    private static final long FIRST_TICKS_PER_JOB = 2000;

    private final Annealer annealer;
    private final Pace pace;
    private final double hottest;
    private final double coldest;
    private double ticksPerLevel;
    private int level = -1;
    private long ticksLeft;

    public Cooling(Annealer annealer, int jobs, double meanTime, Pace pace) {
        this.annealer = annealer;
        this.pace = pace;
        coldest = Math.max(COLD, meanTime * 3e-4);
        hottest = Math.max(HOT * meanTime, 3 * coldest);
        ticksPerLevel = (double) FIRST_TICKS_PER_JOB * jobs / LEVELS;
    }

    /** Makes one run of the given effort through the colder half of the levels, or less if it beats the record. */
    public static void once(Annealer annealer, double meanTime, long ticks, Pace pace) {
        var cooling = new Cooling(annealer, 0, meanTime, pace);
        cooling.level = 3 - 1;
        cooling.ticksPerLevel = (double) ticks / (LEVELS - 1 - cooling.level);
        boolean beaten = false;
        while (!beaten && !cooling.isCold()) {
            beaten = cooling.run(Long.MAX_VALUE);
        }
    }

    /** Whether a run has just ended, which is the moment to load another schedule. */
    public boolean isCold() {
        return ticksLeft <= 0 && level == LEVELS - 1;
    }

    /** Anneals until the deadline or the end of a level. Returns true, sooner, if the schedule beats the record. */
    public boolean run(long deadline) {
        if (ticksLeft <= 0) {
            if (++level == LEVELS) {
                level = 0;
                ticksPerLevel *= GROWTH;
            }
            annealer.setTemperature(hottest * Math.pow(coldest / hottest, level / (LEVELS - 1.0)));
            ticksLeft = (long) ticksPerLevel;
        }
        long before = pace.spent();
        boolean beaten = annealer.run(Math.min(deadline, before + ticksLeft));
        ticksLeft -= pace.spent() - before;
        return beaten;
    }
}
