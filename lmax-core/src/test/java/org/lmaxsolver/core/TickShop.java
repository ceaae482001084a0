package org.lmaxsolver.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A small random shop in plain arrays, which it times one tick after another with none of the product's code. */
public final class TickShop {
    private static final String[] FAMILIES = {"a", "b", "c"};

    public final Instance instance;
    private final long[][] time;
    private final long[] release;
    private final long[] own;
    private final int[] family;
    private final long[] ready;
    private final int[] machineFamily;
    /** By machine, or null; the last row has the initial setups. */
    private final long[][][] table;

    private final boolean[][] closed;

    public TickShop(Random random, int jobs, int machines) {
        time = new long[jobs][machines];
        release = new long[jobs];
        own = new long[jobs];
        family = new int[jobs];
        ready = new long[machines];
        machineFamily = new int[machines];
        table = new long[machines][][];
        closed = new boolean[machines][60];
        int features = random.nextInt(32);
        InstanceBuilder builder = Instance.builder();
        for (int machine = 0; machine < machines; machine++) {
            addMachine(builder, random, machine, (features & 1) != 0, (features & 2) != 0);
        }
        for (int job = 0; job < jobs; job++) {
            Arrays.setAll(
                    time[job], machine -> random.nextInt((features & 16) != 0 ? 4 : 1) > 0 ? 0 : random.nextInt(8));
            release[job] = (features & 4) != 0 ? random.nextInt(25) - 8 : 0;
            own[job] = (features & 8) != 0 && random.nextBoolean() ? random.nextInt(4) : 0;
            family[job] = (features & 2) != 0 ? random.nextInt(3) : random.nextInt(4) - 1;
            JobBuilder entry = builder.job("J" + job)
                    .times(time[job])
                    .release(release[job])
                    .setup(own[job])
                    .due(random.nextInt(15));
            if (family[job] >= 0) {
                entry.family(FAMILIES[family[job]]);
            }
        }
        instance = builder.build();
    }

    private void addMachine(InstanceBuilder builder, Random random, int machine, boolean breaks, boolean tables) {
        ready[machine] = random.nextBoolean() ? 0 : random.nextInt(10);
        MachineBuilder entry = builder.machine("M" + machine).readyAt(ready[machine]);
        machineFamily[machine] = random.nextInt(4) - 1;
        if (machineFamily[machine] >= 0) {
            entry.family(FAMILIES[machineFamily[machine]]);
        }
        for (int count = breaks ? random.nextInt(5) : 0; count > 0; count--) {
            int from = random.nextInt(40) - 5;
            int to = from + random.nextInt(9);
            entry.closed(from, to);
            Arrays.fill(closed[machine], Math.max(0, from), Math.max(0, to), true);
        }
        if (tables && random.nextInt(4) > 0) {
            table[machine] = new long[4][];
            Arrays.setAll(table[machine], from -> random.longs(3, -4, 6)
                    .map(setup -> Math.max(0, setup))
                    .toArray());
            // Each machine lists the families in another order.
            List<String> names = Arrays.asList(FAMILIES.clone());
            Collections.shuffle(names, random);
            SetupTableBuilder setups =
                    builder.setupTable(names.toArray(String[]::new)).on("M" + machine);
            for (int to = 0; to < 3; to++) {
                setups.initial(FAMILIES[to], table[machine][3][to]);
                for (int from = 0; from < 3; from++) {
                    setups.changeover(FAMILIES[from], FAMILIES[to], table[machine][from][to]);
                }
            }
        }
    }

    int[][] randomSequences(Random random) {
        List<Integer> jobs =
                new ArrayList<>(IntStream.range(0, time.length).boxed().toList());
        Collections.shuffle(jobs, random);
        int[] machineOf = random.ints(time.length, 0, ready.length).toArray();
        return IntStream.range(0, ready.length)
                .mapToObj(machine -> jobs.stream()
                        .filter(job -> machineOf[job] == machine)
                        .mapToInt(job -> job)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** For a job after another, or -1, that ended at {@code free}: setup time, setup start and end, start and end. */
    long[] run(int machine, int previous, long free, int job, long notBefore) {
        int from = previous < 0 ? machineFamily[machine] : family[previous];
        long setup = (from >= 0 && from == family[job] ? 0 : own[job])
                + (table[machine] == null ? 0 : table[machine][from < 0 ? 3 : from][family[job]]);
        long[] setting = work(machine, previous < 0 ? ready[machine] : free, setup);
        long[] running = work(machine, Math.max(setting[1], Math.max(notBefore, release[job])), time[job][machine]);
        return setup == 0
                ? new long[] {0, running[0], running[0], running[0], running[1]}
                : new long[] {setup, setting[0], setting[1], running[0], running[1]};
    }

    private long[] work(int machine, long from, long amount) {
        long first = from;
        long now = from;
        for (long done = 0; done < amount; now++) {
            if (now >= closed[machine].length || !closed[machine][(int) now]) {
                first = done++ == 0 ? now : first;
            }
        }
        return new long[] {first, now};
    }

    /** Whether the machine's jobs can run in some order with exactly these starts. */
    boolean allows(int machine, List<Integer> left, int previous, long free, long[] starts) {
        for (int job : left) {
            long[] run = run(machine, previous, free, job, starts[job]);
            if (run[3] == starts[job]
                    && allows(
                            machine, left.stream().filter(other -> other != job).toList(), job, run[4], starts)) {
                return true;
            }
        }
        return left.isEmpty();
    }

    /** The least maximum lateness over all assignments and orders. */
    public long optimum() {
        return optimum(0, -1, 0, (1 << time.length) - 1);
    }

    private long optimum(int machine, int previous, long free, int left) {
        if (left == 0) {
            return Long.MIN_VALUE;
        }
        long best = machine + 1 < ready.length ? optimum(machine + 1, -1, 0, left) : Long.MAX_VALUE;
        for (int job = 0; job < time.length; job++) {
            if ((left >> job & 1) != 0) {
                long end = run(machine, previous, free, job, 0)[4];
                best = Math.min(best, Math.max(end - instance.due(job), optimum(machine, job, end, left ^ (1 << job))));
            }
        }
        return best;
    }
}
