package org.lmaxsolver.engine.runtime;

/** One method of search, which the {@link ActivityRunner} advances in turns. Only one thread has it at a time. */
public abstract class Activity {
    protected final WorkMeter meter;
    private int thread;

    protected Activity(WorkMeter meter) {
        this.meter = meter;
    }

    public final WorkMeter meter() {
        return meter;
    }

    /** The number of the thread whose turn this is, from 0. Large scratch space belongs to threads, not activities. */
    public final int thread() {
        return thread;
    }

    final void setThread(int number) {
        thread = number;
    }

    /** How large a share of the effort it deserves now, relative to the others; 0 while it has nothing to do. */
    public abstract double share();

    /** It waits until the others have spent this many ticks, or have nothing to do. */
    public long headStartOfOthers() {
        return 0;
    }

    /** Works until its meter shows about {@code deadline} ticks in all, or there is nothing to do. */
    public abstract void advance(long deadline);
}
