package org.lmaxsolver.heuristics;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;

/** The heuristics as they are defined, with no thought for speed. An assignment holds -1 for an unplaced job. */
final class LiteralRules {
    private final Instance instance;
    private final int machines;
    private final List<Integer> jobs;
    private final List<Integer> byDueDate;

    LiteralRules(Instance instance) {
        this.instance = instance;
        machines = instance.machineCount();
        jobs = IntStream.range(0, instance.jobCount()).boxed().toList();
        byDueDate =
                jobs.stream().sorted(Comparator.comparingLong(instance::due)).toList();
    }

    int[] edd() {
        return placeAll(empty(), byDueDate);
    }

    int[] lpt() {
        return placeAll(empty(), order(0));
    }

    int[] a(double... rValues) {
        return best(DoubleStream.of(rValues)
                .mapToObj(r -> placeAll(empty(), order(r)))
                .toList());
    }

    int[] b(double... rValues) {
        return best(DoubleStream.of(rValues).mapToObj(this::insertAll).toList());
    }

    int[] s(double... betaValues) {
        return best(DoubleStream.of(betaValues).mapToObj(this::placeByGap).toList());
    }

    int[] sa(double[] rValues, double[] betaValues) {
        return best(List.of(a(rValues), s(betaValues)));
    }

    int[] c(int[] start) {
        int[] current = start;
        for (int[] next = start; next != null; next = firstImprovement(current)) {
            current = next;
        }
        return current;
    }

    long optimum() {
        return optimum(empty(), 0);
    }

    long maxLateness(int[] plan) {
        return jobs.stream().mapToLong(job -> lateness(plan, job)).max().orElseThrow();
    }

    private long optimum(int[] plan, int job) {
        if (job == plan.length) {
            return maxLateness(plan);
        }
        return eligible(job).stream()
                .mapToLong(machine -> optimum(with(plan, job, machine), job + 1))
                .min()
                .orElseThrow();
    }

    private int[] insertAll(double r) {
        int[] plan = empty();
        for (int job : order(r)) {
            Comparator<Integer> byLateness =
                    Comparator.comparingLong(machine -> machineLateness(with(plan, job, machine), machine));
            plan[job] = instance.hasDue(job)
                    ? eligible(job).stream().sorted(byLateness).toList().get(0)
                    : byFinish(plan, job).get(0);
        }
        return plan;
    }

    private int[] placeByGap(double beta) {
        int[] plan = empty();
        List<Integer> unplaced = new ArrayList<>(jobs);
        BigDecimal share = BigDecimal.valueOf(beta).multiply(BigDecimal.valueOf(jobs.size()));
        while (BigDecimal.valueOf(unplaced.size()).compareTo(share) > 0) {
            int chosen = -1;
            long chosenGap = -1;
            long chosenBest = 0;
            for (int job : unplaced) {
                List<Integer> ranked = byFinish(plan, job);
                long best = finish(plan, job, ranked.get(0));
                long gap = ranked.size() == 1 ? Long.MAX_VALUE : finish(plan, job, ranked.get(1)) - best;
                if (gap > chosenGap || (gap == chosenGap && best < chosenBest)) {
                    chosen = job;
                    chosenGap = gap;
                    chosenBest = best;
                }
            }
            plan[chosen] = byFinish(plan, chosen).get(0);
            unplaced.remove(Integer.valueOf(chosen));
        }
        return placeAll(plan, order(0).stream().filter(unplaced::contains).toList());
    }

    private int[] firstImprovement(int[] plan) {
        long worst = maxLateness(plan);
        int latest = jobs.stream()
                .filter(job -> lateness(plan, job) == worst)
                .findFirst()
                .orElseThrow();
        int source = plan[latest];
        List<Integer> sequence = sequence(plan, source);
        for (int target = 0; target < machines; target++) {
            for (int job : sequence.subList(0, sequence.indexOf(latest) + 1)) {
                if (target == source || !instance.canRun(job, target)) {
                    continue;
                }
                int[] moved = with(plan, job, target);
                List<int[]> trials = new ArrayList<>();
                trials.add(moved);
                for (int partner : sequence(plan, target)) {
                    if (instance.canRun(partner, source)) {
                        trials.add(with(moved, partner, source));
                    }
                }
                for (int[] trial : trials) {
                    if (machineLateness(trial, source) < worst && machineLateness(trial, target) < worst) {
                        return trial;
                    }
                }
            }
        }
        return null;
    }

    private List<Integer> order(double r) {
        Comparator<Integer> undatedLast = Comparator.comparing(job -> r > 0 && !instance.hasDue(job));
        Comparator<Integer> byKey = (one, other) -> keyTimesCount(one, r)
                .multiply(count(other))
                .compareTo(keyTimesCount(other, r).multiply(count(one)));
        return jobs.stream().sorted(undatedLast.thenComparing(byKey)).toList();
    }

    private BigDecimal keyTimesCount(int job, double r) {
        BigDecimal weight = BigDecimal.valueOf(r);
        BigDecimal sum = eligible(job).stream()
                .map(machine -> BigDecimal.valueOf(instance.time(job, machine)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return weight.multiply(BigDecimal.valueOf(instance.due(job)))
                .multiply(count(job))
                .subtract(BigDecimal.ONE.subtract(weight).multiply(sum));
    }

    private BigDecimal count(int job) {
        return BigDecimal.valueOf(eligible(job).size());
    }

    private int[] placeAll(int[] plan, List<Integer> order) {
        for (int job : order) {
            plan[job] = byFinish(plan, job).get(0);
        }
        return plan;
    }

    private List<Integer> byFinish(int[] plan, int job) {
        return eligible(job).stream()
                .sorted(Comparator.comparingLong(machine -> finish(plan, job, machine)))
                .toList();
    }

    private long finish(int[] plan, int job, int machine) {
        long load = instance.readyTime(machine);
        for (int other = 0; other < plan.length; other++) {
            load += plan[other] == machine ? instance.time(other, machine) : 0;
        }
        return load + instance.time(job, machine);
    }

    private long machineLateness(int[] plan, int machine) {
        long worst = Long.MIN_VALUE;
        for (int job : sequence(plan, machine)) {
            worst = Math.max(worst, lateness(plan, job));
        }
        return worst;
    }

    private long lateness(int[] plan, int job) {
        long end = instance.readyTime(plan[job]);
        for (int earlier : byDueDate) {
            end += plan[earlier] == plan[job] ? instance.time(earlier, plan[job]) : 0;
            if (earlier == job) {
                break;
            }
        }
        return instance.hasDue(job) ? end - instance.due(job) : Long.MIN_VALUE;
    }

    private List<Integer> sequence(int[] plan, int machine) {
        return byDueDate.stream().filter(job -> plan[job] == machine).toList();
    }

    private List<Integer> eligible(int job) {
        List<Integer> eligible = new ArrayList<>();
        for (int machine = 0; machine < machines; machine++) {
            if (instance.canRun(job, machine)) {
                eligible.add(machine);
            }
        }
        return eligible;
    }

    private int[] best(List<int[]> plans) {
        return plans.stream()
                .reduce((kept, next) -> maxLateness(next) < maxLateness(kept) ? next : kept)
                .orElseThrow();
    }

    private int[] empty() {
        int[] plan = new int[jobs.size()];
        Arrays.fill(plan, -1);
        return plan;
    }

    private static int[] with(int[] plan, int job, int machine) {
        int[] changed = plan.clone();
        changed[job] = machine;
        return changed;
    }
}
