package org.lmaxsolver.io.parsed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.common.Remedy;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.values.Amount;
import org.lmaxsolver.io.values.ValueReader;

/** The machines of a file: those that the file or the options list, then any that the jobs mention. */
public final class ParsedMachines {
    private static final double SLOWEST = 1e-9;
    private static final double FASTEST = 1e9;

    private final List<BigDecimal> speeds = new ArrayList<>();
    private final AmountList ready = new AmountList();
    private final NameIndex index = new NameIndex();
    private final Map<String, IntArrayList> groups = new HashMap<>();
    private final Source source;
    private final ValueReader values;

    public ParsedMachines(Source source, Declarations declarations) throws InvalidFileException {
        this.source = source;
        values = declarations.settingValues();
        for (Declarations.DeclaredMachine machine : declarations.machines()) {
            double speed = machine.speed().doubleValue();
            if (machine.name().isEmpty()) {
                throw source.fault("a machine has no name");
            }
            if (!isSpeed(machine.speed())) {
                throw source.fault("the speed of machine " + Texts.quote(machine.name()) + " must be from 1e-9 to 1e9");
            }
            if (BigDecimal.valueOf(speed).compareTo(machine.speed()) != 0) {
                source.note("the speed of machine " + Texts.quote(machine.name()) + " was rounded to " + speed);
            }
            int added = add(machine.name(), BigDecimal.valueOf(speed));
            if (added < 0) {
                throw source.fault("machine " + Texts.quote(machine.name()) + " is listed twice");
            }
            if (!machine.ready().isEmpty()) {
                setReady(added, machine.ready(), values.withMark('.'));
            }
        }
    }

    /** Returns a machine's index, or -1. */
    public int find(String name) {
        return index.find(name);
    }

    /** Returns the machine of this name, or else the machines of this group; none if it is neither. */
    public int[] resolve(String name) {
        int machine = find(name);
        if (machine >= 0) {
            return new int[] {machine};
        }
        return group(name);
    }

    /** Returns the machines of a group; none if there is no such group. */
    public int[] group(String name) {
        IntArrayList group = groups.get(Texts.fold(name));
        return group == null ? new int[0] : group.toIntArray();
    }

    /** As {@link #resolve}, but refuses an unknown name at this place. */
    public int[] require(String place, String name) throws InvalidFileException {
        int[] found = resolve(name);
        if (found.length == 0) {
            throw new InvalidFileException(
                    place + ": " + Texts.quote(name) + " is not among the machines " + Texts.list(names()));
        }
        return found;
    }

    public void addToGroup(int machine, String group) {
        IntArrayList members = groups.computeIfAbsent(Texts.fold(group), name -> new IntArrayList());
        if (!members.contains(machine)) {
            members.add(machine);
        }
    }

    public int findOrAdd(String name) {
        int found = find(name);
        if (found < 0 && names().size() == Instance.MAX_MACHINES) {
            throw new IllegalArgumentException("is past the limit of " + Instance.MAX_MACHINES + " machines");
        }
        return found >= 0 ? found : add(name, BigDecimal.ONE);
    }

    public List<String> names() {
        return index.names();
    }

    public List<BigDecimal> speeds() {
        return speeds;
    }

    public AmountList ready() {
        return ready;
    }

    public boolean hasSpeeds() {
        return speeds.stream().anyMatch(speed -> speed.compareTo(BigDecimal.ONE) != 0);
    }

    public void setSpeed(int machine, BigDecimal speed) {
        speeds.set(machine, BigDecimal.valueOf(speed.doubleValue()));
    }

    public static boolean isSpeed(BigDecimal speed) {
        return speed.doubleValue() >= SLOWEST && speed.doubleValue() <= FASTEST;
    }

    /** Sets a ready time. A machine that came free before the plan begins is simply free. */
    public void setReady(int machine, Amount time) {
        ready.set(machine, time.value().signum() < 0 ? new Amount(BigDecimal.ZERO, null) : time);
    }

    /** Applies the ready times of the options, once all machines are known. */
    public void applyReadyOptions() throws InvalidFileException {
        for (Map.Entry<String, String> option :
                source.options().machines().ready().entrySet()) {
            int machine = find(option.getKey());
            if (machine < 0) {
                throw source.fault("--ready names " + Texts.quote(option.getKey()) + ", but the machines are "
                        + Texts.list(names()));
            }
            setReady(machine, option.getValue().strip(), values);
        }
    }

    private int add(String name, BigDecimal speed) {
        int added = index.add(name);
        if (added >= 0) {
            speeds.add(speed);
            ready.addAbsent();
        }
        return added;
    }

    private void setReady(int machine, String text, ValueReader reader) throws InvalidFileException {
        try {
            if (text.startsWith("-")) {
                throw new IllegalArgumentException("is negative; it must be 0 or more");
            }
            setReady(machine, reader.moment(text, null, false));
        } catch (IllegalArgumentException e) {
            throw Remedy.refusalOf(
                    source.name() + ": the ready time of machine " + Texts.quote(names().get(machine)) + ": "
                            + Texts.quote(text),
                    e);
        }
    }
}
