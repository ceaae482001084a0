package com.example.embed;

import java.time.Duration;
import org.lmaxsolver.Result;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** Solves a small instance, with a heuristic of its own plugged in. */
public final class Main {
    private static final String HEURISTIC = "fastest machine";

    private Main() {}

    public static void main(String[] args) {
        var builder = Instance.builder().machines("Laser", "Punch");
        builder.job("Bracket").due(4).times(3, 5);
        builder.job("Panel").due(6).times(4, 6);
        builder.job("Hinge").due(7).times(4, 2);
        builder.job("Cover").due(8).times(5, 8);
        Instance instance = builder.build();
        SolverOptions options = SolverOptions.builder()
                .timeLimit(Duration.ofSeconds(5))
                .addHeuristic(HEURISTIC, Main::fastestMachine)
                .build();

        Result result = Solver.solve(instance, options);

        Schedule schedule = result.schedule();
        System.out.println(result.status() + ", maximum lateness " + schedule.maxLateness());
        System.out.println(
                HEURISTIC + " reached " + result.statistics().heuristicValues().get(HEURISTIC));
        for (int job = 0; job < instance.jobCount(); job++) {
            String machine = instance.machineName(schedule.machineOf(job));
            System.out.println(instance.jobName(job) + " starts at " + schedule.start(job) + " on " + machine);
        }
    }

    /** Puts each job where it runs fastest, however busy that machine is. */
    private static Schedule fastestMachine(Instance instance) {
        int[] machineOfJob = new int[instance.jobCount()];
        for (int job = 0; job < instance.jobCount(); job++) {
            int fastest = 0;
            for (int k = 1; k < instance.eligibleCount(job); k++) {
                if (instance.eligibleTime(job, k) < instance.eligibleTime(job, fastest)) {
                    fastest = k;
                }
            }
            machineOfJob[job] = instance.eligibleMachine(job, fastest);
        }
        return Schedule.of(instance, machineOfJob);
    }
}
