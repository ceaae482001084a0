package org.lmaxsolver.oracle;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.math.BigInteger;
import java.time.ZonedDateTime;

/**
 * Lets one machine work, one tick after another, asking of each tick whether the machine is open.
 *
 * <p>Where there are too many ticks for that, it takes in one step all those before the next moment at which anything
 * can change.
 */
final class TickClock {
    private static final int MINUTES_A_WEEK = 7 * 24 * 60;

    private final Shop shop;
    private final Shop.Machine machine;
    private final boolean leaps;

    /** Shifts begin and end, and clocks change, only at multiples of this. */
    private final long gridMillis;

    private final Long2LongOpenHashMap inShift = new Long2LongOpenHashMap();
    private final Long2ObjectOpenHashMap<Long2LongOpenHashMap> endsByAmount = new Long2ObjectOpenHashMap<>();

    TickClock(Shop shop, int machine, boolean leaps) {
        this.shop = shop;
        this.machine = shop.machines.get(machine);
        this.leaps = leaps;
        BigInteger grid = BigInteger.valueOf(30);
        for (Shop.Shift shift : this.machine.shifts) {
            grid = grid.gcd(BigInteger.valueOf(shift.minuteOfWeek())).gcd(BigInteger.valueOf(shift.minutes()));
        }
        gridMillis = grid.longValue() * 60_000;
    }

    /** Returns when work that may begin at {@code from} is done. No work is done at once, even in a break. */
    long end(long from, long amount) {
        return endsByAmount
                .computeIfAbsent(amount, unused -> new Long2LongOpenHashMap())
                .computeIfAbsent(from, unused -> step(from, amount));
    }

    /** Returns the first moment of that work. */
    long start(long from, long amount) {
        return amount == 0 ? from : end(from, 1) - 1;
    }

    private long step(long from, long amount) {
        long now = from;
        for (long left = amount; left > 0; ) {
            long ticks = leaps ? ticksWithoutChange(now) : 1;
            if (isOpen(now)) {
                ticks = Math.min(ticks, left);
                left -= ticks;
            }
            now += ticks;
        }
        return now;
    }

    boolean isOpen(long now) {
        for (Shop.Break closed : machine.breaks) {
            if (closed.from() <= now && now < closed.to()) {
                return false;
            }
        }
        return machine.shifts.isEmpty() || inShift.computeIfAbsent(now, unused -> isInShift(now) ? 1 : 0) == 1;
    }

    private boolean isInShift(long now) {
        ZonedDateTime wall = shop.start.plusMillis(now * shop.tick.toMillis()).atZone(shop.zone);
        int minute = ((wall.getDayOfWeek().getValue() - 1) * 24 + wall.getHour()) * 60 + wall.getMinute();
        return machine.shifts.stream()
                .anyMatch(shift -> Math.floorMod(minute - shift.minuteOfWeek(), MINUTES_A_WEEK) < shift.minutes());
    }

    private long ticksWithoutChange(long now) {
        long ticks = Long.MAX_VALUE;
        for (Shop.Break closed : machine.breaks) {
            if (now < closed.from()) {
                ticks = Math.min(ticks, closed.from() - now);
            } else if (now < closed.to()) {
                return closed.to() - now;
            }
        }
        if (machine.shifts.isEmpty()) {
            return ticks;
        }
        long millis = shop.start.toEpochMilli() + now * shop.tick.toMillis();
        return Math.min(ticks, Math.max(1, (gridMillis - millis % gridMillis) / shop.tick.toMillis()));
    }
}
