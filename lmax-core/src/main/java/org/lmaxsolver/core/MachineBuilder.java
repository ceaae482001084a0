package org.lmaxsolver.core;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Describes one machine, and goes on to the rest of the instance. */
public final class MachineBuilder extends InstanceBuilder {
    final String name;
    /** The machine's place among the machines, or -1 once it is removed. */
    int index;

    long ready;
    Speed speed = Speed.ONE;

    @Nullable
    String family;

    /** The table that names this machine. */
    @Nullable
    SetupTableBuilder table;

    @Nullable
    Spans breaks;

    @Nullable
    Shifts shifts;

    MachineBuilder(BuilderState state, String name, int index) {
        super(state);
        this.name = name;
        this.index = index;
    }

    /**
     * Sets the speed, from 1e-9 to 1e9. It divides a job's {@linkplain JobBuilder#time(long) time for any machine},
     * rounding up to a whole unit, and leaves alone the times that are given for this machine itself.
     */
    public MachineBuilder speed(double speed) {
        this.speed = Speed.of(speed, name);
        return this;
    }

    /** Says that the machine is busy until this time, which is at least 0. */
    public MachineBuilder readyAt(long time) {
        if (!InstanceLimits.isTime(time)) {
            throw InstanceLimits.badTime(subject(), time);
        }
        ready = state.clock.plain(time);
        return this;
    }

    /** Says that the machine is busy for this long after the start. */
    public MachineBuilder readyAt(Duration sinceStart) {
        ready = state.clock.length(sinceStart, this::subject);
        return this;
    }

    /** Says that the machine is busy until this moment. One before the start means that it is free. */
    public MachineBuilder readyAt(Instant moment) {
        Duration sinceStart = state.clock.sinceStart(moment, this::subject);
        return readyAt(sinceStart.isNegative() ? Duration.ZERO : sinceStart);
    }

    /** Says which family the machine is set up for now. Its first job pays the changeover from that family. */
    public MachineBuilder family(String family) {
        this.family = BuilderState.checkedName(family, "family");
        return this;
    }

    /** Says that the machine is not set up for any family. */
    public MachineBuilder removeFamily() {
        family = null;
        return this;
    }

    /**
     * Adds a break from {@code from} up to {@code to}, in which the machine does nothing. A setup or a job stops there
     * and goes on afterwards. Breaks may come in any order, touch, overlap or lie before the start.
     */
    public MachineBuilder closed(long from, long to) {
        checkOrder(from <= to, from, to);
        long end = state.clock.plain(InstanceLimits.checkedEdge(to, this::breakSubject));
        return addBreak(state.clock.plain(InstanceLimits.checkedEdge(from, this::breakSubject)), end);
    }

    /** Adds a {@linkplain #closed(long, long) break} between two times that are counted from the start. */
    public MachineBuilder closed(Duration from, Duration to) {
        checkOrder(from.compareTo(to) <= 0, from, to);
        if (from.equals(to)) {
            return this;
        }
        // The end may need a finer unit, which must be in force before the beginning is counted.
        state.clock.edge(to, true, this::breakSubject);
        long begin = state.clock.edge(from, false, this::breakSubject);
        return addBreak(begin, state.clock.edge(to, true, this::breakSubject));
    }

    /** Adds a {@linkplain #closed(long, long) break} between two moments. */
    public MachineBuilder closed(Instant from, Instant to) {
        checkOrder(!from.isAfter(to), from, to);
        return closed(state.clock.sinceStart(from, this::breakSubject), state.clock.sinceStart(to, this::breakSubject));
    }

    /** Takes away all breaks that were added with {@code closed}. The shifts stay. */
    public MachineBuilder removeBreaks() {
        breaks = null;
        return this;
    }

    /**
     * Lets the machine work only in these weekly shifts, which replace any earlier ones. Its breaks come on top. The
     * instance needs a {@linkplain #start start}, and a unit in which the shifts {@linkplain Shifts#coarsestUnit begin
     * and end on whole numbers}.
     */
    public MachineBuilder shifts(Shifts shifts) {
        this.shifts = Objects.requireNonNull(shifts, "shifts").hours.isAlwaysOpen() ? null : shifts;
        return this;
    }

    /** Lets the machine work round the clock again, but for its breaks. */
    public MachineBuilder removeShifts() {
        shifts = null;
        return this;
    }

    private void checkOrder(boolean inOrder, Object from, Object to) {
        if (!inOrder) {
            throw new IllegalArgumentException("machine " + name + " is closed from " + from + " to " + to
                    + "; a break cannot end before it begins");
        }
    }

    private MachineBuilder addBreak(long from, long to) {
        if (breaks == null) {
            breaks = new Spans(Spans.NONE);
        }
        if (breaks.count() >= Instance.MAX_BREAKS) {
            throw new IllegalArgumentException("machine " + name + " has more than " + Instance.MAX_BREAKS
                    + " breaks, which is the most allowed; give those that repeat as weekly shifts");
        }
        breaks.add(from, to);
        return this;
    }

    /** Works out the machine's new numbers, which may throw, and keeps them if told to. */
    void change(TimeChange change, boolean apply) {
        long newReady = Math.max(0, change.point(ready, this::subject));
        long[] edges = breaks == null ? Spans.NONE : breaks.merged();
        var changed = new Spans(Spans.NONE);
        for (int at = 0; at < edges.length; at += 2) {
            changed.add(
                    change.edge(edges[at], false, this::breakSubject),
                    change.edge(edges[at + 1], true, this::breakSubject));
        }
        if (apply) {
            ready = newReady;
            breaks = edges.length == 0 ? null : changed;
        }
    }

    private String breakSubject() {
        return "the beginning or end of a break of machine " + name;
    }

    private String subject() {
        return "the ready time of machine " + name;
    }
}
