/**
 * The local search, which lowers any goal while the goals before it stay within their limits.
 *
 * <p>The method is simulated annealing on the machines' sequences. {@link org.lmaxsolver.search.Moves} draws a move as
 * one or two {@link org.lmaxsolver.internal.Change}s. The acceptance threshold is drawn before the move is priced, so
 * pricing can stop as soon as the threshold is passed, and most moves cost a few look-ups.
 *
 * <p>Terms used here:
 *
 * <ul>
 *   <li>A <em>measure</em> keeps one goal's value for a plan up to date, and prices changes to it.
 *   <li>The <em>pursued</em> goal is the one being lowered. Each goal before it has a <em>limit</em>.
 *   <li>A <em>round</em> is one cooling, from a high temperature to a low one.
 * </ul>
 *
 * <p>Prices are floating point and only guide the search. {@link org.lmaxsolver.search.Standings} works out each offered
 * schedule's values afresh, in whole numbers, before it takes it.
 */
@NullMarked
package org.lmaxsolver.search;

import org.jspecify.annotations.NullMarked;
