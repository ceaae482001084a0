package org.lmaxsolver.engine.assignment.kind;

import java.util.Arrays;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * LR II on a {@link KindProblem}, with one profit for each kind. A schedule that meets the target earns the profit of
 * every job and the demand of the fluid ones, and no machine earns more than its table says. The same holds from any
 * stage, with the time that each machine has left.
 */
public final class KindBound {
    private final KindProblem problem;
    private final int shift;
    private final KindTable[] tables;
    private final long[] profit;
    private final long[] demand;
    private final long[] scratch;

    /** The tables get about so many cells at most. */
    public KindBound(KindProblem problem, long mostCells, WorkMeter meter) {
        this.problem = problem;
        double cells = exactCells(problem);
        shift = cells <= mostCells ? 0 : Math.getExponent(cells / mostCells) + 1;
        tables = new KindTable[problem.types().count()];
        Arrays.setAll(tables, type -> new KindTable(problem, type, shift, meter));
        scratch =
                new long[Arrays.stream(tables).mapToInt(KindTable::width).max().orElse(0)];
        profit = new long[problem.kindCount()];
        demand = new long[profit.length + 1];
    }

    private static double exactCells(KindProblem problem) {
        double cells = 0;
        for (int type = 0; type < problem.types().count(); type++) {
            cells += KindTable.exactCells(problem, type);
        }
        return cells;
    }

    int shift() {
        return shift;
    }

    KindProblem problem() {
        return problem;
    }

    /** Fills the tables, and returns what the machines can earn beyond the demand. Below 0, the target is refuted. */
    long evaluate(double[] profits, WorkMeter meter) {
        long limit = 4 * WholeWeights.ALL_WORTH / problem.kinds().jobCount() / problem.machineCount();
        demand[0] = problem.fluidDemand();
        for (int kind = 0; kind < profit.length; kind++) {
            profit[kind] = Math.max(-limit, Math.min(limit, (long) profits[kind]));
            demand[kind + 1] = demand[kind] + profit[kind] * problem.jobsOf(kind);
        }
        long surplus = -demand[profit.length];
        for (int type = 0; type < tables.length; type++) {
            meter.spend(Cost.MOVE * profit.length + tables[type].fill(profit, scratch));
            surplus += problem.types().size(type) * earnings(profit.length, type, Long.MAX_VALUE);
        }
        return surplus;
    }

    /** After {@link #evaluate}: how many more jobs of each kind the machines take than there are. */
    void subgradient(double[] into) {
        Arrays.setAll(into, kind -> -problem.jobsOf(kind));
        for (int type = 0; type < tables.length; type++) {
            tables[type].countBest(problem.types().size(type), into);
        }
    }

    long earnings(int stage, int type, long moment) {
        return tables[type].earnings(stage, moment);
    }

    /** What the jobs before the stage are worth. */
    long demand(int stage) {
        return demand[stage];
    }

    long profit(int kind) {
        return profit[kind];
    }
}
