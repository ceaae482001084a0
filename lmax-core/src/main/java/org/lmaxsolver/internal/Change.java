package org.lmaxsolver.internal;

import java.util.Arrays;
import org.lmaxsolver.core.Instance;

/**
 * A new order for one machine, which can be priced before it is made. One object serves for any number of changes.
 *
 * <p>The machine keeps its jobs up to some position, and the rest is a list of <em>steps</em>. A step is one job that
 * has a new predecessor, and then a <em>run</em> of the machine's own jobs that follow it as they do now. The jobs of a
 * run keep their setups and merely shift, so sums over them need not be worked out again. To swap the jobs at 2 and 5:
 *
 * <pre>{@code
 * change.keep(sequence, 2).addOwn(5, 6).addOwn(3, 5).addOwn(2, 3).addOwn(6, sequence.size());
 * }</pre>
 */
public final class Change {
    private static final int FIRST_CAPACITY = 16;

    private final LookupTables tables;
    private TimedSequence sequence;
    private int kept;
    private int steps;
    private int last;
    private long setups;
    private long busy;

    // By step.
    private int[] job = new int[FIRST_CAPACITY];
    private long[] time = new long[FIRST_CAPACITY];
    private long[] setup = new long[FIRST_CAPACITY];
    private long[] releaseReading = new long[FIRST_CAPACITY];
    private int[] runFrom = new int[FIRST_CAPACITY];
    private int[] runTo = new int[FIRST_CAPACITY];

    public Change(TimedPlan plan) {
        tables = plan.tables();
        sequence = plan.spare();
    }

    /** Begins a change that keeps so many of the machine's first jobs. */
    public Change keep(TimedSequence changed, int count) {
        sequence = changed;
        kept = count;
        steps = 0;
        last = count == 0 ? LookupTables.NONE : changed.job[count - 1];
        setups = changed.setupsBefore(count);
        busy = changed.busyBefore(count);
        return this;
    }

    /** Adds the machine's own jobs {@code from} up to {@code to}, which may be none. */
    public Change addOwn(int from, int to) {
        if (from < to) {
            addStep(sequence.job[from], sequence.time[from], sequence.releaseReading[from], from + 1, to);
            setups += sequence.setupsBefore(to) - sequence.setupsBefore(from + 1);
            busy += sequence.busyBefore(to) - sequence.busyBefore(from + 1);
            last = sequence.job[to - 1];
        }
        return this;
    }

    /** Adds one job, unless it cannot run on the machine. */
    public boolean add(int added) {
        long itsTime = tables.time(added, sequence.machine());
        if (itsTime == Instance.CANNOT_RUN) {
            return false;
        }
        addStep(added, itsTime, sequence.readingAt(tables.release(added)), 0, 0);
        last = added;
        return true;
    }

    /** Adds another machine's jobs {@code from} up to {@code to}. If one cannot run here, the change is void. */
    public boolean addAll(TimedSequence other, int from, int to) {
        for (int at = from; at < to; at++) {
            if (!add(other.job[at])) {
                return false;
            }
        }
        return true;
    }

    private void addStep(int added, long itsTime, long release, int from, int to) {
        if (steps == job.length) {
            grow();
        }
        long itsSetup = tables.setup(sequence.machine(), last, added);
        job[steps] = added;
        time[steps] = itsTime;
        setup[steps] = itsSetup;
        releaseReading[steps] = release;
        runFrom[steps] = from;
        runTo[steps] = to;
        steps++;
        setups += itsSetup;
        busy += itsSetup + itsTime;
    }

    private void grow() {
        job = Arrays.copyOf(job, 2 * steps);
        time = Arrays.copyOf(time, 2 * steps);
        setup = Arrays.copyOf(setup, 2 * steps);
        releaseReading = Arrays.copyOf(releaseReading, 2 * steps);
        runFrom = Arrays.copyOf(runFrom, 2 * steps);
        runTo = Arrays.copyOf(runTo, 2 * steps);
    }

    public TimedSequence sequence() {
        return sequence;
    }

    /** How many of the machine's first jobs stay as they are. */
    public int kept() {
        return kept;
    }

    public int steps() {
        return steps;
    }

    public int job(int step) {
        return job[step];
    }

    public long time(int step) {
        return time[step];
    }

    public long setup(int step) {
        return setup[step];
    }

    public long releaseReading(int step) {
        return releaseReading[step];
    }

    public int runFrom(int step) {
        return runFrom[step];
    }

    public int runTo(int step) {
        return runTo[step];
    }

    /** How much longer the machine would spend on setups. */
    public long addedSetups() {
        return setups - sequence.setupsBefore(sequence.size);
    }

    /** How much longer the machine would spend on setups and jobs. */
    public long addedBusyTime() {
        return busy - sequence.busyBefore(sequence.size);
    }

    /** Writes the jobs that follow the kept ones to the start of another sequence, and returns their number. */
    int writeTo(TimedSequence spare) {
        int count = 0;
        for (int step = 0; step < steps; step++) {
            int run = runTo[step] - runFrom[step];
            spare.reserve(count + 1 + run);
            spare.job[count] = job[step];
            spare.time[count] = time[step];
            spare.setup[count] = setup[step];
            spare.releaseReading[count] = releaseReading[step];
            if (run > 0) {
                spare.copy(sequence, runFrom[step], count + 1, run);
            }
            count += 1 + run;
        }
        return count;
    }
}
