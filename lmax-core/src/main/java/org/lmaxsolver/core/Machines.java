package org.lmaxsolver.core;

import java.util.Arrays;

/** The machines of an instance. The arrays are never changed or handed out. */
final class Machines {
    final Names names;
    final long[] ready;
    final Speed[] speeds;

    Machines(Names names, long[] ready, Speed[] speeds) {
        this.names = names;
        this.ready = ready;
        this.speeds = speeds;
    }

    /** Machines with default names, free from time 0 and of speed 1. */
    static Machines plain(int count) {
        Speed[] speeds = new Speed[count];
        Arrays.fill(speeds, Speed.ONE);
        return new Machines(Names.numbered(Names.MACHINE_PREFIX, count), new long[count], speeds);
    }
}
