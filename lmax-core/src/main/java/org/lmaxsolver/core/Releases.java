package org.lmaxsolver.core;

import java.util.Arrays;

/** The jobs' release dates. Those before the start count as 0, but are kept in case the start moves back. */
final class Releases {
    /** In place of a release: the job is available however early the plan starts. */
    static final long ALWAYS = Long.MIN_VALUE;

    static final Releases NONE = new Releases(new long[0]);

    final long latest;
    private final long[] given;

    Releases(long[] given) {
        this.given = Arrays.stream(given).allMatch(release -> release == ALWAYS) ? new long[0] : given;
        latest = Math.max(0, Arrays.stream(given).max().orElse(0));
    }

    long of(int job) {
        return latest == 0 ? 0 : Math.max(0, given[job]);
    }

    long given(int job) {
        return given.length == 0 ? ALWAYS : given[job];
    }

    @Override
    public boolean equals(Object other) {
        if (!(other instanceof Releases that) || latest != that.latest) {
            return false;
        }
        boolean same = latest == 0 || given.length == that.given.length;
        for (int job = 0; same && latest > 0 && job < given.length; job++) {
            same = of(job) == that.of(job);
        }
        return same;
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int job = 0; latest > 0 && job < given.length; job++) {
            hash = 31 * hash + Long.hashCode(of(job));
        }
        return hash;
    }
}
