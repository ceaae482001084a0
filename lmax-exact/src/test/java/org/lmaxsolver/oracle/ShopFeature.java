package org.lmaxsolver.oracle;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What a {@linkplain RandomShops random shop} may have: the parts of the model, and the traps that they set. */
public enum ShopFeature {
    RELEASES,
    /** One setup table for all machines. */
    SHARED_TABLE,
    /** Machines have tables of their own, or none. With {@link #SHARED_TABLE}, some keep the shared one. */
    MACHINE_TABLES,
    INITIAL_SETUPS,
    /** Machines are set up for a family at first. */
    MACHINE_FAMILIES,
    OWN_SETUPS,
    /** Every job is a family of its own. */
    JOB_TO_JOB,
    /** Changeovers are long but for those of one family of short jobs, so that removing a job can delay a machine. */
    SHORTCUTS,
    BREAKS,
    SHIFTS,
    /** The plan starts just before a day of 23 or 25 hours. */
    CLOCK_CHANGE,
    /** One machine has times but is never open. */
    NEVER_OPEN,
    READY_TIMES,
    PINS,
    INELIGIBLE_PAIRS,
    NO_DUE_DATES,
    COMMON_DUE_DATE,
    ZERO_TIMES,
    /** An urgent job of zero length is released, or its machine is ready, within a break. */
    ZERO_IN_BREAK,
    /** A job's times are the same on all machines, or differ by their speeds. */
    SPEEDS,
    TWIN_MACHINES,
    /** Two twins differ in one thing. */
    NEAR_TWIN_MACHINES,
    TWIN_JOBS,
    NEAR_TWIN_JOBS,
    /** All values are multiples of a small number, but perhaps for the due dates. */
    COMMON_DIVISOR,
    /** One release, setup, break, shift or ready time is not such a multiple. */
    DEFEATED_DIVISOR,
    /** Values are large and have no common divisor, so that tables need a grain. */
    LARGE_VALUES,
    /** The due dates, or all the work, lie up to centuries or 10^18 away from time 0. */
    LARGE_OFFSET;

    /** Returns the features together with those that they make no sense without. */
    static Set<ShopFeature> withImplied(Set<ShopFeature> features) {
        Set<ShopFeature> all = EnumSet.noneOf(ShopFeature.class);
        all.addAll(features);
        features.forEach(feature -> all.addAll(feature.implied(features.contains(MACHINE_TABLES))));
        return all;
    }

    private List<ShopFeature> implied(boolean hasTables) {
        return switch (this) {
            case INITIAL_SETUPS, JOB_TO_JOB, SHORTCUTS -> hasTables ? List.of() : List.of(SHARED_TABLE);
            case CLOCK_CHANGE -> List.of(SHIFTS);
            case ZERO_IN_BREAK -> List.of(ZERO_TIMES, BREAKS);
            case NEAR_TWIN_MACHINES -> List.of(TWIN_MACHINES);
            case NEAR_TWIN_JOBS -> List.of(TWIN_JOBS);
            case DEFEATED_DIVISOR -> List.of(COMMON_DIVISOR);
            default -> List.of();
        };
    }
}
