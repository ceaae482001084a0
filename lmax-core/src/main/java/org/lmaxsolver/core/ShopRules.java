package org.lmaxsolver.core;

/** All that an instance has beyond times, due dates, ready times and pins. */
record ShopRules(Releases releases, Setups setups, Calendars calendars) {
    static final ShopRules NONE = new ShopRules(Releases.NONE, Setups.NONE, Calendars.NONE);
}
