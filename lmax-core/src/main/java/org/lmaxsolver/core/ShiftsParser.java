package org.lmaxsolver.core;

import static org.lmaxsolver.core.WeeklyHours.DAY;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the text of {@link Shifts}: rules, each of some days and then their hours. */
final class ShiftsParser {
    private static final int ALL_DAYS = 0x7f;
    private static final String TIME =
            "(\\d{1,2})(?:[:.h]?(\\d\\d)(?::(\\d\\d))?)?(?!\\d) ?(?:([ap])\\.?m\\b\\.?|h\\b)?";
    private static final String UNTIL = " ?(?:-+|to(?![a-z])|until|till|through|thru) ?";
    private static final Pattern HOURS = Pattern.compile("(?:from )?" + TIME + UNTIL + TIME);
    private static final Pattern DAYS = Pattern.compile("(every ?day|[a-z]+)\\.?(?:" + UNTIL + "([a-z]+)\\.?)?");
    private static final Pattern ALWAYS = Pattern.compile("24 ?[/x] ?7|always(?: open)?");
    private static final Pattern ALL_DAY = Pattern.compile("all day|24 ?h(?:ours|rs)?\\b(?! ?-)");
    private static final Pattern CLOSED = Pattern.compile("(?:closed|off|never)\\b");
    private static final Pattern GAP = Pattern.compile("(?:[ ,&+/:]|and\\b)*+");
    private static final Pattern END_OF_RULE = Pattern.compile("[;|][ ;|]*");

    /** One day's shift, in seconds of the day. */
    private record Shift(int day, int from, int to) {}

    private final String original;
    private final String text;
    private final List<Shift> shifts = new ArrayList<>();
    private int at;

    private ShiftsParser(String original, String text) {
        this.original = original;
        this.text = text.toLowerCase(Locale.ROOT);
    }

    static Shifts parse(String original, ZoneId zone) {
        String text = Normalizer.normalize(original, Normalizer.Form.NFKC)
                .replaceAll("\\p{Cf}", "")
                .strip()
                .replaceAll("[\\p{Pd}\\u2212~]", "-")
                .replaceAll("\\R", ";")
                .replaceAll("\\s+", " ");
        try {
            return new Shifts(new ShiftsParser(original, text).hours(), zone);
        } catch (IllegalArgumentException unreadable) {
            // The zone comes second, since the end of "08:00 -16:00" is also an offset.
            int cut = Math.max(text.lastIndexOf(' '), text.lastIndexOf(';'));
            ZoneId named = cut < 0 ? null : zoneNamed(text.substring(cut + 1).replaceAll("^[\\[(]|[\\])]$", ""));
            if (named == null) {
                throw unreadable;
            }
            return new Shifts(new ShiftsParser(original, text.substring(0, cut)).hours(), named);
        }
    }

