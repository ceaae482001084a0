package org.lmaxsolver.core;

/** All that an instance has beyond times, due dates, ready times and pins. */
record ShopRules(Releases releases, Setups setups, Calendars calendars) {
    static final ShopRules NONE = new ShopRules(Releases.NONE, Setups.NONE, Calendars.NONE);

    /** Whether a job's end is simply the machine's ready time plus the times up to it. */
    boolean isPlain() {
        return releases.latest == 0 && !setups.any && !calendars.hasBreaks;
    }
}
