package org.lmaxsolver.explain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLists;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.lmaxsolver.Explanation;
import org.lmaxsolver.core.Instance;

/** The one implementation of {@link Explanation}: the jobs that force a bound, and the words for it. */
public record SubsetExplanation(Instance instance, List<Integer> jobs, List<Integer> machines, long lowerBound)
        implements Explanation {
    private static final int MOST_NAMES = 8;

    static SubsetExplanation of(Instance instance, int[] jobs, long lowerBound) {
        var jobSet = new BitSet();
        for (int job : jobs) {
            jobSet.set(job);
        }
        var machines = new BitSet();
        int unseen = instance.machineCount();
        for (int job = jobSet.nextSetBit(0); job >= 0 && unseen > 0; job = jobSet.nextSetBit(job + 1)) {
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                unseen -= machines.get(instance.eligibleMachine(job, k)) ? 0 : 1;
                machines.set(instance.eligibleMachine(job, k));
            }
        }
        return new SubsetExplanation(instance, listOf(jobSet), listOf(machines), lowerBound);
    }

    private static List<Integer> listOf(BitSet set) {
        var list = new IntArrayList(set.cardinality());
        for (int index = set.nextSetBit(0); index >= 0; index = set.nextSetBit(index + 1)) {
            list.add(index);
        }
        return IntLists.unmodifiable(list);
    }

    @Override
    public String sentence() {
        return sentence(amount -> instance.unit().isPresent() ? inWords(instance.toDuration(amount)) : "" + amount);
    }

    @Override
    public String sentence(LongFunction<String> amount) {
        if (jobs.isEmpty()) {
            return "No job has a due date, so none can be late.";
        }
        String outcome;
        if (lowerBound > 0 && instance.hasWeights()) {
            outcome = "has a weighted lateness of at least " + amount.apply(lowerBound) + ".";
        } else if (lowerBound > 0) {
            outcome = "ends at least " + amount.apply(lowerBound) + " late.";
        } else if (lowerBound < 0) {
            outcome = "ends at most " + amount.apply(-lowerBound) + " early.";
        } else {
            outcome = "ends no sooner than it is due.";
        }
        String jobNames = names(jobs, instance::jobName, "and");
        if (jobs.size() == 1) {
            String released = instance.release(jobs.get(0)) > 0 ? " once it is released" : "";
            return "Even if it goes first on " + names(machines, instance::machineName, "or") + released + ", job "
                    + jobNames + " " + outcome;
        }
        return "Jobs " + jobNames + " compete for " + names(machines, instance::machineName, "and")
                + ", and however they are arranged, one of them " + outcome;
    }

    private static String names(List<Integer> indices, IntFunction<String> name, String conjunction) {
        int shown = indices.size() <= MOST_NAMES ? indices.size() : MOST_NAMES - 2;
        var words = new ArrayList<String>();
        indices.subList(0, shown).forEach(index -> words.add(name.apply(index)));
        if (shown < indices.size()) {
            words.add((indices.size() - shown) + " others");
        }
        String last = words.remove(words.size() - 1);
        return words.isEmpty() ? last : String.join(", ", words) + " " + conjunction + " " + last;
    }

    private static String inWords(Duration duration) {
        var parts = new ArrayList<String>();
        if (duration.toHours() > 0) {
            parts.add(duration.toHours() + " h");
        }
        if (duration.toMinutesPart() > 0) {
            parts.add(duration.toMinutesPart() + " min");
        }
        var seconds = BigDecimal.valueOf(duration.toSecondsPart()).add(BigDecimal.valueOf(duration.toNanosPart(), 9));
        if (seconds.signum() > 0) {
            parts.add(seconds.stripTrailingZeros().toPlainString() + " s");
        }
        return String.join(" ", parts);
    }

    @Override
    public String toString() {
        return sentence();
    }
}
