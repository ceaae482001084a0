package org.lmaxsolver.engine.sequence.search;

/**
 * What a unit of time warp costs on each machine, as a multiple of its price. A machine's rate grows while it is late and
 * shrinks while it is not, so lateness keeps moving until it finds room. The mean is held back: were all rates high,
 * time saved on a machine that is on time would count for nothing.
 */
final class WarpRates {

    /** Steps and limits of a rate's logarithm, relative to the level. */
    private static final double GROWTH = 0.12;

    private static final double DECAY = 0.04;
    private static final double MOST_BELOW = 0.7;
    private static final double MOST_ABOVE = 3;

    private final PenalisedSchedule schedule;
    private final double[] logarithm;

    WarpRates(PenalisedSchedule schedule) {
        this.schedule = schedule;
        logarithm = new double[schedule.machineCount()];
    }

    void adapt(double level) {
        int machines = logarithm.length;

        double mean = 0;
        for (int machine = 0; machine < machines; machine++) {

            mean += logarithm[machine] / machines;
        }
        for (int machine = 0; machine < machines; machine++) {
            double step = schedule.sequence(machine).warp() > 0 ? GROWTH : -DECAY;
            logarithm[machine] = Math.max(-MOST_BELOW, Math.min(MOST_ABOVE, logarithm[machine] + step - mean));
            schedule.setRate(machine, schedule.price(machine) * level * StrictMath.exp(logarithm[machine]));
        }
    }
}
