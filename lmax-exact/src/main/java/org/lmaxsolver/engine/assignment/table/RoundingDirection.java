package org.lmaxsolver.engine.assignment.table;

/** How times are rounded when a table is too narrow for them. */
public enum RoundingDirection {
    /** Every set that fits in truth then also fits the table, and a refutation is sound. */
    DOWN,
    /** Columns are then about right. A refutation is only a hint. */
    NEAREST
}
