package org.lmaxsolver.solve;

import org.lmaxsolver.core.Instance;

/** Exchanges the whole loads of two machines where that brings jobs home, as it often does when machines are alike. */
final class Relabelling {
    private final Lines lines;
    private final WarmStart start;
    private final long cap;
    private final Allowance allowance;

    private Relabelling(Lines lines, WarmStart start, long cap, Allowance allowance) {
        this.lines = lines;
        this.start = start;
        this.cap = cap;
        this.allowance = allowance;
    }

    static void apply(Lines lines, WarmStart start, long cap, Allowance allowance) {
        var relabelling = new Relabelling(lines, start, cap, allowance);
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int machine = 0; machine < lines.instance().machineCount(); machine++) {
                improved |= relabelling.exchangeWithBestPartner(machine);
            }
        }
    }

    private boolean exchangeWithBestPartner(int machine) {
        Line line = lines.on(machine);
        int best = machine;
        int bestGain = 0;
        for (int at = 0; at < line.size() && !allowance.isSpent(); at++) {
            int other = start.home(line.job(at));
            if (other != WarmStart.NO_HOME && other != machine) {
                allowance.spend((long) line.size() + lines.on(other).size());
                int gain = gain(machine, other) + gain(other, machine);
                if (gain > bestGain && fits(machine, other) && fits(other, machine)) {
                    best = other;
                    bestGain = gain;
                }
            }
        }
        if (best == machine) {
            return false;
        }
        lines.exchange(machine, best);
        return true;
    }

    private int gain(int from, int to) {
        Line line = lines.on(from);
        int gain = 0;
        for (int at = 0; at < line.size(); at++) {
            gain += start.away(line.job(at), from) - start.away(line.job(at), to);
        }
        return gain;
    }

    private boolean fits(int from, int to) {
        Instance instance = lines.instance();
        Line line = lines.on(from);
        long end = instance.readyTime(to);
        for (int at = 0; at < line.size(); at++) {
            if (!instance.canRun(line.job(at), to)) {
                return false;
            }
            end += instance.time(line.job(at), to);
            if (end - line.due(at) > cap) {
                return false;
            }
        }
        return true;
    }
}
