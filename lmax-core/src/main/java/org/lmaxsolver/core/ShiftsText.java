package org.lmaxsolver.core;

import static org.lmaxsolver.core.WeeklyHours.DAY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Writes weekly hours in their standard spelling. */
final class ShiftsText {
    private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

    private ShiftsText() {}

    static String of(WeeklyHours hours) {
        if (hours.isNeverOpen()) {
            return "closed";
        }
        Map<String, BitSet> daysByHours = new LinkedHashMap<>();
        List<Map<Long, String>> shifts = shiftsByDay(hours.openings());
        for (int day = 0; day < 7; day++) {
            if (!shifts.get(day).isEmpty()) {
                daysByHours
                        .computeIfAbsent(String.join(",", shifts.get(day).values()), key -> new BitSet())
                        .set(day);
            }
        }
        var text = new StringJoiner("; ");
        daysByHours.forEach((times, days) -> text.add(days(days) + " " + times));
        return text.toString();
    }

    /** Each day's shifts by their start. Work that lasts a day or more is cut at every midnight. */
    private static List<Map<Long, String>> shiftsByDay(long[] openings) {
        List<Map<Long, String>> shifts = new ArrayList<>();
        DAYS.forEach(day -> shifts.add(new TreeMap<>()));
        for (int at = 0; at < openings.length; at += 2) {
            long end = openings[at + 1];
            boolean cut = end - openings[at] >= DAY;
            for (long from = openings[at]; from < end; ) {
                long to = cut ? Math.min(end, (from / DAY + 1) * DAY) : end;
                shifts.get((int) (from / DAY % 7)).put(from % DAY, time(from % DAY) + "-" + time((to - 1) % DAY + 1));
                from = to;
            }
        }
        return shifts;
    }

    private static String days(BitSet days) {
        var text = new StringJoiner(",");
        for (int first = days.nextSetBit(0); first >= 0; ) {
            int last = days.nextClearBit(first) - 1;
            text.add(first == last ? DAYS.get(first) : DAYS.get(first) + "-" + DAYS.get(last));
            first = days.nextSetBit(last + 1);
        }
        return text.toString();
    }

    private static String time(long second) {
        String minutes = String.format(Locale.ROOT, "%02d:%02d", second / 3600, second / 60 % 60);
        return second % 60 == 0 ? minutes : minutes + String.format(Locale.ROOT, ":%02d", second % 60);
    }
}
