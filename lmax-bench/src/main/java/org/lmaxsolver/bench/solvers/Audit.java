package org.lmaxsolver.bench.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.certificate.CertificateChecker;
import org.lmaxsolver.certificate.Verdict;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.oracle.ShopTrial;

/** Checks that take nothing on a solver's word. */
public final class Audit {
    private Audit() {}

    /**
     * The objective of a schedule, from its sequences and the instance's own times, setups and breaks.
     *
     * @throws IllegalStateException if a job is missing, repeated or on a machine that cannot run it, or the schedule
     *     states another value or end
     */
    public static long recompute(Instance instance, Schedule schedule) {
        int[] runs = new int[instance.jobCount()];
        long worst = Long.MIN_VALUE;
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            var timing = new ShopAudit(instance, schedule, machine);
            for (int job : schedule.sequence(machine)) {
                if (!instance.canRun(job, machine)) {
                    throw new IllegalStateException("job " + job + " cannot run on machine " + machine);
                }
                runs[job]++;
                long end = timing.run(job);
                if (end != schedule.end(job)) {
                    throw new IllegalStateException(
                            "job " + job + " is said to end at " + schedule.end(job) + ", but its order gives " + end);
                }
                worst = instance.hasDue(job)
                        ? Math.max(worst, Instances.weighted(instance, job, end - instance.due(job)))
                        : worst;
            }
        }
        for (int job = 0; job < runs.length; job++) {
            if (runs[job] != 1) {
                throw new IllegalStateException("job " + job + " runs " + runs[job] + " times");
            }
        }
        long value = worst == Long.MIN_VALUE ? 0 : worst;
        if (value != schedule.objective()) {
            throw new IllegalStateException("the schedule states " + schedule.objective() + " but gives " + value);
        }
        return value;
    }

    /**
     * What is wrong with a certificate or its checker. It must hold as it is, and fail both with its claim raised past
     * a value that some schedule achieves, and with the due dates put off until that schedule beats the claim.
     */
    public static List<String> certificateFaults(Instance instance, Certificate certificate, long achieved) {
        List<String> faults = new ArrayList<>();
        long claim = certificate.lowerBound();
        Verdict verdict = CertificateChecker.check(instance, certificate);
        if (!verdict.valid()) {
            faults.add("the certificate for " + claim + " is rejected: " + verdict.reason());
        }
        if (claim > achieved) {
            faults.add("the certificate claims " + claim + ", but a schedule has " + achieved);
        }
        if (CertificateChecker.check(instance, ShopTrial.withClaim(certificate, achieved + 1))
                .valid()) {
            faults.add("the certificate is accepted with the false claim " + (achieved + 1));
        }
        long delay = achieved - claim + 1;
        if (delay > 0 && canDelayDueDates(instance, delay)) {
            Instance easier = instance.withDueDates(IntStream.range(0, instance.jobCount())
                    .mapToLong(job -> instance.due(job) + (instance.hasDue(job) ? delay : 0))
                    .toArray());
            if (CertificateChecker.check(easier, certificate).valid()) {
                faults.add("the certificate for " + claim + " is accepted with all due dates " + delay + " later");
            }
        }
        return faults;
    }

    private static boolean canDelayDueDates(Instance instance, long delay) {
        long latest = Long.MIN_VALUE;
        for (int job = 0; job < instance.jobCount(); job++) {
            latest = instance.hasDue(job) ? Math.max(latest, instance.due(job)) : latest;
        }
        return latest != Long.MIN_VALUE && latest <= Instance.MAX_VALUE - delay;
    }
}
