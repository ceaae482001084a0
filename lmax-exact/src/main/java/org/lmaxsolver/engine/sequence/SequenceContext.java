package org.lmaxsolver.engine.sequence;

import org.lmaxsolver.engine.EngineSettings;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.MachinePrices;
import org.lmaxsolver.engine.sequence.model.ShopModel;

/** What all activities of one run have in common. */
record SequenceContext(
        ShopModel shop, MachinePrices prices, SequenceBounds bounds, EngineSettings settings, Supervisor supervisor) {
    WorkMeter newMeter() {
        return new WorkMeter(supervisor, settings.checking());
    }
}
