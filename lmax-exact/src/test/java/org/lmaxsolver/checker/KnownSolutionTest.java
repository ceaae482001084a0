package org.lmaxsolver.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lmaxsolver.checker.Verdicts.reason;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.Shop;
import org.lmaxsolver.oracle.ShopBruteForce;

/** No step may rule out a solution that is known. Small numbers make its surplus exactly 0, where a slip of one shows. */
class KnownSolutionTest {
    private record Job(long time, long due) {}

    @Test
    void noProfitsDropAPairOfAnOptimalSchedule() {
        for (int seed = 0; seed < 400; seed++) {
            Shop shop = RandomShops.tiny(seed);
            var bruteForce = new ShopBruteForce(shop);
            int[][] sequences = bruteForce.optimalSequences();
            Instance instance = shop.instance();
            Random random = RandomShops.random(seed);
            for (int machine = 0; machine < sequences.length; machine++) {
                for (int job : sequences[machine]) {
                    String step = "sequences optional direct " + randomProfits(instance, random);
                    assertThat(reason(instance, bruteForce.optimum() + 1, step + " drop " + machine + " " + job))
                            .as("%s%n%s", shop, step)
                            .containsAnyOf("may be in a solution", "too fine");
                }
            }
        }
    }

    private static String randomProfits(Instance instance, Random random) {
        var step = new StringBuilder("profits");
        for (int job = 0; job < instance.jobCount(); job++) {
            step.append(" " + job + " " + (1 + random.nextInt(2)));
        }
        long longest = 1;
        for (int job = 0; job < instance.jobCount(); job++) {
            longest = Math.max(longest, instance.eligibleTime(job, 0));
        }
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            long grain = random.nextInt(3) == 0 ? Long.MAX_VALUE : 1 + longest / (1 + random.nextInt(12));
            step.append(" machine " + machine + " " + grain + " " + random.nextInt(7));
        }
        return step.toString();
    }

    @Test
    void noTableOfKindsMissesAPackingWithoutSlack() {
        for (int seed = 0; seed < 3_000; seed++) {
            Random random = RandomShops.random(seed);
            int machines = 1 + random.nextInt(3);
            List<Job> jobs = packedJobs(machines, random);
            Instance instance = Instance.identical(
                    jobs.stream().mapToLong(Job::time).toArray(),
                    jobs.stream().mapToLong(Job::due).toArray(),
                    machines);
            String argument = "packing 0 1 0 " + jobs.size() + " " + kinds(jobs, machines, random);

            assertThat(reason(instance, 1, argument))
                    .as("%s%n%s", jobs, argument)
                    .contains("can be shared out");
        }
    }

    /** By due date. Each machine has runs of equal jobs, and each run is due as it ends. */
    private static List<Job> packedJobs(int machines, Random random) {
        List<Job> jobs = new ArrayList<>();
        for (int machine = 0; machine < machines; machine++) {
            long end = 0;
            for (int runs = 1 + random.nextInt(3); runs > 0; runs--) {
                long time = 1 + random.nextInt(9);
                int count = 1 + random.nextInt(random.nextBoolean() ? 2 : 7);
                end += count * time;
                for (int k = 0; k < count; k++) {
                    jobs.add(new Job(time, end));
                }
            }
        }
        jobs.sort(Comparator.comparingLong(Job::due).thenComparingLong(Job::time));
        return jobs;
    }

    private static String kinds(List<Job> jobs, int machines, Random random) {
        int fluid = random.nextBoolean() ? 0 : random.nextInt(jobs.size());
        int rate = random.nextInt(3);
        int noise = 1 + random.nextInt(2) * 6;
        var kinds = new StringBuilder();
        var members = new StringBuilder();
        int count = 0;
        for (int job = fluid; job < jobs.size(); job++) {
            members.append(" " + count);
            if (job + 1 == jobs.size() || !jobs.get(job + 1).equals(jobs.get(job))) {
                kinds.append(" kind " + job + " " + (rate * jobs.get(job).time() + random.nextInt(noise) - noise / 2));
                count++;
            }
        }
        return "kinds " + fluid + " " + count + " " + random.nextInt(4) + " 1000000" + kinds + " members" + members
                + " rates" + (" " + rate).repeat(machines) + " prices";
    }
}
