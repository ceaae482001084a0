package org.lmaxsolver.core;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;

/**
 * A zone's clock changes from a start on, for ever. After its listed changes a zone follows yearly rules, and the
 * calendar repeats after 400 years, which is a whole number of weeks. So one such cycle stands for all the rest.
 */
final class ZoneOffsets {
    private static final long CYCLE_SECONDS = 146_097L * WeeklyHours.DAY;
    private static final Instant FIRST_START = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant LAST_START = Instant.parse("9999-12-31T23:59:59Z");

    final Instant start;
    /** The offset at the start, in seconds. */
    final int first;

    final List<ZoneOffsetTransition> changes = new ArrayList<>();
    /** The change that the last one repeats, a cycle later, or -1 if the clocks stop changing. */
    final int repeated;

    ZoneOffsets(ZoneId zone, Instant start) {
        if (start.isBefore(FIRST_START) || start.isAfter(LAST_START)) {
            throw new IllegalArgumentException(
                    "the start is " + start + "; with shifts it must be in a year from 1 to 9999");
        }
        this.start = start;
        ZoneRules rules = zone.getRules();
        first = rules.getOffset(start).getTotalSeconds();
        List<ZoneOffsetTransition> listed = rules.getTransitions();
        long regularFrom = listed.isEmpty()
                ? Long.MIN_VALUE
                : listed.get(listed.size() - 1).toEpochSecond() + 800L * WeeklyHours.DAY;
        int regular = -1;
        ZoneOffsetTransition change = rules.nextTransition(start);
        for (; change != null; change = rules.nextTransition(change.getInstant())) {
            changes.add(change);
            if (regular < 0 && change.toEpochSecond() > regularFrom) {
                regular = changes.size() - 1;
            }
            if (regular >= 0 && change.toEpochSecond() - changes.get(regular).toEpochSecond() >= CYCLE_SECONDS) {
                break;
            }
        }
        repeated = change == null ? -1 : regular;
    }
}
