package org.lmaxsolver.bench.soak;

import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.lmaxsolver.bench.report.Table;

/** Counts what a soak has covered, and prints each finding as it comes. Thread-safe. */
final class Tally {
    private static final int MOST_FINDINGS_PRINTED = 50;

    private final Map<String, Long> counts = new ConcurrentSkipListMap<>();
    private final AtomicInteger disagreements = new AtomicInteger();
    private final AtomicInteger unproved = new AtomicInteger();

    void count(String what) {
        counts.merge(what, 1L, Long::sum);
    }

    /** A wrong answer or a failure, with the options that repeat it. */
    void disagreement(String repeat, String what) {
        if (disagreements.incrementAndGet() <= MOST_FINDINGS_PRINTED) {
            System.out.println("DISAGREEMENT (" + repeat + "): " + what);
        }
    }

    /** A small instance that ran into the limit: not wrong, but worth a look. */
    void unproved(String repeat, String what) {
        if (unproved.incrementAndGet() <= MOST_FINDINGS_PRINTED) {
            System.out.println("Unproved (" + repeat + "): " + what);
        }
    }

    int disagreements() {
        return disagreements.get();
    }

    Table table() {
        var table = new Table("what", "count");
        counts.forEach((what, count) -> table.add(what, count));
        table.add("small solves that ran out of time", unproved.get());
        table.add("disagreements", disagreements.get());
        return table;
    }
}
