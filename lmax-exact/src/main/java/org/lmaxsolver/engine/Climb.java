package org.lmaxsolver.engine;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.certificate.ProfitCertificate;
import org.lmaxsolver.engine.table.Ascent;
import org.lmaxsolver.engine.table.Domain;
import org.lmaxsolver.engine.table.Purpose;

/**
 * Raises the bound by LR II alone, with no branching, on one rung of the ladder after another. It probes targets a
 * stride above the bound; the stride doubles while refutations come quickly, and shrinks when one fails.
 */
final class Climb extends Activity {
    /** Steps on a rung before it moves to the next; doubled after each round of the ladder. */
    private static final int FIRST_PATIENCE = 30;

    private static final int LAST_PATIENCE = 2_000;
    /** Steps on a target above the bound, before it tries a nearer one. */
    private static final int PROBE_STEPS = 6;

    private static final int STALLED_STEPS = 4;
    private static final double FULL_SHARE = 3;
    /** Table widths for times that do not fit. It refines when no rung gains any more. */
    private static final int FIRST_WIDTH = 4096;

    private static final int LAST_WIDTH = 1 << 16;

    private final Ladder ladder;
    /** Levels that cannot refute the present bound, nor any higher one, at the present width. */
    private final boolean[] exhausted;

    private @Nullable Domain domain;
    private @Nullable Ascent ascent;
    private int level = -1;
    private boolean probing;
    private long stride = 1;
    private int steps;
    private int patience = FIRST_PATIENCE;
    private int widest = FIRST_WIDTH;
    private boolean coarse;
    private int fruitlessVisits;
    private volatile int decisiveLevel;
    private volatile boolean slowed;
    private volatile boolean finished;
    private final AtomicInteger onTime = new AtomicInteger();

    Climb(Context context, Ladder ladder) {
        super(context);
        this.ladder = ladder;
        exhausted = new boolean[ladder.height()];
    }

    /** Tells that this many of the first jobs can meet the bound. */
    void skipPrefix(int jobs) {
        onTime.accumulateAndGet(jobs, Math::max);
    }

    /** The level that raised the bound last. */
    int decisiveLevel() {
        return decisiveLevel;
    }

    /** Whether the bound has stopped rising fast. */
    boolean hasSlowed() {
        return slowed || finished;
    }

    @Override
    double share() {
        return finished || board.isClosed() ? 0 : FULL_SHARE / (1 + 0.5 * fruitlessVisits);
    }

    @Override
    void advance(long deadline) {
        while (pace.spent() < deadline && !finished && !board.isClosed()) {
            if (domain == null || ascent == null) {
                enterNextLevel();
            } else if (!probing || domain.target() < board.lower()) {
                startProbe(domain, ascent);
            } else {
                step(domain, ascent);
            }
        }
    }

    private void enterNextLevel() {
        Witness greedy = new Witness(ladder.top(pace), board.best(), 0, board.lower(), pace);
        skipPrefix(greedy.onTime);
        int lowest = ladder.levelAbove(onTime.get());
        int next = Math.max(level + 1, lowest);
        while (next < exhausted.length && exhausted[next]) {
            next++;
        }
        if (next < exhausted.length) {
            level = next;
            domain = Domain.withoutFixing(ladder.rung(level, pace).problem, pace);
            ascent = new Ascent(domain, Purpose.PROOF, this::table, pace);
            probing = false;
            stride = 1;
        } else if (level >= 0) {
            level = -1;
            patience *= 2;
        } else if (coarse && widest < LAST_WIDTH) {
            widest *= 4;
            coarse = false;
            patience = FIRST_PATIENCE;
            Arrays.fill(exhausted, false);
        } else {
            finished = true;
        }
    }

    private void startProbe(Domain probed, Ascent search) {
        long target = board.lower() + Math.min(stride - 1, (board.upper() - 1 - board.lower()) / 2);
        probed.reset(target);
        steps = 0;
        probing = true;
        if (!probed.propagate()) {
            throw new IllegalStateException("solver fault: a job fits no machine at or above the structural bound");
        }
        if (search.start(ladder.rung(level, pace).start, widest)) {
            ladder.rung(level, pace).start = search.save();
            refuted(target, search.evidence());
        }
    }

    private void step(Domain probed, Ascent search) {
        boolean refutes = search.step();
        steps++;
        boolean hopeless = search.isHopeless() || search.stalledSteps() >= STALLED_STEPS;
        long grain = search.knapsacks().grain();
        // Targets less than half a grain apart look alike to the tables.
        long finest = grain > reduction.timeDivisor() ? grain / 2 : 1;
        boolean closest = stride <= finest || probed.target() == board.lower();
        if (!refutes
                && !hopeless
                && steps < (closest ? patience + search.knapsacks().mostTwins() : PROBE_STEPS)) {
            return;
        }
        ladder.rung(level, pace).start = search.save();
        if (refutes) {
            refuted(probed.target(), search.evidence());
            stride = Math.max(stride, finest);
        } else if (!closest) {
            stride = Math.max(finest, (probed.target() - board.lower() + 1) / 3);
            probing = false;
        } else {
            exhausted[level] = hopeless || patience > LAST_PATIENCE;
            coarse |= finest > 1;
            fruitlessVisits++;
            slowed = true;
            domain = null;
        }
    }

    private void refuted(long target, int[] profits) {
        board.offerBound(target + 1, () -> certificate(target + 1, profits));
        long climbed = Math.min(stride, board.upper());
        stride = steps <= PROBE_STEPS / 2 ? 2 * climbed : climbed;
        probing = false;
        decisiveLevel = level;
        fruitlessVisits = 0;
        slowed = false;
    }

    private Certificate certificate(long bound, int[] profits) {
        long[] profitOfJob = new long[reduction.callerJobCount()];
        for (int job = 0; job < profits.length; job++) {
            profitOfJob[reduction.callerJob(job)] = profits[job];
        }
        long grain = ascent == null ? 1 : ascent.knapsacks().grain();
        return new ProfitCertificate(reduction.callerLateness(bound), reduction.callerAmount(grain), profitOfJob);
    }
}
