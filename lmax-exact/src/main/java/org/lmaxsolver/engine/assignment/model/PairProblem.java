package org.lmaxsolver.engine.assignment.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * What the tables, the tree and local search work on: a list of the allowed (job, machine) pairs, each with a time and
 * a due date of its own. A machine starts at zero and runs its pairs in the order of their numbers, along which due
 * dates never fall.
 *
 * <p>A due date for each pair absorbs ready times and jobs that stay put, so the same type describes a whole instance,
 * its first jobs, or a few jobs set free inside a huge schedule. Immutable.
 */
public final class PairProblem {
    private final int[] firstPair;
    private final int[] firstOption;
    private final int[] optionPair;
    private final int[] job;
    private final int[] machine;
    private final long[] time;
    private final long[] due;
    private final long timeDivisor;

    private PairProblem(Builder builder) {
        int pairs = builder.machines.size();
        timeDivisor = builder.timeDivisor;
        firstOption = builder.firstOption.toIntArray();
        firstPair = new int[builder.machineCount + 1];
        for (int option = 0; option < pairs; option++) {
            firstPair[builder.machines.getInt(option) + 1]++;
        }
        for (int j = 0; j < builder.machineCount; j++) {
            firstPair[j + 1] += firstPair[j];
        }
        optionPair = new int[pairs];
        job = new int[pairs];
        machine = new int[pairs];
        time = new long[pairs];
        due = new long[pairs];
        int[] nextPair = firstPair.clone();
        for (int i = 0; i + 1 < firstOption.length; i++) {
            for (int option = firstOption[i]; option < firstOption[i + 1]; option++) {
                int j = builder.machines.getInt(option);
                int pair = nextPair[j]++;
                optionPair[option] = pair;
                job[pair] = i;
                machine[pair] = j;
                time[pair] = builder.times.getLong(option);
                due[pair] = builder.dues.getLong(option);
            }
        }
    }

    /** The first jobs of an instance, with every machine that can run them. */
    public static PairProblem ofPrefix(Reduction reduction, int jobs, WorkMeter meter) {
        var builder = new Builder(reduction.machineCount(), reduction.timeDivisor());
        var options = new JobChoices(reduction);
        MachineTypes types = reduction.types();
        for (int job = 0; job < jobs; job++) {
            reduction.read(job, options);
            for (int k = 0; k < options.count(); k++) {
                for (int twin = 0; twin < types.size(options.type(k)); twin++) {
                    int machine = types.member(options.type(k), twin);
                    builder.allow(machine, options.time(k), reduction.due(job, machine) - reduction.ready(machine));
                }
            }
            builder.endJob();
            meter.spend(Cost.COPY * reduction.machinesOf(job));
        }
        return builder.build();
    }

    /** The jobs after the first {@code kept}, which stay on the given machines and delay them. */
    public PairProblem after(int[] machineOf, int kept, WorkMeter meter) {
        long[] delay = new long[machineCount()];
        for (int i = 0; i < kept; i++) {
            delay[machineOf[i]] += time[pair(i, machineOf[i])];
        }
        var builder = new Builder(machineCount(), timeDivisor);
        for (int i = kept; i < jobCount(); i++) {
            for (int k = 0; k < optionCount(i); k++) {
                int pair = option(i, k);
                builder.allow(machine[pair], time[pair], due[pair] - delay[machine[pair]]);
            }
            builder.endJob();
        }
        meter.spend(Cost.COPY * pairCount());
        return builder.build();
    }

    public int jobCount() {
        return firstOption.length - 1;
    }

    public int machineCount() {
        return firstPair.length - 1;
    }

    public int pairCount() {
        return job.length;
    }

    /** A machine's pairs are numbered from here up to the next machine's first. */
    public int firstPair(int machine) {
        return firstPair[machine];
    }

    public int optionCount(int job) {
        return firstOption[job + 1] - firstOption[job];
    }

    /** The job's k-th pair. */
    public int option(int job, int k) {
        return optionPair[firstOption[job] + k];
    }

    /** The pair of a job and a machine, or -1 if it is not allowed. */
    public int pair(int job, int machine) {
        for (int option = firstOption[job]; option < firstOption[job + 1]; option++) {
            if (this.machine[optionPair[option]] == machine) {
                return optionPair[option];
            }
        }
        return -1;
    }

    public int job(int pair) {
        return job[pair];
    }

    public int machine(int pair) {
        return machine[pair];
    }

    public long time(int pair) {
        return time[pair];
    }

    public long due(int pair) {
        return due[pair];
    }

    /** A divisor of every time. */
    public long timeDivisor() {
        return timeDivisor;
    }

    /** The maximum lateness, computed from scratch, when each job takes the given pair. */
    public long maxLateness(int[] pairOf) {
        long[] end = new long[machineCount()];
        long worst = Long.MIN_VALUE;
        for (int pair : pairOf) {
            end[machine[pair]] += time[pair];
            worst = Math.max(worst, end[machine[pair]] - due[pair]);
        }
        return worst;
    }

    public int[] pairs(int[] machineOf) {
        int[] pairOf = new int[jobCount()];
        for (int i = 0; i < pairOf.length; i++) {
            pairOf[i] = pair(i, machineOf[i]);
        }
        return pairOf;
    }

    public int[] machines(int[] pairOf) {
        int[] machineOf = new int[pairOf.length];
        for (int i = 0; i < pairOf.length; i++) {
            machineOf[i] = machine[pairOf[i]];
        }
        return machineOf;
    }

    /** Collects the jobs in the order in which every machine runs them. */
    public static final class Builder {
        private final int machineCount;
        private final long timeDivisor;
        private final IntArrayList firstOption = IntArrayList.of(0);
        private final IntArrayList machines = new IntArrayList();
        private final LongArrayList times = new LongArrayList();
        private final LongArrayList dues = new LongArrayList();

        public Builder(int machineCount, long timeDivisor) {
            this.machineCount = machineCount;
            this.timeDivisor = timeDivisor;
        }

        /** Lets the current job run on a machine. */
        public void allow(int machine, long time, long due) {
            machines.add(machine);
            times.add(time);
            dues.add(due);
        }

        public void endJob() {
            firstOption.add(machines.size());
        }

        public PairProblem build() {
            return new PairProblem(this);
        }
    }
}
