package org.lmaxsolver.engine.sequence.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SharedBounds;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.MachinePrices;
import org.lmaxsolver.engine.sequence.model.ShopModel;

/**
 * Anneals a {@link PenalisedSchedule} against a target below the best schedule. The temperature follows the share of
 * moves that go uphill, so it suits any unit and any mix of times and setups.
 */
public final class SequenceAnnealer {
    /** The share of moves that go uphill, at the start of a run and at its end. */
    private static final double HOT = 0.05;

    private static final double COLD = 0.007;
    /** The level of the {@link WarpRates}, likewise, where sequences are short. */
    private static final double FIRST_RATE_LEVEL = 2.5;

    private static final double LAST_RATE_LEVEL = 10;

    /** In a longer sequence, time that is saved anywhere does more than a change at the late job, so the rates are lower. */
    private static final double SHORT_SEQUENCE = 5;

    /** A run first aims this far below the best schedule: in mean jobs, or in gaps if that is more. */
    private static final double LEAD_IN_JOBS = 1.2;

    private static final double LEAD_IN_GAPS = 0.4;

    /** The length of a round, after which the temperature and the rates adapt. */
    private static final int MOVES_PER_MACHINE = 5;

    private static final double LATE_MACHINE_CHANCE = 0.7;
    private static final double LATE_POSITION_CHANCE = 0.7;

    /** The other moves ruin and recreate. */
    private static final double EXCHANGE_CHANCE = 0.15;

    /** These are cheap, so this many go with each other move. */
    private static final int SUCCESSOR_MOVES = 12;

    private static final double EXCHANGE_CHANCE_WITHOUT_SETUPS = 0.6;

    /** The target moves in so many steps, since each means loading the schedule again. */
    private static final int STAGES = 10;

    /** The jobs for each machine in the first run's {@link TimeSlice}s. Later runs have time for moves that reach further. */
    private static final double FIRST_SLICE = 70;

    private static final double SLICE_GROWTH = 1.2;
    private static final int ROUNDS_PER_SLICE = 3;

    private final ShopModel shop;
    private final MachinePrices prices;
    private final SharedBounds<int[][]> bounds;
    private final SplitMix rng;
    private final WorkMeter meter;
    private final PenalisedSchedule schedule;
    private final WarpRates rates;
    private final Insertion insertion;
    private final RuinAndRecreate ruinAndRecreate;
    private final RunExchange exchange;
    private final @Nullable SuccessorMove successorMove;
    private final TimeSlice slice;
    private final IntArrayList leftOut = new IntArrayList();
    private double firstRateLevel;
    private double lastRateLevel;
    /** The share of the jobs in a slice. */
    private double sliceShare;

    private int runs;
    private long target;
    private long runStart;
    private long runLength;
    private long nextMeasure;
    private double temperature;
    private int uphill;

    public SequenceAnnealer(
            ShopModel shop, MachinePrices prices, SharedBounds<int[][]> bounds, SplitMix rng, WorkMeter meter) {
        this.shop = shop;
        this.prices = prices;
        this.bounds = bounds;
        this.rng = rng;
        this.meter = meter;
        schedule = new PenalisedSchedule(shop, prices, meter);
        rates = new WarpRates(schedule);
        insertion = new Insertion(shop, schedule, rng, meter);
        ruinAndRecreate = new RuinAndRecreate(shop, schedule, insertion, rng, meter);
        exchange = new RunExchange(schedule, rng, meter);
        successorMove = GoodSuccessors.suit(shop)
                ? new SuccessorMove(schedule, new GoodSuccessors(shop, prices, meter), rng, meter)
                : null;
        slice = new TimeSlice(shop, schedule, meter);
        temperature = 0.1 * prices.meanCost();
    }

    /** Plans to cool from these sequences within so much effort. */
    public void start(int[][] sequences, long ticks) {
        runStart = meter.spent();
        runLength = ticks;
        sliceShare = FIRST_SLICE * StrictMath.pow(SLICE_GROWTH, runs) * shop.machineCount() / shop.jobCount();
        double shortness = Math.min(1, SHORT_SEQUENCE * shop.machineCount() / shop.jobCount());
        // How low the rates should be depends on the setups too, so runs take turns.
        double scale = runs++ % 2 == 0 ? shortness : Math.min(1, 3 * shortness);
        firstRateLevel = FIRST_RATE_LEVEL * scale;
        lastRateLevel = LAST_RATE_LEVEL * Math.sqrt(scale);
        aim(sequences);
    }

    public boolean isCold() {
        return progress() >= 1;
    }

    private double progress() {
        return runLength == 0 ? 1 : Math.min(1, (double) (meter.spent() - runStart) / runLength);
    }

