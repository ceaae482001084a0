package org.lmaxsolver.cli;

import java.math.BigDecimal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.Problem;
import org.lmaxsolver.io.TimeScale;

/** Names what the commands minimise, and states its values in the file's own unit and weights. */
final class Objectives {
    private Objectives() {}

    static String name(Instance instance) {
        if (Makespans.isTheAim(instance)) {
            return "makespan";
        }
        return instance.hasWeights() ? "maximum weighted lateness" : "maximum lateness";
    }

    static BigDecimal inUnits(Problem problem, long value) {
        return scaleOf(problem, value).toUnits(value);
    }

    static String format(Problem problem, long value) {
        return scaleOf(problem, value).formatLength(value);
    }

    /** The scale that a value is in. A makespan has no weights. */
    static TimeScale scaleOf(Problem problem, long value) {
        return Makespans.isTheAim(problem.instance()) ? problem.timeScale() : problem.scaleOfObjective(value);
    }

    /** The difference between two values, which lie in different scales if only one is positive. */
    static BigDecimal between(Problem problem, long from, long to) {
        return (from > 0) == (to > 0)
                ? scaleOf(problem, to).toUnits(to - from)
                : inUnits(problem, to).subtract(inUnits(problem, from)).stripTrailingZeros();
    }

    static String formatGap(Problem problem, long bound, long value) {
        TimeScale scale = scaleOf(problem, value);
        long finer = bound > 0 ? 1 : scale.ticksPerUnit() / problem.timeScale().ticksPerUnit();
        return finer == 1 || -bound <= Instance.MAX_VALUE / finer
                ? scale.formatLength(value - bound * finer)
                : between(problem, bound, value).toPlainString();
    }

    /** Reads a target. */
    static long toTicks(Problem problem, String length) {
        long ticks = problem.timeScale().toTicks(length);
        return ticks < 0 ? ticks : scaleOf(problem, 1).toTicks(length);
    }
}
