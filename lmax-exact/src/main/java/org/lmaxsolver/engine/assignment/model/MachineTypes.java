package org.lmaxsolver.engine.assignment.model;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** Groups the machines that are interchangeable: free at the same times, with the same time for every job. */
public final class MachineTypes {
    private final int[] typeOf;
    private final int[] firstMember;
    private final int[] members;

    private MachineTypes(int[] leaderOf) {
        int machines = leaderOf.length;
        typeOf = new int[machines];
        int types = 0;
        for (int machine = 0; machine < machines; machine++) {
            typeOf[machine] = leaderOf[machine] == machine ? types++ : typeOf[leaderOf[machine]];
        }
        firstMember = new int[types + 1];
        for (int type : typeOf) {
            firstMember[type + 1]++;
        }
        for (int type = 0; type < types; type++) {
            firstMember[type + 1] += firstMember[type];
        }
        members = new int[machines];
        int[] next = firstMember.clone();
        for (int machine = 0; machine < machines; machine++) {
            members[next[typeOf[machine]]++] = machine;
        }
    }

    static MachineTypes of(Instance instance, WorkMeter meter) {
        return of(instance, likelyLeaders(instance, meter), meter);
    }

    static MachineTypes apart(int machines) {
        return new MachineTypes(IntStream.range(0, machines).toArray());
    }

    /** Takes each machine's supposed leader, and groups no machines at all if any of them is wrong. */
    static MachineTypes of(Instance instance, int[] leaderOf, WorkMeter meter) {
        if (!confirms(instance, leaderOf, meter)) {
            Arrays.setAll(leaderOf, machine -> machine);
        }
        return new MachineTypes(leaderOf);
    }

    /** For each machine, the first one with the same fingerprint. */
    private static int[] likelyLeaders(Instance instance, WorkMeter meter) {
        long[] fingerprint = new long[instance.machineCount()];
        Arrays.setAll(
                fingerprint,
                j -> SplitMix.mix(instance.readyTime(j)
                        ^ SplitMix.mix(
                                speedBits(instance, j) + instance.workingTime(j).hashCode())));
        for (int job = 0; job < instance.jobCount(); job++) {
            int options = optionsToCompare(instance, job);
            for (int k = 0; k < options; k++) {
                int machine = instance.eligibleMachine(job, k);
                fingerprint[machine] = SplitMix.mix(fingerprint[machine] + job + 1) + instance.eligibleTime(job, k);
            }
            meter.spend(Cost.READ + Cost.ADD * options);
            // Machines that differ once differ for good.
            if (job >= fingerprint.length && Integer.bitCount(job) == 1 && areDistinct(fingerprint)) {
                break;
            }
        }
        var firstWith = new Long2IntOpenHashMap(fingerprint.length);
        int[] leaderOf = new int[fingerprint.length];
        for (int machine = 0; machine < leaderOf.length; machine++) {
            firstWith.putIfAbsent(fingerprint[machine], machine);
            leaderOf[machine] = firstWith.get(fingerprint[machine]);
        }
        return leaderOf;
    }

    private static boolean areDistinct(long[] fingerprints) {
        return new LongOpenHashSet(fingerprints).size() == fingerprints.length;
    }

    /** Fingerprints can collide, and a proof must not rest on luck. */
    private static boolean confirms(Instance instance, int[] leaderOf, WorkMeter meter) {
        int[] groupSize = new int[leaderOf.length];
        boolean anyTwins = false;
        for (int machine = 0; machine < leaderOf.length; machine++) {
            int leader = leaderOf[machine];
            groupSize[leader]++;
            anyTwins |= leader != machine;
            if (instance.readyTime(machine) != instance.readyTime(leader)
                    || !instance.workingTime(machine).equals(instance.workingTime(leader))
                    || speedBits(instance, machine) != speedBits(instance, leader)) {
                return false;
            }
        }
        int[] lastJobOn = new int[leaderOf.length];
        long[] timeOn = new long[leaderOf.length];
        Arrays.fill(lastJobOn, -1);
        for (int job = 0; anyTwins && job < instance.jobCount(); job++) {
            int options = optionsToCompare(instance, job);
            int expectedOptions = 0;
            for (int k = 0; k < options; k++) {
                int machine = instance.eligibleMachine(job, k);
                lastJobOn[machine] = job;
                timeOn[machine] = instance.eligibleTime(job, k);
                expectedOptions += groupSize[machine];
                if (lastJobOn[leaderOf[machine]] != job || timeOn[leaderOf[machine]] != timeOn[machine]) {
                    return false;
                }
            }
            if (expectedOptions != options) {
                return false;
            }
            meter.spend(Cost.READ + Cost.ADD * options);
        }
        return true;
    }

    /** Equal speeds mean equal times, so there only a pin can tell machines apart. */
    private static int optionsToCompare(Instance instance, int job) {
        return instance.hasSpeeds() && instance.pinnedMachine(job) < 0 ? 0 : instance.eligibleCount(job);
    }

    private static long speedBits(Instance instance, int machine) {
        return instance.hasSpeeds() ? Double.doubleToLongBits(instance.speed(machine)) : 0;
    }

    public int count() {
        return firstMember.length - 1;
    }

    public int typeOf(int machine) {
        return typeOf[machine];
    }

    public int size(int type) {
        return firstMember[type + 1] - firstMember[type];
    }

    public int member(int type, int k) {
        return members[firstMember[type] + k];
    }

    public int leader(int type) {
        return members[firstMember[type]];
    }
}
