package org.lmaxsolver.engine.sequence.table;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.Changeovers;
import org.lmaxsolver.engine.sequence.model.SetupClasses;
import org.lmaxsolver.engine.sequence.model.ShopPairs;
import org.lmaxsolver.engine.sequence.model.TimeWindows;

/**
 * The jobs that one machine may choose from in one pass of pricing, numbered by setup class and within a class by due
 * date, with each class's successors by rising setup.
 *
 * <p>Within a class, a job follows one with a higher number only if it is released after that one starts. Otherwise the
 * two could swap: the setups stay the same, the pair ends no later, and the job that now ends last is due last. Each
 * swap undoes an inversion, so any set of jobs that is on time in some order is on time in one that obeys this rule.
 */
public final class Candidates {
    private final ShopPairs pairs;
    private final int[] job;
    private final int[] batchOf;
    private final int[] profit;
    private final long[] time;
    private final long[] release;
    private final long[] deadline;
    /** The classes that have a candidate are numbered apart, as batches. */
    private final int[] firstOfBatch;

    private final int[] classOfBatch;
    private final int[] batchOfClass;
    private int[] successor = new int[0];
    private long[] setup = new long[0];
    private int machine;
    private int count;
    private int batches;

    public Candidates(ShopPairs pairs) {
        this.pairs = pairs;
        int jobs = pairs.shop().jobCount();
        job = new int[jobs];
        batchOf = new int[jobs];
        profit = new int[jobs];
        time = new long[jobs];
        release = new long[jobs];
        deadline = new long[jobs];
        firstOfBatch = new int[jobs + 1];
        classOfBatch = new int[jobs + 1];
        batchOfClass = new int[pairs.shop().classes().count()];
    }

    /** Takes the jobs that pass the test, all of which must fit the machine. */
    public void gather(TimeWindows windows, int newMachine, IntPredicate wanted, int[] profitOfJob, WorkMeter meter) {
        machine = newMachine;
        count = 0;
        batches = 0;
        SetupClasses classes = pairs.shop().classes();
        Arrays.fill(batchOfClass, -1);
        for (int k = 0; k < job.length; k++) {
            int next = pairs.jobInOrder(k);
            if (wanted.test(next)) {
                if (batchOfClass[classes.ofJob(next)] < 0) {
                    batchOfClass[classes.ofJob(next)] = batches;
                    classOfBatch[batches] = classes.ofJob(next);
                    firstOfBatch[batches++] = count;
                }
                int pair = pairs.pair(next, machine);
                job[count] = next;
                batchOf[count] = batches - 1;
                profit[count] = profitOfJob[next];
                time[count] = pairs.time(pair);
                release[count] = pairs.release(pair);
                deadline[count++] = windows.deadline(pair);
            }
        }
        firstOfBatch[batches] = count;
        classOfBatch[batches] = classes.ofMachine(machine);
        listSuccessors();
        meter.spend(Cost.TEST * job.length + Cost.READ * (batches + 1) * batchOfClass.length);
    }

    private void listSuccessors() {
        if (successor.length <= (batches + 1) * batches) {
            successor = new int[(batches + 1) * batches + 1];
            setup = new long[successor.length];
        }
        int[][] sorted = pairs.successors(machine);
        Changeovers changeovers = pairs.shop().changeovers(machine);
        for (int from = 0, arc = 0; from <= batches; from++) {
            for (int to : sorted[classOfBatch[from]]) {
                successor[arc] = to;
                arc += batchOfClass[to] >= 0 ? 1 : 0;
            }
            for (int k = from * batches; k < arc; k++) {
                setup[k] = changeovers.between(classOfBatch[from], successor[k]);
                successor[k] = batchOfClass[successor[k]];
            }
        }
    }

    int machine() {
        return machine;
    }

    public long unit() {
        return pairs.unit(machine);
    }

    public int count() {
        return count;
    }

    public int job(int candidate) {
        return job[candidate];
    }

    public int profit(int candidate) {
        return profit[candidate];
    }

    public long time(int candidate) {
        return time[candidate];
    }

    public long release(int candidate) {
        return release[candidate];
    }

    public long deadline(int candidate) {
        return deadline[candidate];
    }

    /** Also the number that stands for the machine's first state. */
    public int batchCount() {
        return batches;
    }

    public int batchOf(int candidate) {
        return batchOf[candidate];
    }

    public int firstOf(int batch) {
        return firstOfBatch[batch];
    }

    /** A batch's arcs are numbered from here up to the next one's first, by rising setup. One leads back to it. */
    public int firstArc(int batch) {
        return batch * batches;
    }

    public int successor(int arc) {
        return successor[arc];
    }

    public long setup(int arc) {
        return setup[arc];
    }

    /** The rule of order, for a job in the batch of the previous one. */
    public boolean mayFollow(int candidate, int previous, long startOfPrevious) {
        return candidate > previous || release[candidate] > startOfPrevious;
    }
}
