package org.lmaxsolver.io.common;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/**
 * A plan's start as it was written.
 *
 * @param moment the start, in UTC if it names no zone
 * @param isZoned whether it has an offset or a zone, and so is one instant in whatever zone it is shown
 */
public record GivenStart(ZonedDateTime moment, boolean isZoned) {
    public static GivenStart onTheWall(LocalDateTime time) {
        return new GivenStart(time.atZone(ZoneOffset.UTC), false);
    }

    public ZonedDateTime in(ZoneId zone) {
        return isZoned
                ? moment.withZoneSameInstant(zone)
                : moment.toLocalDateTime().atZone(zone);
    }
}