    /** Well below the best schedule at first, and just below it in the last stages. */
    private long wantedTarget() {
        double ahead = Math.max(LEAD_IN_JOBS * prices.meanCost(), LEAD_IN_GAPS * (bounds.upper() - bounds.lower()))
                * Math.max(0, STAGES - 2 - (int) (progress() * STAGES))
                / STAGES;
        return Math.max(bounds.lower(), bounds.upper() - 1 - (long) ahead);
    }

    private void aim(int[][] sequences) {
        target = wantedTarget();
        leftOut.clear();
        schedule.load(sequences, target, leftOut);
        for (int k = 0; k < leftOut.size(); k++) {
            insertion.insert(leftOut.getInt(k), Double.POSITIVE_INFINITY);
            schedule.keep();
        }
    }

    /** Makes some moves, and returns how many. */
    public int advance() {
        // A good successor can be anywhere in time.
        int moves = successorMove == null && sliceShare <= 0.5 ? roundsInSlice() : round();
        if (schedule.lateMachines() == 0 || meter.spent() >= nextMeasure) {
            measure();
        }
        return moves;
    }

    private int roundsInSlice() {
        int machine = chooseMachine();
        slice.narrow(machine, choosePosition(machine), sliceShare);
        int moves = 0;
        for (int k = 0; k < ROUNDS_PER_SLICE && schedule.lateMachines() > 0; k++) {
            moves += round();
        }
        slice.widen();
        return moves;
    }

    /** Makes some moves at one temperature, and returns how many. */
    private int round() {
        double progress = progress();
        int moves = 0;
        uphill = 0;
        for (; moves < MOVES_PER_MACHINE * schedule.machineCount() && schedule.lateMachines() > 0; moves++) {
            move();
        }
        double wanted = moves * HOT * StrictMath.pow(COLD / HOT, progress);
        temperature *= StrictMath.exp(0.02 * (wanted - uphill) / Math.max(1, wanted / 4));
        temperature = Math.max(1e-3, Math.min(temperature, 100 * prices.meanCost()));
        rates.adapt(firstRateLevel * StrictMath.pow(lastRateLevel / firstRateLevel, progress));
        meter.spend(Cost.TRIAL * (schedule.machineCount() + 8));
        return moves;
    }

    private void move() {
        for (int k = 0; successorMove != null && k < SUCCESSOR_MOVES && schedule.lateMachines() > 0; k++) {
            successorMove.attempt(chooseMachine(), allowance());
            keep();
        }
        if (successorMove != null && schedule.lateMachines() == 0) {
            return;
        }
        int machine = chooseMachine();
        if (rng.fraction() < (shop.instance().hasSetups() ? EXCHANGE_CHANCE : EXCHANGE_CHANCE_WITHOUT_SETUPS)) {
            exchange.attempt(machine, choosePosition(machine), allowance());
        } else {
            ruinAndRecreate.attempt(machine, choosePosition(machine), allowance());
        }
        keep();
    }

    private double allowance() {
        return temperature * rng.exponential();
    }

    private void keep() {
        uphill += schedule.extraCost() > 1e-6 ? 1 : 0;
        schedule.keep();
    }

    /** Often one that is late. */
    private int chooseMachine() {
        int machine = rng.below(schedule.machineCount());
        if (rng.fraction() < LATE_MACHINE_CHANCE) {
            for (int tries = schedule.machineCount();
                    tries > 0 && schedule.sequence(machine).warp() == 0;
                    tries--) {
                machine = machine == 0 ? schedule.machineCount() - 1 : machine - 1;
            }
        }
        return machine;
    }

    /** Often one that is to blame. */
    private int choosePosition(int machine) {
        Sequence sequence = schedule.sequence(machine);
        return sequence.warp() > 0 && rng.fraction() < LATE_POSITION_CHANCE
                ? sequence.positionToBlame(rng)
                : 1 + rng.below(sequence.size());
    }

    private void measure() {
        long before = meter.spent();
        int[][] sequences = schedule.jobs();
        long value = shop.maxLateness(sequences, meter);
        if (value > target && schedule.lateMachines() == 0) {
            ZeroLengthOrder.repair(shop, sequences, meter);
            value = shop.maxLateness(sequences, meter);
        }
        bounds.offerSchedule(sequences, value);
        nextMeasure = meter.spent() + 50 * (meter.spent() - before);
        if (wantedTarget() != target) {
            aim(sequences);
        } else if (schedule.lateMachines() == 0) {
            // Only the clocks are fooled, by a job of zero length.
            int machine = chooseMachine();
            ruinAndRecreate.attempt(machine, choosePosition(machine), prices.meanCost());
            schedule.keep();
        }
    }
}
