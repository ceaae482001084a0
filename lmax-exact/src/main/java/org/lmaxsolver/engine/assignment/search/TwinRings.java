package org.lmaxsolver.engine.assignment.search;

import org.lmaxsolver.engine.assignment.model.MachineTypes;
import org.lmaxsolver.engine.runtime.SplitMix;

/**
 * The machines of each type on a ring, in random order. If jobs may go only to machines near their own, two neighbours
 * can share out nearly all their jobs, as an exact fit needs.
 */
final class TwinRings {
    private final int[][] ring;
    /** How far round its ring each machine is, as a part of the whole. */
    private final double[] angle;

    TwinRings(MachineTypes types, int machines, SplitMix rng) {
        ring = new int[types.count()][];
        angle = new double[machines];
        for (int type = 0; type < ring.length; type++) {
            int[] order = new int[types.size(type)];
            for (int k = 0; k < order.length; k++) {
                int place = rng.below(k + 1);
                order[k] = order[place];
                order[place] = types.member(type, k);
            }
            for (int place = 0; place < order.length; place++) {
                angle[order[place]] = (place + 0.5) / order.length;
            }
            ring[type] = order;
        }
    }

    /** The machine of a type that is k-th nearest to the given one, from 0. */
    int near(int machine, int type, int k) {
        int step = k % 2 == 0 ? -k / 2 : (k + 1) / 2;
        return ring[type][Math.floorMod((int) (angle[machine] * ring[type].length) + step, ring[type].length)];
    }
}
