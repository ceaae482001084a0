package org.lmaxsolver.certificate;

/**
 * What {@link CertificateChecker} found. An invalid certificate proves nothing, though its claim may still be true.
 *
 * @param valid whether the certificate proves its bound for the instance
 * @param reason why, in plain words
 */
public record Verdict(boolean valid, String reason) {}
