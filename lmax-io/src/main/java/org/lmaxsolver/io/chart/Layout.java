package org.lmaxsolver.io.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Schedule;

/** The lanes and bars of a chart. Their number is capped, so that a schedule of any size opens in a browser. */
record Layout(TimeAxis axis, List<Lane> lanes, ClosedTime closed) {
    static final int MAX_JOBS = 10_000;
    static final int MAX_LANES = 1_000;
    private static final int MAX_BLOCKS_PER_LANE = 100;
    private static final int MAX_ROOMY_LANES = 12;
    private static final int MAX_THREADS = 25;

    static Layout of(Schedule schedule) {
        TimeAxis axis = TimeAxis.of(schedule);
        long[] latenessOfJob = IntStream.range(0, schedule.instance().jobCount())
                .mapToLong(schedule::weightedLateness)
                .toArray();
        long[] latenessOfMachine = new long[schedule.instance().machineCount()];
        Arrays.fill(latenessOfMachine, Long.MIN_VALUE);
        for (int job = 0; job < latenessOfJob.length; job++) {
            int machine = schedule.machineOf(job);
            // A machine with only undated jobs still ranks above an empty one.
            latenessOfMachine[machine] =
                    Math.max(latenessOfMachine[machine], Math.max(Long.MIN_VALUE + 1, latenessOfJob[job]));
        }
        BitSet jobs = greatest(latenessOfJob, MAX_JOBS);
        BitSet machines = greatest(latenessOfMachine, MAX_LANES);
        long blockLength =
                axis.length() / Math.min(MAX_BLOCKS_PER_LANE, MAX_JOBS / Math.max(1, machines.cardinality()));
        var closed = new ClosedTime(schedule.instance(), axis, machines);
        return new Layout(
                axis.shortening(closed.common()),
                machines.stream()
                        .mapToObj(machine -> new Lane(machine, bars(schedule, machine, jobs, blockLength)))
                        .toList(),
                closed);
    }

    /** Returns the jobs that have a bar of their own, lane by lane. */
    IntStream jobs() {
        return lanes.stream()
                .flatMap(lane -> lane.bars().stream())
                .filter(bar -> !bar.isBlock())
                .mapToInt(Bar::job);
    }

    int mostBarsInALane() {
        return lanes.stream().mapToInt(lane -> lane.bars().size()).max().orElse(0);
    }

    /** Says whether the lanes have so few jobs that a thread from each could be told apart. */
    boolean hasThreads() {
        return mostBarsInALane() <= MAX_THREADS;
    }

    /** Says whether there are so many lanes that each gets one line of text rather than two. */
    boolean isCompact() {
        return lanes.size() > MAX_ROOMY_LANES;
    }

    private static List<Bar> bars(Schedule schedule, int machine, BitSet drawnAlone, long blockLength) {
        var bars = new ArrayList<Bar>();
        for (int job : schedule.sequence(machine)) {
            int late = schedule.lateness(job) > 0 ? 1 : 0;
            var bar = new Bar(drawnAlone.get(job) ? job : Bar.BLOCK, schedule.start(job), schedule.end(job), 1, late);
            int last = bars.size() - 1;
            if (bar.isBlock()
                    && last >= 0
                    && bars.get(last).isBlock()
                    && bar.end() - bars.get(last).start() <= blockLength) {
                bars.set(last, bars.get(last).mergedWith(bar));
            } else {
                bars.add(bar);
            }
        }
        return bars;
    }

    /** Returns the indices of the greatest values, at most {@code count} of them; ties go to the lower index. */
    private static BitSet greatest(long[] values, int count) {
        long[] sorted = values.clone();
        Arrays.sort(sorted);
        long threshold = values.length > count ? sorted[values.length - count] : Long.MIN_VALUE;
        long tiesLeft =
                count - Arrays.stream(values).filter(value -> value > threshold).count();
        var chosen = new BitSet(values.length);
        for (int index = 0; index < values.length; index++) {
            if (values[index] > threshold || (values[index] == threshold && tiesLeft-- > 0)) {
                chosen.set(index);
            }
        }
        return chosen;
    }
}