    private static @Nullable ZoneId zoneNamed(String name) {
        if (name.matches("[+-]\\d+")) {
            // More likely a stray hour than an offset.
            return null;
        }
        String id = ZoneId.getAvailableZoneIds().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElse(name.toUpperCase(Locale.ROOT));
        try {
            return ZoneId.of(id);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private WeeklyHours hours() {
        take(END_OF_RULE);
        if (at == text.length()) {
            throw refusal("it is empty");
        }
        for (boolean first = true; at < text.length(); first = false) {
            rule(first);
            take(END_OF_RULE);
        }
        var spans = new Spans(Spans.NONE);
        shifts.forEach(shift -> WeeklyHours.addShift(spans, shift.day, shift.from, shift.to));
        return new WeeklyHours(spans);
    }

    private void rule(boolean first) {
        int begin = at;
        int named = days();
        int days = named == 0 ? ALL_DAYS : named;
        if (take(CLOSED) != null) {
            shifts.removeIf(shift -> (days >> shift.day & 1) != 0);
        } else if (take(ALWAYS) != null || take(ALL_DAY) != null) {
            add(days, 0, DAY);
        } else {
            Matcher hours = take(HOURS);
            if (hours == null) {
                throw refusal(
                        at == text.length()
                                ? "the days have no hours"
                                : quoted(text.substring(at)) + " is not a day, a span of hours or a time zone");
            }
            for (; hours != null; hours = take(HOURS)) {
                add(days, hours);
            }
        }
        // Beside other rules, hours without days could be meant for their neighbour's days or for all.
        boolean alone = first && text.substring(at).matches("[ ;|]*");
        if (named == 0 && !alone && (!first || days() != 0)) {
            throw refusal(quoted(text.substring(begin, at)) + " needs its days before it");
        }
    }

    /** Reads a list of days and ranges, as bits from Monday up. */
    private int days() {
        int days = 0;
        while (true) {
            int before = at;
            Matcher words = take(DAYS);
            int more = words == null ? 0 : daysOf(words.group(1), words.group(2));
            if (more == 0) {
                at = before;
                return days;
            }
            days |= more;
        }
    }

    private static int daysOf(String first, @Nullable String last) {
        int from = dayOf(first);
        int to = last == null ? from : dayOf(last);
        if (from >= 0 && to >= 0) {
            int run = (1 << (Math.floorMod(to - from, 7) + 1)) - 1;
            return ((run << from) | (run >> (7 - from))) & ALL_DAYS;
        }
        return switch (last == null ? first : "") {
            case "daily", "everyday", "every day" -> ALL_DAYS;
            case "weekday", "weekdays" -> 0x1f;
            case "weekend", "weekends" -> 0x60;
            default -> 0;
        };
    }

    private static int dayOf(String word) {
        for (DayOfWeek day : DayOfWeek.values()) {
            if (word.length() >= 2 && (day.name().toLowerCase(Locale.ROOT) + "s").startsWith(word)) {
                return day.getValue() - 1;
            }
        }
        return word.equals("weds") ? 2 : -1;
    }

    private void add(int days, Matcher hours) {
        int from = second(hours, 1);
        int to = second(hours, 5);
        boolean fromHasHalf = hours.group(4) != null;
        boolean toHasHalf = hours.group(8) != null;
        boolean halfMissing = fromHasHalf != toHasHalf && isOnTwelveHourClock(hours.group(fromHasHalf ? 5 : 1));
        boolean afternoonMeant = !fromHasHalf
                && !toHasHalf
                && to <= from
                && from < 13 * 3600
                && isOnTwelveHourClock(hours.group(5))
                && hours.group(5).length() == 1
                && to + DAY / 2 > from;
        if (halfMissing || afternoonMeant) {
            throw refusal(quoted(hours.group()) + " could mean two things; use the 24-hour clock, with two digits");
        }
        if (from == DAY || (from == 0 && to == 0)) {
            throw refusal(quoted(hours.group()) + " is unclear; a day runs from 00:00 to 24:00");
        }
        add(days, from, to);
    }

    private static boolean isOnTwelveHourClock(String hour) {
        return !hour.startsWith("0") && Integer.parseInt(hour) <= 12;
    }

    private void add(int days, int from, int to) {
        for (int day = 0; day < 7; day++) {
            if ((days >> day & 1) != 0) {
                shifts.add(new Shift(day, from, to));
            }
        }
    }

    private int second(Matcher hours, int group) {
        int hour = Integer.parseInt(hours.group(group));
        int minute = hours.group(group + 1) == null ? 0 : Integer.parseInt(hours.group(group + 1));
        int second = hours.group(group + 2) == null ? 0 : Integer.parseInt(hours.group(group + 2));
        String half = hours.group(group + 3);
        int time = 3600 * (half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0)) + 60 * minute + second;
        if (minute > 59 || second > 59 || time > DAY || (half != null && (hour < 1 || hour > 12))) {
            throw refusal(quoted(hours.group()) + " has a time that is not on the clock");
        }
        return time;
    }

    /** If the pattern comes next, moves past it and the separators round it. */
    private @Nullable Matcher take(Pattern pattern) {
        skipGap();
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        skipGap();
        return matcher;
    }

    private void skipGap() {
        Matcher gap = GAP.matcher(text).region(at, text.length());
        at = gap.lookingAt() ? gap.end() : at;
    }

    private IllegalArgumentException refusal(String cause) {
        return new IllegalArgumentException("the shifts " + quoted(original) + " cannot be read: " + cause
                + "; write them like \"Mon-Fri 08:00-12:00,13:00-17:00; Sat 08:00-12:00\"");
    }

    private static String quoted(String part) {
        return '"' + (part.length() > 80 ? part.substring(0, 80) + "..." : part.strip()) + '"';
    }
}
