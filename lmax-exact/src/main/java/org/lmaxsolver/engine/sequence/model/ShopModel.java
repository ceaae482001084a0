package org.lmaxsolver.engine.sequence.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.ScheduleBuilder;
import org.lmaxsolver.core.SetupTable;
import org.lmaxsolver.engine.MachineClocks;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * An instance on the {@link MachineClocks}, with its setups by class. It keeps the caller's numbers for jobs and
 * machines, and copies no times.
 *
 * <p>The clocks are exact but for one case: a job of zero length can seem on time during a break, behind one that is
 * released later in that break. So they serve bounds as they are, and every schedule is timed again in real time.
 */
public final class ShopModel {
    /** All tables together keep at most this many setups at hand. */
    private static final long MOST_KEPT_SETUPS = 1 << 23;

    private final Instance instance;
    private final MachineClocks clocks;
    private final SetupClasses classes;
    private final Changeovers[] changeovers;
    private final long tableCount;

    public ShopModel(Instance instance, WorkMeter meter) {
        this.instance = instance;
        clocks = new MachineClocks(instance, 0);
        classes = new SetupClasses(instance, meter);
        changeovers = new Changeovers[instance.machineCount()];
        Map<Optional<SetupTable>, Changeovers> shared = new HashMap<>();
        tableCount = IntStream.range(0, changeovers.length)
                .mapToObj(instance::setupTable)
                .distinct()
                .count();
        for (int machine = 0; machine < changeovers.length; machine++) {
            changeovers[machine] = shared.computeIfAbsent(
                    instance.setupTable(machine).filter(table -> instance.hasSetups()),
                    table -> new Changeovers(classes, table.orElse(null), MOST_KEPT_SETUPS / tableCount, meter));
        }
    }

    public Instance instance() {
        return instance;
    }

    public int jobCount() {
        return instance.jobCount();
    }

    public int machineCount() {
        return changeovers.length;
    }

    /** The machines without a table count as one more. */
    long tableCount() {
        return tableCount;
    }

    public MachineClocks clocks() {
        return clocks;
    }

    public SetupClasses classes() {
        return classes;
    }

    public Changeovers changeovers(int machine) {
        return changeovers[machine];
    }

    /** The time on the job's k-th eligible machine, with its fixed setup. */
    public long eligibleTime(int job, int k) {
        return instance.eligibleTime(job, k) + classes.fixedSetup(job);
    }

    /** The time with the job's fixed setup. */
    public long time(int job, int machine) {
        return instance.time(job, machine) + classes.fixedSetup(job);
    }

    /** The first reading at which the job's fixed setup is worth starting. */
    public long release(int job, int machine) {
        return Math.max(0, clocks.release(job, machine) - classes.fixedSetup(job));
    }

    public long deadline(int job, int machine, long target) {
        return clocks.deadline(job, machine, target);
    }

    /** In real time. The least {@code long} if no job has a due date. */
    public long maxLateness(int machine, int[] sequence) {
        long free = instance.readyTime(machine);
        long worst = Long.MIN_VALUE;
        int previous = -1;
        for (int job : sequence) {
            free = ScheduleBuilder.endAfter(instance, job, machine, previous, free);
            worst = instance.hasDue(job) ? Math.max(worst, free - instance.due(job)) : worst;
            previous = job;
        }
        return worst;
    }

    public long maxLateness(int[][] sequences, WorkMeter meter) {
        long worst = Long.MIN_VALUE;
        for (int machine = 0; machine < sequences.length; machine++) {
            worst = Math.max(worst, maxLateness(machine, sequences[machine]));
            meter.spend((instance.hasBreaks() ? 2 * Cost.MOVE : Cost.COPY) * sequences[machine].length);
        }
        return worst;
    }
}
