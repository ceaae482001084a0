package org.lmaxsolver;

import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.heuristics.Heuristic;

/** When a solve stops and what it returns. Immutable; each option is described on the {@link Builder}. */
public final class SolverOptions {
    private static final int MAX_THREADS = 1024;
    private static final long LEAST_PROOF_BYTES = 1_000;

    /** A private copy, which nothing changes. */
    private final Builder values;

    private SolverOptions(Builder values) {
        this.values = values;
    }

    /** Starts from the defaults: 10 seconds, one thread, a fixed seed, and the default goals. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts from these options. */
    public Builder toBuilder() {
        return new Builder(values);
    }

    /** Returns the goals that were listed, which are none if the default applies. */
    public List<Goal> goals() {
        return values.goals;
    }

    /** Returns the stall limit, if one was set. */
    public Optional<Duration> stallLimit() {
        return values.stallLimit;
    }

    /** Returns the time limit. */
    public Duration timeLimit() {
        return values.timeLimit;
    }

    /** Returns the number of threads. */
    public int threads() {
        return values.threads;
    }

    /** Returns the seed. */
    public long seed() {
        return values.seed;
    }

    /** Returns the work limit, which is {@code Long.MAX_VALUE} if none was set. */
    public long workLimit() {
        return values.workLimit;
    }

    /** Returns the target, if one was set. */
    public OptionalLong target() {
        return values.target;
    }

    /** Returns the gap that is good enough. */
    public long gap() {
        return values.gap;
    }

    /** Returns the added heuristics by name, in the order of adding. */
    public Map<String, Heuristic> heuristics() {
        return Collections.unmodifiableMap(values.heuristics);
    }

    /** Returns the warm start, if one was set. */
    public Optional<Schedule> warmStart() {
        return values.warmStart;
    }

    /** Returns the cancellation, if one was set. */
    public Optional<Cancellation> cancellation() {
        return values.cancellation;
    }

    /** Returns the listener, if one was set. */
    public Optional<Consumer<? super Progress>> listener() {
        return values.listener;
    }

    /** Returns whether the goals after the first are pursued. */
    public boolean polish() {
        return values.polish;
    }

    /** Returns whether an explanation is wanted. */
    public boolean explain() {
        return values.explain;
    }

    /** Returns whether a certificate is wanted. */
    public boolean certificate() {
        return values.certificate;
    }

    /** Returns whether a proof is wanted. */
    public boolean proof() {
        return values.proof;
    }

    /** Returns the most bytes that a proof may have. */
    public long proofSizeLimit() {
        return values.proofSizeLimit;
    }

    /** Returns whether the solver checks itself. */
    public boolean checking() {
        return values.checking;
    }

    /** Collects options, and refuses a value out of range with an {@link IllegalArgumentException}. */
    public static final class Builder {
        private List<Goal> goals = List.of();
        private Optional<Duration> stallLimit = Optional.empty();
        private Duration timeLimit = Duration.ofSeconds(10);
        private int threads = 1;
        private long seed = 1;
        private long workLimit = Long.MAX_VALUE;
        private OptionalLong target = OptionalLong.empty();
        private long gap;
        private final Map<String, Heuristic> heuristics = new LinkedHashMap<>();
        private Optional<Schedule> warmStart = Optional.empty();
        private Optional<Cancellation> cancellation = Optional.empty();
        private Optional<Consumer<? super Progress>> listener = Optional.empty();
        private boolean polish = true;
        private boolean explain;
        private boolean certificate;
        private boolean proof;
        private long proofSizeLimit = 256L << 20;
        private boolean checking;

        private Builder() {}

        private Builder(Builder other) {
            goals = other.goals;
            stallLimit = other.stallLimit;
            timeLimit = other.timeLimit;
            threads = other.threads;
            seed = other.seed;
            workLimit = other.workLimit;
            target = other.target;
            gap = other.gap;
            heuristics.putAll(other.heuristics);
            warmStart = other.warmStart;
            cancellation = other.cancellation;
            listener = other.listener;
            polish = other.polish;
            explain = other.explain;
            certificate = other.certificate;
            proof = other.proof;
            proofSizeLimit = other.proofSizeLimit;
            checking = other.checking;
        }

        /**
         * Says what to make least, in order: each goal among the plans that are best for those before it, or within
         * their {@linkplain Goal#withTolerance(long) tolerances}. Listed goals use the whole time limit unless they are
         * proved. The target, the gap, the status and the listener all speak of the first.
         *
         * <p>With no goals, the list is the maximum lateness, the total tardiness and the setup time. After a warm
         * start it is the maximum lateness, the moved jobs and the total tardiness. The later goals of these two lists
         * get an effort that follows the size of the instance, from a millisecond to a few seconds.
         */
        public Builder goals(Goal... inOrder) {
            List<Goal> listed = List.of(inOrder);
            var names = new HashSet<String>();
            for (Goal goal : listed) {
                if (!names.add(goal.name())) {
                    throw new IllegalArgumentException("the goal " + goal.name() + " is listed twice");
                }
            }
            goals = listed;
            return this;
        }

        /**
         * Ends the search for a goal once it has found no better schedule for this long. The next goal then has its
         * turn. If that ends the first goal's search, the stop reason is {@link StopReason#TIME_LIMIT}.
         */
        public Builder stallLimit(Duration limit) {
            require(limit.compareTo(Duration.ZERO) > 0, "the stall limit", limit, "more than zero");
            stallLimit = Optional.of(limit);
            return this;
        }

