package org.lmaxsolver.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;

/**
 * The whole problem, with releases and setups, except that some jobs are <em>optional</em> and need not run. An optional job
 * is never needed after a machine's last other job, nor at all where going through it is never quicker.
 *
 * <p>A job's own setup is <em>certain</em> if nothing else has its family. It then counts as a part of the job's time, which
 * may start so much before the release. Jobs of one <em>class</em> have the same remaining setups before and after them.
 */
final class Sequencing {
    private static final int MOST_JOBS = 2_000;
    private static final long MOST_DETOURS = 1L << 27;

    final StatedDeadlines deadlines;
    final Instance instance;
    final SearchBudget budget;
    final BitSet optional = new BitSet();
    final long[] certainSetup;

    /** For each job, the first of its class. */
    final int[] classOf;

    /** For each machine, its jobs in rising order. */
    final int[][] jobsOf;

    private final long[] lastDeadline;

    Sequencing(StatedDeadlines deadlines, ProofTokens tokens) {
        this.deadlines = deadlines;
        instance = deadlines.instance();
        budget = new SearchBudget(tokens);
        int jobs = instance.jobCount();
        InvalidStep.unless(
                jobs <= MOST_JOBS && (long) jobs * instance.machineCount() <= Cases.MOST_PAIRS,
                "the instance is too large to check by sequences");
        certainSetup = new long[jobs];
        classOf = new int[jobs];
        findClasses();
        tokens.expect("optional");
        while (tokens.isAtNumber()) {
            optional.set((int) tokens.number("the job", optional.length(), jobs - 1));
        }
        tokens.expect("direct");
        BitSet direct = new BitSet();
        while (tokens.isAtNumber()) {
            direct.set((int) tokens.number("the machine", direct.length(), instance.machineCount() - 1));
        }
        lastDeadline = new long[instance.machineCount()];
        jobsOf = new int[lastDeadline.length][];
        Arrays.setAll(jobsOf, machine -> admit(machine, direct.get(machine)));
    }

    private void findClasses() {
        Map<Optional<String>, Integer> members = new HashMap<>();
        IntStream.range(0, classOf.length).forEach(job -> members.merge(instance.family(job), 1, Integer::sum));
        boolean anyTable = false;
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            members.merge(instance.machineFamily(machine), 1, Integer::sum);
            anyTable |= instance.hasSetups() && instance.setupTable(machine).isPresent();
        }
        Set<Optional<String>> withSetups = new HashSet<>();
        for (int job = 0; job < classOf.length; job++) {
            Optional<String> family = instance.family(job);
            certainSetup[job] = family.isEmpty() || members.getOrDefault(family, 0) == 1 ? instance.ownSetup(job) : 0;
            if (anyTable || instance.ownSetup(job) > certainSetup[job]) {
                withSetups.add(family);
            }
        }
        Map<List<Object>, Integer> first = new HashMap<>();
        for (int job = 0; job < classOf.length; job++) {
            List<Object> key = List.of(
                    withSetups.contains(instance.family(job)) ? instance.family(job) : Optional.empty(),
                    instance.ownSetup(job) - certainSetup[job]);
            first.putIfAbsent(key, job);
            classOf[job] = first.getOrDefault(key, job);
        }
    }

    private int[] admit(int machine, boolean direct) {
        lastDeadline[machine] = Long.MAX_VALUE;
        int[] needed = fitting(machine).filter(job -> !optional.get(job)).toArray();
        lastDeadline[machine] =
                Arrays.stream(needed).mapToLong(deadlines::stated).max().orElse(-1);
        if (!direct) {
            return fitting(machine).toArray();
        }
        Set<Integer> classes = new HashSet<>();
        int[] ends = fitting(machine).filter(job -> classes.add(classOf[job])).toArray();
        int[] vias = fitting(machine).filter(optional::get).toArray();
        InvalidStep.unless((long) ends.length * ends.length * vias.length <= MOST_DETOURS, "too many detours to check");
        for (int via : vias) {
            for (int from = -1; from < ends.length; from++) {
                for (int to : ends) {
                    int previous = from < 0 ? -1 : ends[from];
                    long detour = setup(machine, previous, via) + time(via, machine) + setup(machine, via, to);
                    InvalidStep.unless(detour >= setup(machine, previous, to), "a detour can be quicker");
                }
            }
        }
        return needed;
    }

    private IntStream fitting(int machine) {
        return IntStream.range(0, classOf.length)
                .filter(job -> instance.canRun(job, machine)
                        && release(job, machine) + time(job, machine)
                                <= deadlines.reading(machine, deadline(job, machine)));
    }

    /** A moment. */
    long deadline(int job, int machine) {
        return optional.get(job) ? Math.min(deadlines.stated(job), lastDeadline[machine]) : deadlines.stated(job);
    }

    /** A reading of the machine's clock. */
    long release(int job, int machine) {
        return Math.max(0, deadlines.reading(machine, instance.release(job)) - certainSetup[job]);
    }

    long time(int job, int machine) {
        return instance.time(job, machine) + certainSetup[job];
    }

    /** After the previous job, or -1. A job before itself stands for another of its class. */
    long setup(int machine, int previous, int job) {
        return Math.max(0, instance.setupTime(machine, previous, job) - certainSetup[job]);
    }

    /** Whether the machines would run any sequence of these jobs, which both can run, in the same way. */
    boolean areAlike(int machine, int other, int[] jobs) {
        return instance.readyTime(machine) == instance.readyTime(other)
                && instance.workingTime(machine).equals(instance.workingTime(other))
                && (!instance.hasSetups() || instance.setupTable(machine).equals(instance.setupTable(other)))
                && lastDeadline[machine] == lastDeadline[other]
                && Arrays.stream(jobs)
                        .allMatch(job -> time(job, machine) == time(job, other)
                                && setup(machine, -1, job) == setup(other, -1, job));
    }
}
