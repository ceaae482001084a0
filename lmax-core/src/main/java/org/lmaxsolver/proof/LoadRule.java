package org.lmaxsolver.proof;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The {@link WeightedLoads} leave less slack than the machines must waste. Whichever job is a machine's last, it leaves
 * the capacity after that job unused, and pays that job's price above its least. With no job, it wastes all.
 */
final class LoadRule {
    private final Packing packing;
    private final int last;
    private final long[] lastWeight;
    private final BigInteger[] waste;

    /** Whether the unused capacity alone is worth the machine's waste, so that no earlier job can lower it. */
    private final boolean[] settled;

    private LoadRule(Packing packing) {
        this.packing = packing;
        last = packing.jobCount() - 1;
        lastWeight = new long[packing.machineCount()];
        settled = new boolean[lastWeight.length];
        waste = new BigInteger[lastWeight.length];
        Arrays.fill(waste, BigInteger.ZERO);
    }

    static void check(Packing packing, ProofTokens tokens) {
        var rule = new LoadRule(packing);
        BigInteger slack = new WeightedLoads(packing, new long[packing.machineCount()])
                .slack(packing.jobCount(), tokens, BigInteger.ONE.negate(), rule::tryAsLast);
        InvalidStep.unless(
                slack.compareTo(Arrays.stream(rule.waste).reduce(BigInteger.ZERO, BigInteger::add)) < 0,
                "the machines have room for the weighted load");
    }

    private void tryAsLast(int job, WeightedLoads loads, BigInteger leastPrice) {
        for (int machine = 0; job == last && machine < waste.length; machine++) {
            lastWeight[machine] = loads.weight(machine);
            waste[machine] = WeightedLoads.product(lastWeight[machine], packing.capacity(last, machine));
        }
        for (int choice = 0; choice < packing.choiceCount(job); choice++) {
            int machine = packing.machine(job, choice);
            if (!settled[machine] && packing.fits(job, choice)) {
                long unused = packing.capacity(last, machine) - packing.capacity(job, machine);
                BigInteger idle = WeightedLoads.product(lastWeight[machine], unused);
                waste[machine] =
                        waste[machine].min(idle.add(loads.price(job, choice)).subtract(leastPrice));
                settled[machine] = idle.compareTo(waste[machine]) >= 0;
            }
        }
    }
}