        /**
         * Limits the whole solve, with later goals, certificate and explanation. A first schedule is built however short the
         * limit is, and no limit is too long.
         */
        public Builder timeLimit(Duration limit) {
            require(!limit.isNegative(), "the time limit", limit, "zero or more");
            timeLimit = limit;
            return this;
        }

        /** Sets how many threads may work, the calling one included, from 1 to 1024. */
        public Builder threads(int count) {
            require(count >= 1 && count <= MAX_THREADS, "the number of threads", count, "from 1 to " + MAX_THREADS);
            threads = count;
            return this;
        }

        /** Seeds the random choices. On one thread, a solve that the clock does not cut short repeats exactly. */
        public Builder seed(long value) {
            seed = value;
            return this;
        }

        /**
         * Stops the search after this much effort, as well as at the time limit. A unit is roughly a microsecond, but is
         * counted without the clock, so on one thread the same limit gives the same result on any computer.
         * Listed goals share it. The default's later goals add a small part to it, which is not counted.
         */
        public Builder workLimit(long units) {
            require(units >= 0, "the work limit", units, "zero or more");
            workLimit = units;
            return this;
        }

        /** Stops at the first schedule whose objective is at most this. If there is none, the best is returned. */
        public Builder target(long objective) {
            target = OptionalLong.of(objective);
            return this;
        }

        /** Stops once the schedule is within this amount of the lower bound, in the instance's unit. */
        public Builder gap(long amount) {
            require(amount >= 0, "the gap", amount, "zero or more");
            gap = amount;
            return this;
        }

        /** Adds a heuristic under {@linkplain Heuristic#name() its own name}. */
        public Builder addHeuristic(Heuristic heuristic) {
            return addHeuristic(heuristic.name(), heuristic);
        }

        /**
         * Adds a heuristic, which runs once on the solving thread before the search. Its answer is validated and
         * evaluated afresh, in its own order if there are releases or setups.
         * The name appears in errors and statistics; a repeated one gets " #2", " #3" and so on.
         */
        public Builder addHeuristic(String name, Heuristic heuristic) {
            String unique = Objects.requireNonNull(name, "name");
            for (int copy = 2; heuristics.containsKey(unique); copy++) {
                unique = name + " #" + copy;
            }
            heuristics.put(unique, Objects.requireNonNull(heuristic, "heuristic"));
            return this;
        }

        /**
         * Starts from an earlier schedule, of this instance or of a similar one. Jobs and machines are matched by name,
         * and jobs that are new or have lost their machine are fitted in. The result is never worse than that start.
         * With releases, setups or breaks, the order on each machine is carried over too.
         */
        public Builder warmStart(Schedule earlier) {
            warmStart = Optional.of(earlier);
            return this;
        }

        /** Lets another thread, or a listener, stop the solve. */
        public Builder cancellation(Cancellation request) {
            cancellation = Optional.of(request);
            return this;
        }

        /**
         * Reports each better schedule and bound. Calls come one at a time and in order, from any of the solve's
         * threads, and the search waits for them. None comes after the solve has returned.
         */
        public Builder listener(Consumer<? super Progress> consumer) {
            listener = Optional.of(consumer);
            return this;
        }

        /** Switches the goals after the first on (the default) or off. */
        public Builder polish(boolean on) {
            polish = on;
            return this;
        }

        /** Asks for an {@link Explanation}, for which the search leaves 15 % of the time limit. */
        public Builder explain(boolean on) {
            explain = on;
            return this;
        }

        /** Asks for a {@linkplain Result#certificate() certificate}, for which the search leaves 15 % of the limit. */
        public Builder certificate(boolean on) {
            certificate = on;
            return this;
        }

        /** Asks for a {@linkplain Result#proof() proof}. It is written down during the search, and takes no time of its own. */
        public Builder proof(boolean on) {
            proof = on;
            return this;
        }

        /**
         * Limits a proof to so many bytes: at least 1,000, and 256 MB by default. It is held in memory, so an eighth of the
         * heap limits it too. The search goes on past the limit, and the proof is then that of the best bound which fitted.
         */
        public Builder proofSizeLimit(long bytes) {
            require(
                    bytes >= LEAST_PROOF_BYTES,
                    "the proof's size limit",
                    bytes,
                    "at least " + LEAST_PROOF_BYTES + " bytes");
            proofSizeLimit = bytes;
            return this;
        }

        /** Makes the solver recompute its incremental state from scratch and throw on a mismatch. Slow; for tests. */
        public Builder checking(boolean on) {
            checking = on;
            return this;
        }

        /**
         * Returns the options. The builder stays usable.
         *
         * @throws IllegalArgumentException if the moved jobs are a goal and there is no warm start, or if a proof,
         *     certificate or explanation is wanted and the first goal is neither the maximum lateness nor the makespan
         */
        public SolverOptions build() {
            if (warmStart.isEmpty() && goals.stream().anyMatch(Goal.MOVED_JOBS::hasSameValueAs)) {
                throw new IllegalArgumentException("the goal moved-jobs needs a warm start to count the moves from");
            }
            Goal first = goals.isEmpty() ? Goal.MAX_LATENESS : goals.get(0);
            if ((proof || certificate || explain)
                    && !first.hasSameValueAs(Goal.MAX_LATENESS)
                    && !first.hasSameValueAs(Goal.MAKESPAN)) {
                throw new IllegalArgumentException(
                        (proof ? "a proof" : certificate ? "a certificate" : "an explanation")
                                + " needs max-lateness or makespan as the first goal, not " + first.name());
            }
            return new SolverOptions(new Builder(this));
        }

        private static void require(boolean valid, String subject, Object value, String range) {
            if (!valid) {
                throw new IllegalArgumentException(subject + " is " + value + "; it must be " + range);
            }
        }
    }
}
