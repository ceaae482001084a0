package org.lmaxsolver.certificate;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.lmaxsolver.certificate.LoadCertificate.Row;
import org.lmaxsolver.core.Instance;

/** Checks a {@link LoadCertificate}, given that every job fits somewhere. */
final class LoadCheck {
    private LoadCheck() {}

    static Verdict check(Target target, LoadCertificate certificate) {
        Instance instance = target.instance();
        long[] weights = new long[instance.machineCount()];
        BigInteger room = BigInteger.ZERO;
        for (Row row : certificate.rows()) {
            if (row.machine() < 0 || row.machine() >= weights.length) {
                return new Verdict(false, "the instance has no machine with index " + row.machine());
            }
            if (row.dueDate() < -Instance.MAX_VALUE || row.dueDate() > Instance.MAX_VALUE) {
                return new Verdict(false, "a row's date, " + row.dueDate() + ", is beyond the range of due dates");
            }
            weights[row.machine()] += row.weight();
            if (weights[row.machine()] < 0) {
                return new Verdict(false, "one machine's weights add up to more than " + Long.MAX_VALUE);
            }
            room = room.add(product(row.weight(), target.room(row.machine(), row.dueDate(), certificate.grain())));
        }
        List<Row> rows = certificate.rows().stream()
                .sorted(Comparator.comparingLong(Row::dueDate))
                .toList();
        BigInteger need = BigInteger.ZERO;
        int passed = 0;
        for (int job : instance.jobsByDueDate()) {
            for (; passed < rows.size() && rows.get(passed).dueDate() < instance.due(job); passed++) {
                weights[rows.get(passed).machine()] -= rows.get(passed).weight();
            }
            if (passed == rows.size()) {
                break;
            }
            need = need.add(leastCost(target, job, weights, certificate.grain()));
        }
        if (need.compareTo(room) <= 0
                && rows.stream().map(Row::dueDate).distinct().count() == 1) {
            room = room.subtract(lossAtEnds(target, rows, certificate.grain()));
        }
        boolean valid = need.compareTo(room) > 0;
        return new Verdict(
                valid,
                "below the bound the jobs need a weighted load of " + need + ", which is " + (valid ? "" : "not ")
                        + "more than the machines' room of " + room);
    }

    /** For rows with one date: the sum over the machines of the least that any last job, or having none, wastes. */
    private static BigInteger lossAtEnds(Target target, List<Row> rows, long grain) {
        Instance instance = target.instance();
        long date = rows.get(0).dueDate();
        long[] weights = new long[instance.machineCount()];
        rows.forEach(row -> weights[row.machine()] += row.weight());
        BigInteger[] loss = new BigInteger[weights.length];
        Arrays.setAll(loss, machine -> product(weights[machine], target.room(machine, date, grain)));
        // Jobs come latest first, so once the unused room alone is worth a machine's loss, no job can lower it.
        boolean[] settled = new boolean[weights.length];
        int[] jobs = instance.jobsByDueDate();
        for (int place = jobs.length - 1; place >= 0; place--) {
            int job = jobs[place];
            for (int k = 0; instance.due(job) <= date && k < instance.eligibleCount(job); k++) {
                int machine = instance.eligibleMachine(job, k);
                long time = instance.eligibleTime(job, k);
                if (!settled[machine] && target.fits(job, machine, time)) {
                    long unused = target.room(machine, date, grain) - target.room(machine, instance.due(job), grain);
                    BigInteger idle = product(weights[machine], unused);
                    BigInteger cost = product(weights[machine], time / grain);
                    loss[machine] = loss[machine].min(idle.add(cost).subtract(leastCost(target, job, weights, grain)));
                    settled[machine] = idle.compareTo(loss[machine]) >= 0;
                }
            }
        }
        return Arrays.stream(loss).reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** Compares the 128-bit costs as pairs of words, to make only one big number for each job. */
    private static BigInteger leastCost(Target target, int job, long[] weights, long grain) {
        Instance instance = target.instance();
        long leastHigh = Long.MAX_VALUE;
        long leastSize = 0;
        long leastWeight = 0;
        for (int k = 0; k < instance.eligibleCount(job); k++) {
            int machine = instance.eligibleMachine(job, k);
            long time = instance.eligibleTime(job, k);
            if (!target.fits(job, machine, time)) {
                continue;
            }
            long size = grain == 1 ? time : time / grain;
            long high = Math.multiplyHigh(size, weights[machine]);
            if (high < leastHigh
                    || (high == leastHigh
                            && Long.compareUnsigned(size * weights[machine], leastSize * leastWeight) < 0)) {
                leastHigh = high;
                leastSize = size;
                leastWeight = weights[machine];
            }
        }
        return product(leastSize, leastWeight);
    }

    private static BigInteger product(long a, long b) {
        return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
    }
}
