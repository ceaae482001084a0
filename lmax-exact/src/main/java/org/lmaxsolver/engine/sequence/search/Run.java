package org.lmaxsolver.engine.sequence.search;

/** Consecutive jobs on one machine, summed up so that their end and time warp follow from their start in constant time. */
final class Run {
    int size;
    int firstClass;
    int lastClass;
    long lastTime;
    /** The time in its jobs, and in the setups between them. */
    long busy;

    private long earliestStart;
    private long latestStart;
    private long duration;
    private long warp;

    void copyFrom(Run other) {
        size = other.size;
        firstClass = other.firstClass;
        lastClass = other.lastClass;
        lastTime = other.lastTime;
        busy = other.busy;
        earliestStart = other.earliestStart;
        latestStart = other.latestStart;
        duration = other.duration;
        warp = other.warp;
    }

    void clear() {
        size = 0;
        busy = 0;
    }

    /** The setup counts unless the job is the first. */
    void append(int setupClass, long setup, long time, long release, long lastStart) {
        if (size++ == 0) {
            firstClass = setupClass;
            earliestStart = release;
            latestStart = lastStart;
            duration = time;
            warp = 0;
            busy = time;
        } else {
            long offset = duration + setup;
            long wait = Times.positive(release - offset - latestStart);
            long late = Times.positive(earliestStart + offset - lastStart);
            earliestStart = Times.later(release - offset, earliestStart) - wait;
            latestStart = Times.earlier(lastStart - offset, latestStart) + late;
            duration = offset + time + wait - late;
            warp += late;
            busy += setup + time;
        }
        lastClass = setupClass;
        lastTime = time;
    }

    /** Becomes the positions from one up to another. */
    void take(Sequence sequence, int from, int to) {
        clear();
        for (int position = from; position < to; position++) {
            append(sequence, position);
        }
    }

    void append(Sequence sequence, int position) {
        append(
                sequence.setupClass(position),
                sequence.setup(position),
                sequence.time(position),
                sequence.release(position),
                sequence.lastStart(position));
    }

    long end(long setUp) {
        return Times.earlier(Times.later(setUp, earliestStart), latestStart) + duration;
    }

    long warp(long setUp) {
        return warp + Times.positive(setUp - latestStart);
    }
}
