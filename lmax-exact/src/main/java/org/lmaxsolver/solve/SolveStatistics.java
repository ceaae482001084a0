package org.lmaxsolver.solve;

import java.time.Duration;
import java.util.Map;
import org.lmaxsolver.Statistics;

/** The one implementation of {@link Statistics}. */
public record SolveStatistics(
        Duration elapsed,
        Duration timeToFirstSchedule,
        Duration timeToBestSchedule,
        long work,
        long nodes,
        Map<String, Long> heuristicValues)
        implements Statistics {}
