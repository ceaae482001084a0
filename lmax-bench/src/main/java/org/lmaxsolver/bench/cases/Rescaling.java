package org.lmaxsolver.bench.cases;

import java.math.BigDecimal;
import java.util.Random;
import org.lmaxsolver.core.Instance;

/**
 * Restates an instance in a finer unit and from another epoch.
 *
 * @param unit multiplies every time and due date
 * @param epoch is then added to every due date
 * @param noise the most that is then added at random to each time and due date
 */
public record Rescaling(long unit, long epoch, int noise) {
    public Rescaling {
        if (unit < 1 || noise < 0 || noise == Integer.MAX_VALUE) {
            throw new IllegalArgumentException("the unit must be at least 1, and the noise from 0 to 2147483646");
        }
    }

    public boolean changesNothing() {
        return unit == 1 && epoch == 0 && noise == 0;
    }

    /** The known figures of the maximum lateness follow exactly, unless noise makes them void. */
    public Case apply(Case original, long seed) {
        if (changesNothing()) {
            return original;
        }
        BigDecimal shift = original.inUnits(epoch);
        Reference reference = noise > 0
                ? Reference.NONE
                : original.reference()
                        .map(value -> value.multiply(BigDecimal.valueOf(unit)).subtract(shift));
        Instance instance = apply(original.instance(), seed + original.name().hashCode());
        return new Case(original.name(), instance, original.ticksPerUnit(), reference);
    }

    public Instance apply(Instance instance, long seed) {
        if (instance.hasReleases() || instance.hasSetups() || instance.hasBreaks()) {
            throw new IllegalArgumentException("--unit, --epoch and --noise do not apply to shops");
        }
        var random = new Random(seed);
        var builder = Instance.builder();
        try {
            for (int machine = 0; machine < instance.machineCount(); machine++) {
                builder.machine(instance.machineName(machine))
                        .readyAt(Math.multiplyExact(instance.readyTime(machine), unit));
            }
            for (int job = 0; job < instance.jobCount(); job++) {
                var entry = builder.job(instance.jobName(job)).weight(instance.weight(job));
                if (instance.hasDue(job)) {
                    entry.due(Math.addExact(refine(instance.due(job), random), epoch));
                }
                for (int k = 0; k < instance.eligibleCount(job); k++) {
                    entry.time(
                            instance.machineName(instance.eligibleMachine(job, k)),
                            refine(instance.eligibleTime(job, k), random));
                }
            }
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException(this + " takes a value past 64 bits", e);
        }
        return builder.build();
    }

    private long refine(long amount, Random random) {
        return Math.addExact(Math.multiplyExact(amount, unit), random.nextInt(noise + 1));
    }
}
