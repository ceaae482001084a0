package org.lmaxsolver.explain;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.core.JobBuilder;
import org.lmaxsolver.core.MachineBuilder;
import org.lmaxsolver.core.SetupTable;
import org.lmaxsolver.core.SetupTableBuilder;
import org.lmaxsolver.engine.runtime.StepBudget;

/** Makes the instance of a subset of the jobs, with setups that are shortened by {@link Detours}. */
final class SubsetInstances {
    private static final int STEPS_PER_PAIR = 8;
    private static final int STEPS_PER_BREAK = 20;
    /** Shifts are laid out afresh over four centuries of clock changes. */
    private static final int STEPS_PER_SHIFTS = 50_000;

    private SubsetInstances() {}

    /** Empty if the budget, which only setups and breaks draw on, is spent first. */
    static Optional<Instance> of(Instance instance, int[] jobs, StepBudget budget) {
        InstanceBuilder builder = Instance.builder();
        if (instance.hasBreaks()) {
            instance.unit().ifPresent(builder::unit);
            instance.start().ifPresent(builder::start);
        }
        boolean anyShifts = false;
        for (int machine = 0; machine < instance.machineCount() && !budget.isSpent(); machine++) {
            MachineBuilder copy = builder.machine(instance.machineName(machine))
                    .speed(instance.speed(machine))
                    .readyAt(instance.readyTime(machine));
            instance.machineFamily(machine).ifPresent(copy::family);
            instance.workingTime(machine).shifts().ifPresent(copy::shifts);
            anyShifts |= instance.workingTime(machine).shifts().isPresent();
            long[] breaks = instance.workingTime(machine).listedBreaks();
            budget.spend((long) STEPS_PER_BREAK * breaks.length);
            for (int at = 0; at < breaks.length && !budget.isSpent(); at += 2) {
                copy.closed(breaks[at], breaks[at + 1]);
            }
        }
        budget.spend(anyShifts ? STEPS_PER_SHIFTS : 0);
        if (budget.isSpent()) {
            return Optional.empty();
        }
        for (int job : jobs) {
            addJob(builder, instance, job);
        }
        if (instance.hasSetups()) {
            addSetups(builder, instance, jobs, budget);
        }
        return budget.isSpent() ? Optional.empty() : Optional.of(builder.build());
    }

    private static void addJob(InstanceBuilder builder, Instance instance, int job) {
        JobBuilder copy = builder.job(instance.jobName(job)).due(instance.due(job));
        if (instance.hasReleases()) {
            copy.release(instance.release(job));
        }
        if (instance.hasSpeeds()) {
            copy.time(instance.work(job));
            if (instance.pinnedMachine(job) >= 0) {
                copy.pin(instance.machineName(instance.pinnedMachine(job)));
            }
        } else {
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                copy.time(instance.machineName(instance.eligibleMachine(job, k)), instance.eligibleTime(job, k));
            }
        }
    }

    private static void addSetups(InstanceBuilder builder, Instance instance, int[] jobs, StepBudget budget) {
        boolean[] inSubset = new boolean[instance.jobCount()];
        IntStream.of(jobs).forEach(job -> inSubset[job] = true);
        for (int job = 0; job < inSubset.length; job++) {
            budget.spend(STEPS_PER_PAIR + (long) instance.eligibleCount(job));
        }
        if (budget.isSpent()) {
            return;
        }
        long[] own = Detours.ownSetups(instance, jobs, inSubset);
        for (int index = 0; index < jobs.length; index++) {
            JobBuilder copy = builder.editJob(instance.jobName(jobs[index])).setup(own[index]);
            instance.family(jobs[index]).ifPresent(copy::family);
        }
        List<String> families = IntStream.of(jobs)
                .mapToObj(instance::family)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        for (int machine = 0; machine < instance.machineCount() && !budget.isSpent(); machine++) {
            if (instance.setupTable(machine).isPresent()) {
                addTable(builder, instance, machine, families, inSubset, budget);
            }
        }
    }

    private static void addTable(
            InstanceBuilder builder,
            Instance instance,
            int machine,
            List<String> families,
            boolean[] inSubset,
            StepBudget budget) {
        SetupTable table = instance.setupTable(machine).orElseThrow();
        int[] wanted = IntStream.concat(
                        families.stream().mapToInt(table::indexOf),
                        instance.machineFamily(machine).stream().mapToInt(table::indexOf))
                .filter(index -> index >= 0)
                .distinct()
                .toArray();
        budget.spend(STEPS_PER_PAIR * (inSubset.length + (long) wanted.length * wanted.length));
        if (wanted.length == 0 || budget.isSpent()) {
            return;
        }
        var detours = new Detours(table);
        for (int job = 0; job < inSubset.length; job++) {
            if (!inSubset[job] && instance.canRun(job, machine)) {
                detours.addJobLeftOut(instance.family(job).orElseThrow(), instance.time(job, machine));
            }
        }
        String[] names = IntStream.of(wanted).mapToObj(table.families()::get).toArray(String[]::new);
        long[][] changeovers = new long[wanted.length][];
        Arrays.setAll(changeovers, from -> detours.from(wanted[from], wanted, budget));
        SetupTableBuilder copy =
                builder.setupTable(names).on(instance.machineName(machine)).times(changeovers);
        long[] initial = detours.from(Detours.INITIAL, wanted, budget);
        for (int to = 0; to < names.length; to++) {
            copy.initial(names[to], initial[to]);
        }
    }
}
