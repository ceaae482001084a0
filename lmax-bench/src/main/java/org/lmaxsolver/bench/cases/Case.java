package org.lmaxsolver.bench.cases;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;

/**
 * A named instance, with what is known about its optimum.
 *
 * @param ticksPerUnit how many of the instance's whole numbers make one unit of its file
 */
public record Case(String name, Instance instance, long ticksPerUnit, Reference reference) {
    /** The name up to its first hyphen, or its second in a generated shop's or everyday shape's. */
    public String family() {
        boolean prefixed = Shape.isShop(name) || name.startsWith(EverydayGenerator.PREFIX);
        int hyphen = name.indexOf('-', prefixed ? name.indexOf('-') + 1 : 0);
        return hyphen < 0 ? name : name.substring(0, hyphen);
    }

    /** With random weights from 1 to {@code most}, which make the known figures void. */
    public Case weighted(int most, long seed) {
        if (most == 1) {
            return this;
        }
        long[] weights = new Random(seed + name.hashCode())
                .ints(instance.jobCount(), 1, most + 1)
                .asLongStream()
                .toArray();
        return new Case(name, instance.withWeights(weights), ticksPerUnit, Reference.NONE);
    }

    public String size() {
        return instance.jobCount() + "x" + instance.machineCount();
    }

    /** A goal's value in the unit of the file, if it has one. */
    public BigDecimal inUnits(Goal goal, long value) {
        return goal.equals(Goal.LATE_JOBS) ? BigDecimal.valueOf(value) : inUnits(value);
    }

    /** An amount in the unit of the file. */
    public BigDecimal inUnits(long ticks) {
        return BigDecimal.valueOf(ticks).divide(BigDecimal.valueOf(ticksPerUnit), MathContext.DECIMAL128);
    }
}
