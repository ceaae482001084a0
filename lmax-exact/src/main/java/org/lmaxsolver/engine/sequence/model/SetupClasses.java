package org.lmaxsolver.engine.sequence.model;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Numbers the jobs that have the same setups before and after them. A machine's first state has a class too, and so has
 * the end of its sequence.
 *
 * <p>A job's own setup that no order can avoid is <i>fixed</i>. It counts as a part of the job's time, done before the
 * release if need be, so that it does not set the job apart from all others.
 */
public final class SetupClasses {
    /** Follows every machine's last job, with no setup. */
    public static final int END = 0;

    private record Key(@Nullable String family, long own) {}

    private final List<Key> keys = new ArrayList<>();
    private final int[] ofJob;
    private final int[] ofMachine;
    private final long[] fixed;
    private final int lastOfJobs;

    SetupClasses(Instance instance, WorkMeter meter) {
        ofJob = new int[instance.jobCount()];
        ofMachine = new int[instance.machineCount()];
        fixed = new long[ofJob.length];
        var members = new Object2IntOpenHashMap<String>();
        boolean anyTable = false;
        for (int machine = 0; machine < ofMachine.length; machine++) {
            instance.machineFamily(machine).ifPresent(family -> members.addTo(family, 1));
            anyTable |= instance.hasSetups() && instance.setupTable(machine).isPresent();
        }
        for (int job = 0; job < ofJob.length; job++) {
            instance.family(job).ifPresent(family -> members.addTo(family, 1));
            meter.spend(Cost.FETCH);
        }
        Set<String> withOwnSetups = new HashSet<>();
        for (int job = 0; job < ofJob.length; job++) {
            String family = instance.family(job).orElse(null);
            if (family == null || members.getInt(family) == 1) {
                fixed[job] = instance.ownSetup(job);
            } else if (instance.ownSetup(job) > 0) {
                withOwnSetups.add(family);
            }
            meter.spend(Cost.FETCH);
        }
        Predicate<String> matters = anyTable ? family -> true : withOwnSetups::contains;
        keys.add(new Key(null, 0));
        var numbers = new Object2IntOpenHashMap<Key>();
        for (int job = 0; job < ofJob.length; job++) {
            String family = instance.family(job).filter(matters).orElse(null);
            ofJob[job] = number(new Key(family, instance.ownSetup(job) - fixed[job]), numbers);
            meter.spend(Cost.MOVE);
        }
        lastOfJobs = keys.size() - 1;
        for (int machine = 0; machine < ofMachine.length; machine++) {
            ofMachine[machine] = number(
                    new Key(instance.machineFamily(machine).filter(matters).orElse(null), 0), numbers);
        }
    }

    private int number(Key key, Object2IntOpenHashMap<Key> numbers) {
        if (!numbers.containsKey(key)) {
            numbers.put(key, keys.size());
            keys.add(key);
        }
        return numbers.getInt(key);
    }

    public int count() {
        return keys.size();
    }

    public int ofJob(int job) {
        return ofJob[job];
    }

    public int ofMachine(int machine) {
        return ofMachine[machine];
    }

    boolean hasJobs(int setupClass) {
        return setupClass != END && setupClass <= lastOfJobs;
    }

    long fixedSetup(int job) {
        return fixed[job];
    }

    @Nullable
    String family(int setupClass) {
        return keys.get(setupClass).family;
    }

    /** What the class pays after any other family, on top of a table. */
    long ownSetup(int setupClass) {
        return keys.get(setupClass).own;
    }
}
