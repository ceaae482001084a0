package org.lmaxsolver.engine;

import java.util.ArrayList;
import java.util.List;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.model.Board;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.model.Reduction;
import org.lmaxsolver.engine.model.Rng;
import org.lmaxsolver.heuristics.EarliestDueDate;

/**
 * Closes the gap between a schedule and the bound. It reduces the instance, opens with LR I ({@link Balancing}), and
 * then lets these share the threads:
 *
 * <ul>
 *   <li>{@link Climb} raises the bound by LR II;
 *   <li>{@link Improvement} anneals the best schedule, or {@link WindowSearch} does where the jobs are too many;
 *   <li>each {@link Attempt} looks for a schedule that meets a target at or near the bound;
 *   <li>{@link Exploration} searches the attempts' trees, to refute their targets;
 *   <li>{@link Enumeration} settles small instances whose times are too fine for the tables.
 * </ul>
 */
public final class Engine {
    /** More threads than this would add memory, but little speed. */
    private static final int MOST_THREADS = 64;

    private static final long HEAP_PER_THREAD = 128L << 20;

    private Engine() {}

    /** Works until the supervisor says stop. At least one job must have a due date. */
    public static void run(Instance instance, Schedule incumbent, EngineSettings settings, Supervisor supervisor) {
        try {
            var pace = new Pace(supervisor, settings.checking());
            var reduction = new Reduction(instance, pace);
            var context =
                    new Context(reduction, new Board(reduction, incumbent, supervisor, pace), settings, supervisor);
            pace.poll();
            var balancing = new Balancing(context);
            balancing.open();
            pace.poll();
            int threads = Math.min(settings.threads(), affordableThreads());
            new Scheduler(activities(context, balancing, threads, pace), supervisor)
                    .run(threads, balancing.pace.spent());
        } catch (Pace.Stop stop) {
            // The supervisor already has all that was found.
        }
    }

    private static int affordableThreads() {
        return (int) Math.max(2, Math.min(MOST_THREADS, Runtime.getRuntime().maxMemory() / HEAP_PER_THREAD));
    }

    private static List<Activity> activities(Context context, Balancing balancing, int threads, Pace pace) {
        var seeds = new Rng(context.settings().seed());
        var ladder = new Ladder(context.reduction(), balancing.draft().weights());
        List<Activity> activities = new ArrayList<>();
        if (!ladder.reachesAllJobs()) {
            activities.add(new WindowSearch(context, balancing, new Rng(seeds.nextLong())));
            activities.add(balancing);
        } else if (context.settings().localSearch()) {
            Rung whole = ladder.top(pace);
            int[] start = balancing.draft().machineOf();
            activities.add(new Improvement(context, whole.problem, whole.prices, start, new Rng(seeds.nextLong())));
        }
        if (ladder.reachesAllJobs() && Enumeration.suits(ladder.top(pace))) {
            activities.add(new Enumeration(context, ladder.top(pace)));
        }
        var climb = new Climb(context, ladder);
        activities.add(climb);
        int attempts = ladder.reachesAllJobs() ? Math.max(2, threads) : 1;
        for (int rank = 0; rank < attempts; rank++) {
            var aim = new Aim(context.board(), rank, ladder.top(pace));
            var attempt = new Attempt(context, ladder, climb, aim, new Rng(seeds.nextLong()));
            activities.add(attempt);
            for (int k = 0; k < threads && rank < 2; k++) {
                activities.add(new Exploration(context, attempt, threads));
            }
        }
        return activities;
    }

    /** Offers certificates, on this thread, until they stop rising or the supervisor says stop. */
    public static void certify(Instance instance, Supervisor supervisor) {
        try {
            var pace = new Pace(supervisor, false);
            Schedule anySchedule = new EarliestDueDate().schedule(instance, supervisor::shouldStop);
            pace.poll();
            var reduction = new Reduction(instance, pace);
            var board = new Board(reduction, anySchedule, supervisor, pace);
            var context = new Context(reduction, board, new EngineSettings(1, 0, false, false), supervisor);
            var balancing = new Balancing(context);
            balancing.open();
            var ladder = new Ladder(reduction, balancing.draft().weights());
            var climb = new Climb(context, ladder);
            List<Activity> activities = ladder.reachesAllJobs() ? List.of(climb) : List.of(climb, balancing);
            new Scheduler(activities, supervisor).run(1, 0);
        } catch (Pace.Stop stop) {
            // The supervisor already has all that was found.
        }
    }
}
