package org.lmaxsolver.polish;

import org.lmaxsolver.internal.DueDateSequence;

/** Judges a change to one machine in which a job leaves, a job enters, or both. */
public final class Exchanges {
    /** In place of a position: no job leaves, or none enters. */
    public static final int NONE = -1;

    private Exchanges() {}

    /** The maximum lateness if the job at {@code out} left, and one of this due date and time entered at {@code in}. */
    public static long maxLateness(DueDateSequence sequence, int out, int in, long due, long time) {
        if (in == NONE) {
            return sequence.without(out);
        }
        return out == NONE ? sequence.with(in, due, time) : sequence.replacing(out, in, due, time, Long.MAX_VALUE);
    }

    /** A lower bound on {@link #maxLateness} in constant time, for a change in which a job enters. */
    public static long maxLatenessAtLeast(DueDateSequence sequence, int out, int in, long due, long time) {
        return out == NONE ? sequence.with(in, due, time) : sequence.replacingAtLeast(out, in, due, time);
    }

    /** How much the change would add to the total tardiness, which can be too large for a {@code long}. */
    static double tardinessChange(DueDateSequence sequence, int out, int in, long due, long time) {
        long freed = out == NONE ? 0 : sequence.time(out);
        double change = out == NONE ? 0 : -(double) Math.max(0, sequence.lateness(out));
        if (in != NONE) {
            change += (double) Math.max(0, sequence.start(in) - (out < in ? freed : 0) + time - due);
        }
        int first = out == NONE || in == NONE ? Math.max(out, in) : Math.min(out, in);
        for (int at = first; at < sequence.size(); at++) {
            if (at != out) {
                long shift = (in != NONE && at >= in ? time : 0) - (at > out ? freed : 0);
                change += (double) (Math.max(0, sequence.lateness(at) + shift) - Math.max(0, sequence.lateness(at)));
            }
        }
        return change;
    }
}
