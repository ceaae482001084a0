package org.lmaxsolver.solve;

import static org.lmaxsolver.solve.Line.NONE;

import org.lmaxsolver.core.Instance;

/** Moves and swaps jobs between machines for as long as that lowers total tardiness and keeps lateness under a cap. */
final class TardinessDescent {
    private final Instance instance;
    private final Lines lines;
    private final long cap;
    private final int untouched;
    private final Allowance allowance;

    /** Leaves the machine {@code untouched} alone, unless that is {@link Line#NONE}. */
    TardinessDescent(Lines lines, long cap, int untouched, Allowance allowance) {
        instance = lines.instance();
        this.lines = lines;
        this.cap = cap;
        this.untouched = untouched;
        this.allowance = allowance;
    }

    void run() {
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int machine = 0; machine < instance.machineCount(); machine++) {
                if (machine != untouched) {
                    improved |= relieve(machine);
                }
            }
        }
    }

    /** Only the jobs up to the last tardy one can help by leaving. */
    private boolean relieve(int machine) {
        Line line = lines.on(machine);
        boolean improved = false;
        for (int at = 0; at < line.size() && line.worstFrom(at) > 0; at++) {
            int job = line.job(at);
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                if (allowance.isSpent()) {
                    return false;
                }
                int other = instance.eligibleMachine(job, k);
                if (other != machine
                        && other != untouched
                        && exchange(machine, at, other, instance.eligibleTime(job, k))) {
                    improved = true;
                    break;
                }
            }
        }
        return improved;
    }

    /** Sends the job at {@code out} to the other machine, alone or for one of its jobs, if that helps. */
    private boolean exchange(int machine, int out, int other, long timeThere) {
        Line here = lines.on(machine);
        Line there = lines.on(other);
        int job = here.job(out);
        long due = here.due(out);
        int in = there.positionOf(job, due);
        for (int back = NONE; back < there.size() && !allowance.isSpent(); back++) {
            allowance.spend(1);
            if (there.worstOutsideSwap(back, in, due, timeThere) > cap
                    || (back != NONE && !instance.canRun(there.job(back), machine))) {
                continue;
            }
            long backDue = back == NONE ? 0 : there.due(back);
            long backTime = back == NONE ? 0 : instance.time(there.job(back), machine);
            int backIn = back == NONE ? NONE : here.positionOf(there.job(back), backDue);
            allowance.spend(2);
            if (back != NONE && here.worstOutsideSwap(out, backIn, backDue, backTime) > cap) {
                continue;
            }
            allowance.spend(2 + (here.size() + there.size()) / 2);
            if (here.tardinessChange(out, backIn, backDue, backTime) + there.tardinessChange(back, in, due, timeThere)
                            < 0
                    && here.worstAfter(out, backIn, backDue, backTime) <= cap
                    && there.worstAfter(back, in, due, timeThere) <= cap) {
                if (back != NONE) {
                    lines.move(there.job(back), machine, allowance);
                }
                lines.move(job, other, allowance);
                return true;
            }
        }
        return false;
    }
}
