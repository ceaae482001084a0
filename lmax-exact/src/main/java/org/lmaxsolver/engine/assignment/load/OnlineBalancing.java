package org.lmaxsolver.engine.assignment.load;

import java.util.Arrays;
import org.lmaxsolver.engine.assignment.model.JobChoices;
import org.lmaxsolver.engine.assignment.model.MachineTypes;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * A schedule and weights from one pass over very many jobs. Each job goes where it is cheapest, and makes that type
 * dearer, so the weights settle where the loads grow alike. The jobs come in scattered runs of the caller's table, which
 * is fast to read and yet makes any stretch of the pass a fair sample.
 */
public final class OnlineBalancing {
    private static final int RUN = 64;
    /** A prime above any count of runs, so that steps of it visit each run once. */
    private static final long SCATTER = 2_654_435_761L;

    /** Over the pass a weight grows by e to this power times the root of the jobs on a machine. */
    private static final double GROWTH = 1.5;
    /** The weights are averaged over so many moments, less the first few. */
    private static final int READINGS = 256;

    private static final int UNSETTLED_READINGS = 32;
    /** No weight grows beyond this, so that every price is finite. */
    private static final double HEAVIEST = 1e100;

    private final Reduction reduction;
    private final MachineTypes types;
    private final WorkMeter meter;
    private final JobChoices options;
    private final double[] weight;
    /** How much a unit of time raises a type's weight. */
    private final double[] rise;

    private final long[] typeOf;
    private final long[] timeOf;
    private final LoadWeights settled;

    /** The reduction is not on the clocks. */
    public OnlineBalancing(Reduction reduction, WorkMeter meter) {
        this.reduction = reduction;
        this.meter = meter;
        types = reduction.types();
        options = new JobChoices(reduction);
        weight = new double[types.count()];
        settled = new LoadWeights(reduction, reduction.jobCount());
        settled.setFromSpeeds(reduction, meter);
        Arrays.setAll(weight, settled::relative);
        double rate = GROWTH / Math.sqrt((double) reduction.jobCount() / reduction.machineCount()) / meanTime();
        rise = new double[weight.length];
        for (int type = 0; type < weight.length; type++) {
            rise[type] = rate / types.size(type);
            weight[type] = Math.min(HEAVIEST, weight[type] * Math.exp(rate * reduction.ready(types.leader(type))));
        }
        long[] typeOfCaller = new long[reduction.callerJobCount()];
        long[] timeOfCaller = new long[typeOfCaller.length];
        assignAll(typeOfCaller, timeOfCaller);
        typeOf = reduction.byJob(typeOfCaller);
        timeOf = reduction.byJob(timeOfCaller);
    }

    private double meanTime() {
        double total = 0;
        int count = 0;
        for (int job = 0; job < reduction.jobCount(); job += 1 + reduction.jobCount() / 2_000, count++) {
            reduction.read(job, options);
            total += options.time(cheapest());
        }
        return Math.max(1, total / count);
    }

    private void assignAll(long[] typeOfCaller, long[] timeOfCaller) {
        int runs = (typeOfCaller.length + RUN - 1) / RUN;
        double[] logarithms = new double[weight.length];
        for (int reading = 0, run = 0; reading < READINGS; reading++) {
            for (; run < (long) runs * (reading + 1) / READINGS; run++) {
                int first = (int) (run * SCATTER % runs) * RUN;
                assignRun(first, typeOfCaller, timeOfCaller);
            }
            double least = Arrays.stream(weight).min().orElseThrow();
            for (int type = 0; type < weight.length; type++) {
                weight[type] = Math.min(HEAVIEST, weight[type] / least);
                logarithms[type] += reading < UNSETTLED_READINGS ? 0 : Math.log(weight[type]);
            }
            meter.spend(Cost.FETCH * weight.length);
        }
        for (int type = 0; type < weight.length; type++) {
            settled.setLogarithm(type, logarithms[type] / (READINGS - UNSETTLED_READINGS));
        }
        settled.refresh();
    }

    private void assignRun(int first, long[] typeOfCaller, long[] timeOfCaller) {
        for (int number = first; number < Math.min(typeOfCaller.length, first + RUN); number++) {
            if (reduction.jobOfCaller(number) >= 0) {
                reduction.readCallerJob(number, options);
                int choice = cheapest();
                int type = options.type(choice);
                typeOfCaller[number] = type;
                timeOfCaller[number] = options.time(choice);
                weight[type] = Math.min(HEAVIEST, weight[type] * (1 + rise[type] * options.time(choice)));
            }
        }
        meter.spend(RUN * (Cost.VISIT + Cost.COMPARE * options.count()));
    }

    private int cheapest() {
        int choice = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < options.count(); k++) {
            double price = options.time(k) * weight[options.type(k)];
            choice = price < least ? k : choice;
            least = price < least ? price : least;
        }
        return choice;
    }

    public RoundedSchedule schedule() {
        var schedule = new FirstFree(reduction);
        for (int job = 0; job < typeOf.length; job++) {
            schedule.append(job, (int) typeOf[job], timeOf[job]);
            meter.spend(Cost.VISIT);
        }
        return schedule.finish(0, settled);
    }

    /** The weights' bound on the prefix that the schedule loads most. Pairs that miss the target are left out. */
    public LoadBound bound(long target) {
        double perUnitOfTime = 0;
        for (int type = 0; type < weight.length; type++) {
            perUnitOfTime += types.size(type) * settled.relative(type);
        }
        double work = 0;
        double peak = Double.NEGATIVE_INFINITY;
        int prefix = 1;
        for (int job = 0; job < typeOf.length; job++) {
            work += timeOf[job] * settled.relative((int) typeOf[job]);
            double excess = work - perUnitOfTime * reduction.commonDue(job);
            prefix = excess > peak ? job + 1 : prefix;
            peak = Math.max(peak, excess);
        }
        meter.spend(Cost.COMPARE * typeOf.length);
        return new LoadBound(reduction, settled, prefix, target, meter);
    }
}
