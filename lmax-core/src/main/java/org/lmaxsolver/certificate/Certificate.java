package org.lmaxsolver.certificate;

/**
 * Whole-number evidence that no schedule of an instance has an objective below {@link #lowerBound()}.
 *
 * <p>Every kind shows that the target {@code T = lowerBound - 1} cannot be met, in these terms:
 *
 * <ul>
 *   <li>A job <em>fits</em> a machine if it can run there and, going first with no setup, ends by {@code due + T}.
 *       Without releases and breaks that is {@code ready + time <= due + T}. A job with a due date that fits nowhere
 *       settles the matter by itself. Jobs without a due date never count.
 *   <li>A job's <em>size</em> on a machine is {@code floor(time / grain)}.
 *   <li>A machine's <em>room</em> up to a due date {@code D} is its working time from its ready time to {@code D + T},
 *       divided by the grain and rounded down. Without breaks that is {@code floor(max(0, D + T - ready) / grain)}.
 * </ul>
 *
 * <p>In a schedule that meets the target, the sizes of a machine's jobs that are due by {@code D} add up to at most its
 * room: that is so for the times, and rounding each one down only helps. Setups and waiting for releases only take
 * more room, so leaving them out is sound. Verify one with {@link CertificateChecker}.
 *
 * <p>With weights and a positive {@code T}, each due date is first replaced by {@code due + floor(T / weight)}, and
 * {@code T} by 0.
 */
public sealed interface Certificate permits JobCertificate, LoadCertificate, ProfitCertificate {
    /** Returns the bound that this certificate claims. */
    long lowerBound();
}
