package org.lmaxsolver.io.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** An exact length of time: so many of a unit, or of the file's own unit if that is null. */
public record Amount(BigDecimal value, @Nullable Duration unit) {
    private static final MathContext AMPLE = new MathContext(80);

    public static Amount ofSeconds(BigDecimal seconds) {
        return new Amount(seconds, Units.SECOND);
    }

    /** Returns a number that compares with other amounts' of the same file: seconds, if any unit is known. */
    public BigDecimal comparable(@Nullable Duration fileUnit) {
        Duration known = unit != null ? unit : fileUnit;
        return known == null ? value : value.multiply(Units.seconds(known));
    }

    /** Returns this in ticks, not yet rounded. The file's unit may be null only if this one's is. */
    public BigDecimal toTicks(long ticksPerUnit, @Nullable Duration fileUnit) {
        BigDecimal scaled = value.multiply(BigDecimal.valueOf(ticksPerUnit));
        if (unit == null) {
            return scaled;
        }
        if (fileUnit == null) {
            throw new IllegalArgumentException("has a unit, but the instance's numbers have none; add --unit");
        }
        return scaled.multiply(Units.seconds(unit)).divide(Units.seconds(fileUnit), AMPLE);
    }
}
