package org.lmaxsolver.engine.table;

/** How times are rounded when a table is too narrow for them. */
public enum Purpose {
    /** Down, so that every set that fits in truth also fits the table, and a refutation is sound. */
    PROOF,
    /** To the nearest grain, so that plans are about right. A refutation is then only a hint. */
    GUIDANCE
}
